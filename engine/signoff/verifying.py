"""Whether a report is still what its own inputs give, and if not, why not."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from ..assessment import Assessment
from ..errors import InputError
from ..pipeline import check
from ..project.project import Project, source_of
from ..report.json_result import as_dict
from ..version import VERSION
from . import rule_changes, signatures
from .confirming import Confirmation, confirm, printer_of
from .differences import Facts, differences, input_facts
from .embedded import Damaged, Saved, open_report
from .findings import Finding, State, conclusion
from .results import changed_figures, to_the_digit

_MOST_LISTED = 40
_RULES_UNCHANGED = "The built-in rules that the report used have not changed."


class Verification(NamedTuple):
    findings: list[Finding]
    in_full: bool = False
    """Whether every page was made again, and is the same."""
    picture: bytes | None = None


def verify(
    path: Path, design: Project | None, trust: list[Path], pictured: bool = False, data: bytes | None = None
) -> Verification:
    """With `data`, the path is only the report's name."""
    roots = signatures.read_certificates(trust)
    try:
        saved = open_report(path, data)
    except Damaged as damage:
        return Verification([Finding("File", "altered", str(damage))])
    found = examine(saved, roots, pictured)
    if design and conclusion(found.findings) != "altered":
        place = [finding.topic for finding in found.findings].index("Signature")
        found.findings.insert(place, _design(saved, design))
    return found


def _design_facts(project: Project) -> Facts:
    """The inputs of a project, without those that only set out its report."""
    return {name: fact for name, fact in input_facts(project).items() if not name.startswith("report.")}


def _design(saved: Saved, design: Project) -> Finding:
    try:
        reported = _design_facts(saved.project(todays_rules=True))
        changed = tuple(map(str, differences(reported, _design_facts(design))))
    except InputError as error:
        changed = (str(error),)
    name = source_of(design).document.name
    if changed:
        return Finding("Design", "other_design", f"{name} differs from the design in the report.", changed)
    return Finding("Design", "ok", f"{name} is the same design as in the report.")


def bars_to_signing(saved: Saved) -> list[str]:
    """The reasons why a report may not be signed.

    An earlier signature by someone unknown is not one. Pages that could not be made again here are.
    """
    found = examine(saved, [])
    reasons = []
    for finding in found.findings:
        unknown_signer = finding.topic == "Signature" and finding.state == "unconfirmed"
        pages_not_matched = finding.topic == "Pages" and not found.in_full
        if (finding.state != "ok" and not unknown_signer) or pages_not_matched:
            reasons.append(" ".join([finding.text, *finding.details[:3]]))
    return reasons


def examine(saved: Saved, roots: list[Any], pictured: bool = False) -> Verification:
    manifest, signed = saved.bundle.manifest, signatures.examine(saved, roots)
    last = [Finding("Signature", found.state, found.text) for found in signed]
    if saved.faults:
        first = Finding(
            "Inputs", "altered", "The attachments do not match the report's list of them.", saved.faults
        )
        return Verification([first, *last])
    findings, pages = [], None
    try:
        made = (
            f"Fingerprint {saved.bundle.fingerprint}, made by seepcheck {manifest.version} on {manifest.date}"
        )
        printer = printer_of(saved.reader)
        findings.append(Finding("Inputs", "ok", made + (f", with {printer}." if printer else ".")))
        rerun = _by_this_release if manifest.version == VERSION else _by_another_release
        found, result, excuse = rerun(saved)
        findings += found
        pages = confirm(saved, result, signed, excuse, pictured)
    except Exception as error:  # A forged page or result can fail anywhere in reading it.
        text = f"The report's pages or its result cannot be read ({type(error).__name__})."
        pages = Confirmation(Finding("Pages", "altered", text))
    return Verification([*findings, pages.finding, *last], pages.in_full, pages.picture)


class _Rerun(NamedTuple):
    findings: list[Finding]
    result: Assessment | None
    """What the pages should show."""
    excuse: str
    """Why honest pages may not."""


def _run(saved: Saved, todays_rules: bool) -> Assessment | InputError:
    try:
        return check(saved.project(todays_rules), margins=saved.bundle.manifest.margins)
    except InputError as error:
        return error


def _results(saved: Saved, result: Assessment | InputError, cause: State) -> Finding:
    if isinstance(result, InputError):
        return Finding(
            "Results",
            cause,
            "The report's inputs have errors, so they cannot be run again.",
            tuple(map(str, result.problems)),
        )
    changed = [
        str(item) for item in changed_figures(saved.result, result, saved.bundle.manifest.version == VERSION)
    ]
    if len(changed) > _MOST_LISTED:
        changed[_MOST_LISTED:] = [f"And {len(changed) - _MOST_LISTED} more."]
    if changed:
        return Finding(
            "Results", cause, "The inputs were run again, and gave different results.", tuple(changed)
        )
    return Finding(
        "Results",
        "ok",
        f"The inputs were run again, and gave the same results. The verdict is {result.verdict}.",
    )


def _own_rules(saved: Saved) -> str:
    own = ", ".join(saved.bundle.having("rules"))
    return f" The report also uses rules of its own, from {own}." if own else ""


def _by_this_release(saved: Saved) -> _Rerun:
    """It is run with the rules that it holds, which must then mean what the shipped ones do."""
    result, tables = _run(saved, todays_rules=False), rule_changes.changed_tables(saved)
    results = _results(saved, result, "rules_differ" if tables else "altered")
    changed = [f"the table {name}" for name in tables] if results.state != "ok" else []
    if rule_changes.retyped_sets(saved) and isinstance(result, Assessment):
        today = _run(saved, todays_rules=True)
        same = isinstance(today, Assessment) and not changed_figures(as_dict(result), today, True)
        changed_rules = rule_changes.changed_rules(saved, today if isinstance(today, Assessment) else None)
        if changed_rules:
            changed += changed_rules
        elif not same:
            changed += rule_changes.retyped_sets(saved)
    if changed:
        text = f"The report's copy of {', '.join(changed)} differs from that in seepcheck {VERSION}."
        rules = Finding("Rules", "rules_differ", text)
    else:
        rules = Finding("Rules", "ok", _RULES_UNCHANGED + _own_rules(saved))
    if isinstance(result, InputError):
        return _Rerun([rules, results], None, "the report's inputs have errors")
    excuse = "the report was made with different tables" if tables else ""
    if results.state == "ok" and not to_the_digit(saved.result, result):
        excuse = (
            "the figures differ slightly, though within the numerical tolerance. "
            "A machine with the numerical libraries that made the report can confirm them"
        )
    return _Rerun([rules, results], result, excuse)


def _by_another_release(saved: Saved) -> _Rerun:
    """It is run with today's rules: what matters is whether the design still stands as reported."""
    version, result = saved.bundle.manifest.version, _run(saved, todays_rules=True)
    later = [*map(int, re.findall(r"\d{1,9}", version))] > [*map(int, VERSION.split("."))]
    results = _results(saved, result, "unconfirmed" if later else "corrected")
    today = result if isinstance(result, Assessment) else None
    changed = rule_changes.changed_rules(saved, None)
    if changed:
        text = f"The inputs were run with today's rules, in which these have changed: {', '.join(changed)}."
    else:
        text = _RULES_UNCHANGED
    excuse = (
        "a different release made the pages. "
        f"seepcheck {version} can confirm them, and so can a signature that you trust"
    )
    return _Rerun([Finding("Rules", "ok", text + _own_rules(saved)), results], today, excuse)
