"""What changed between two revisions, or between a report and what its inputs give today."""

import math
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from ..errors import dotted
from ..parsing.keys import inputs
from ..parsing.numbers import Auto
from ..parsing.survey_files import SurveyedLine
from ..pipeline import check, load, validated_rules
from ..project.project import Project
from ..project.surveys import survey_files
from ..report.amounts import rounded
from ..report.bundle import digest_of
from ..report.json_result import Json, as_dict
from ..structures.vocabulary import given_name, read_given
from .embedded import open_intact

Facts = dict[str, object]
_ROUND_OFF = 1e-12


class Difference(NamedTuple):
    subject: str
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.subject}: {self.old} -> {self.new}"


class Figure(NamedTuple):
    value: float
    unit: str = ""
    error: float = 0


def input_facts(project: Project) -> Facts:
    """Every input in standard units, so that `2 m` and `200 cm` are the same; and the files that it names."""
    facts: Facts = {}
    for item in inputs(project):
        key, value = item.key, item.value
        if key[0] in ("layers", "cases"):
            key = (key[0], getattr(project, str(key[0]))[key[1]].name, *key[2:])
        if key[2:3] == ("given",):
            kind = type(project.structure)
            value = read_given(kind, given_name(kind, str(key[3])), value, project.units == "us")
        if isinstance(value, SurveyedLine):
            value = _survey_fact(value)
        if isinstance(value, float) and not isinstance(value, Auto):
            value = Figure(float(value), item.measure.kind.unit if item.measure else "")
        if key[0] not in ("layers", "cases") or key[2:] != ("name",):
            facts[dotted(key).removeprefix("structure.")] = (
                repr(value) if isinstance(value, Auto | tuple) and not isinstance(value, Figure) else value
            )
    facts["layers, in order"] = ", ".join(layer.name for layer in project.layers)
    for rule_set in validated_rules(project).sets:
        for member in rule_set.lineage():
            if not member.shipped:
                facts[f"contents of {member.name}"] = digest_of(member.data.replace(b"\r\n", b"\n"))[:12]
    for name, data in survey_files(project).items():
        facts[f"contents of {name}"] = digest_of(data.replace(b"\r\n", b"\n"))[:12]
    return facts


def _survey_fact(line: SurveyedLine) -> str:
    """Hundreds of points are too many to print, so a digest of them shows whether any has moved."""
    levels = [level for _, level in line]
    return (
        f"{len(line)} points from {line.survey.named.label}, at levels from {min(levels):g} m to "
        f"{max(levels):g} m (digest {digest_of(repr(line).encode())[:8]})"
    )


def outcome_facts(result: Json) -> Facts:
    """The verdict, the sizes, and each check's limit, utilisation and status."""
    facts: Facts = {"verdict": result["verdict"]}
    for name, sizing in result["sizing"].items():
        facts[f"{name}, adopted"] = Figure(sizing["adopted"], "m")
    for case, found in result["cases"].items():
        for rule, item in found["checks"].items():
            if item["status"] != "not_applicable":
                facts[f"{case}, {rule}, status"] = item["status"] + (
                    " (advisory)" if item["advisory"] else ""
                )
                for field, unit in (("limit", item["unit"]), ("value", item["unit"]), ("utilisation", "")):
                    facts[f"{case}, {rule}, {field}"] = (
                        None if item[field] is None else Figure(item[field], unit)
                    )
    return facts


def quantity_facts(result: Json) -> Facts:
    """Every figure of the working, but for the solver's own statistics."""
    facts: Facts = {}
    for case, found in result["cases"].items():
        for name, item in found["quantities"].items():
            if item["value"] is not None and not name.startswith("solver_"):
                facts[f"{case}, {name}"] = Figure(item["value"], item["unit"], item.get("error") or 0)
        facts.update(
            {f"{case}, head at {name}": Figure(point["head"], "m") for name, point in found["points"].items()}
        )
    return facts


def differences(old: Facts, new: Facts, tolerance: float = 1e-9) -> list[Difference]:
    """Figures are the same within `tolerance`, the new one's error, or round-off beside the largest of their unit."""
    scales: defaultdict[str, float] = defaultdict(float, {"": 1.0})
    for fact in new.values():
        if isinstance(fact, Figure) and fact.unit:
            scales[fact.unit] = max(scales[fact.unit], abs(fact.value))
    found = []
    for subject in {**old, **new}:
        was, now = old.get(subject), new.get(subject)
        if isinstance(was, Figure) and isinstance(now, Figure):
            slack = max(now.error, _ROUND_OFF * scales[now.unit])
            if not math.isclose(was.value, now.value, rel_tol=tolerance, abs_tol=slack):
                digits = next((n for n in range(4, 17) if rounded(was.value, n) != rounded(now.value, n)), 17)
                found.append(Difference(subject, _shown(was, digits), _shown(now, digits)))
        elif was != now:
            found.append(Difference(subject, _shown(was), _shown(now)))
    return found


def _shown(fact: object, digits: int = 4) -> str:
    if isinstance(fact, Figure):
        return f"{rounded(fact.value, digits)} {fact.unit}".strip()
    return "none" if fact is None else str(fact)


def revision(path: Path) -> tuple[Facts, Facts]:
    """The inputs and the outcome of a project file, or those that a report records."""
    if path.suffix.lower() == ".pdf":
        saved = open_intact(path)
        return input_facts(saved.project()), outcome_facts(saved.result)
    project = load(path)
    return input_facts(project), outcome_facts(as_dict(check(project)))
