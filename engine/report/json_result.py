"""The result as JSON. Its field names are public: add to them, but never rename or remove one."""

import json
import math
from typing import Any

from ..assessment import Assessment, CaseResult
from ..checking.check import Check
from ..errors import dotted
from ..formulas.quantity import Quantity
from ..parsing.survey_files import SurveyedLine
from ..project.surveys import surveyed_lines
from ..sizing.margins import Margins
from ..sizing.results import Outcome, Sizing
from ..structures.sheets import strip_of
from ..units import FORCE, MOMENT
from ..version import VERSION

FORMAT = 1
Json = dict[str, Any]


def as_dict(result: Assessment) -> Json:
    strip = strip_of(result.project.structure, result.project.units == "us")
    data = {
        "format": FORMAT,
        "version": VERSION,
        "title": result.title,
        "structure": result.project.structure.type,
        "verdict": result.verdict,
        "modes": {name: {**mode._asdict(), "rules": list(mode.rules)} for name, mode in result.modes.items()},
        "rule_sets": {
            s.file.id: {"title": s.file.title, "edition": s.file.edition} for s in result.rule_sets
        },
        "overrides": [change._asdict() for change in result.rulebook.changes],
        "warnings": [str(warning) for warning in result.warnings],
        "sizing": {name: _sizing(sizing) for name, sizing in result.sizing.items()},
        "cases": {name: _case(case, strip) for name, case in result.cases.items()},
    }
    if joint := result.joint:
        basis = "cost" if joint.priced else "material"
        data["joint_sizing"] = {
            "basis": basis,
            "total": joint.cost,
            "found": joint.found,
            "proven": joint.proven,
        }
    if result.bill:
        data["bill_of_quantities"] = {name: _billed(quantity) for name, quantity in result.bill.items()}
    if surveyed := surveyed_lines(result.project):
        data["surveys"] = {dotted(key): _survey(line) for key, line in surveyed.items()}
    if result.margins:
        data["margins"] = _margins(result.margins)
    return data


def as_json(data: Json) -> str:
    return json.dumps(data, indent=2, allow_nan=False)


def _survey(line: SurveyedLine) -> Json:
    return {
        "file": line.survey.named.file,
        "layer": line.survey.named.layer or None,
        "points_read": line.survey.points_read,
        "tolerance": line.survey.tolerance,
        "points": [list(point) for point in line],
    }


def _sizing(sizing: Sizing) -> Json:
    return {
        "required": sizing.required,
        "adopted": sizing.adopted,
        "governed_by": sizing.governed_by,
        "by_rule": sizing.by_rule,
        "stated": sizing.stated,
        "proposed": sizing.proposed,
        "best": sizing.best,
        "searched": list(sizing.searched) if sizing.searched else None,
        "fails_beyond": [list(span) for span in sizing.fails_beyond],
        "leaves": list(sizing.leaves),
        "unchecked": list(sizing.unchecked),
        "note": sizing.note,
        "at_bound": sizing.at_bound and sizing.at_bound.end,
        **_outcome(sizing.outcome),
    }


def _outcome(outcome: Outcome | None) -> Json:
    rate = outcome.pumping if outcome else None
    added = outcome.added if outcome else ()
    return {
        "adds": {material.name: {"value": material.amount, "unit": material.kind.unit} for material in added},
        "pumping": rate and rate.value,
        "unit": rate and rate.term.kind.unit,
    }


def _case(case: CaseResult, strip: float) -> Json:
    unbounded = {
        name: {"value": None, "reason": a.reason} for name, a in case.absent.items() if a.status == "fail"
    }
    return {
        "kind": case.kind,
        "quantities": {
            **{name: _quantity(quantity, strip) for name, quantity in case.quantities.items()},
            **unbounded,
        },
        "points": {
            name: {
                "head": point.head,
                "pressure_head": point.pressure_head,
                "elevation_head": point.level,
                "pore_pressure": point.pore_pressure,
            }
            for name, point in case.points.items()
        },
        "checks": {name: _check(check) for name, check in case.checks.items()},
    }


def _quantity(quantity: Quantity, strip: float) -> Json:
    """A strip is always 1 m wide here, though a US project is worked on one of 1 ft."""
    wide = quantity.term.kind in (FORCE, MOMENT) or quantity.name in (
        "base_width",
        "base_area",
        "contact_area",
    )
    scale = 1 / strip if wide else 1
    data: Json = {
        "value": float(quantity.value * scale),
        "unit": quantity.term.kind.unit,
        "origin": quantity.origin,
    }
    if quantity.error:
        data["error"] = quantity.error * scale if math.isfinite(quantity.error) else None
    if quantity.computed:
        data["computed"] = quantity.computed.value * scale
    if quantity.note:
        data["note"] = quantity.note
    return data


def _billed(quantity: Quantity) -> Json:
    rows = quantity.worksheet.rows if quantity.worksheet else ()
    return {
        "value": quantity.value,
        "unit": quantity.term.kind.unit,
        "parts": {row[0]: row[-1] for row in rows},
    }


def _check(check: Check) -> Json:
    return {
        "status": check.status,
        "value": check.value.value if check.value else None,
        "limit": check.limit.value if check.limit else None,
        "utilisation": check.utilisation,
        "comparison": check.rule.rule.comparison,
        "unit": check.kind.unit,
        "advisory": check.advisory,
        "rule_set": check.rule.rule_set.file.id,
        "reason": check.reason,
        "mode": check.mode or None,
        "scenario": check.scenario,
    }


def _margins(margins: Margins) -> Json:
    levels: dict[str, Json] = {}
    for level in margins.levels:
        found = {
            "level": level.water,
            "fails_at": level.fails_at,
            "searched": [level.searched_from, level.searched_to],
        }
        levels.setdefault(level.case, {})[level.rule] = found
    governing = margins.governing and dict(
        zip(("case", "rule", "utilisation"), margins.governing, strict=True)
    )
    return {
        "failure_levels": levels,
        "governing": governing,
        "influences": {
            item.input: {"lowered": item.lowered, "raised": item.raised} for item in margins.influences
        },
        "remedies": {remedy.input: remedy.value for remedy in margins.remedies},
        "options": {
            option.name: {"size": option.size, **_outcome(option.outcome), "left": list(option.left)}
            for option in margins.options
        },
        "notes": list(margins.notes),
    }
