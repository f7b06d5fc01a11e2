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
from .differences import differences, input_facts
from .embedded import Damaged, Saved, open_report
from .findings import Finding, State, conclusion
from .results import changed_figures, to_the_digit

_MOST_LISTED = 40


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


def _design(saved: Saved, design: Project) -> Finding:
    try:
        ours, theirs = (
            {name: fact for name, fact in input_facts(project).items() if not name.startswith("report.")}
            for project in (saved.project(todays_rules=True), design)
        )
        changed = tuple(map(str, differences(ours, theirs)))
    except InputError as error:
        changed = (str(error),)
    text = f"{source_of(design).document.name} {'differs from' if changed else 'is'} the design that was reported."
    return Finding("Design", "other_design" if changed else "ok", text, changed)


def bars_to_signing(saved: Saved) -> list[str]:
    """Not knowing who made an earlier signature is no bar. Pages that were not made again here are."""
    found = examine(saved, [])
    return [
        " ".join([finding.text, *finding.details[:3]])
        for finding in found.findings
        if (finding.state != "ok" and (finding.topic, finding.state) != ("Signature", "unconfirmed"))
        or (finding.topic == "Pages" and not found.in_full)
    ]


def examine(saved: Saved, roots: list[Any], pictured: bool = False) -> Verification:
    manifest, signed = saved.bundle.manifest, signatures.examine(saved, roots)
    last = [Finding("Signature", found.state, found.text) for found in signed]
    if saved.faults:
        first = Finding("Inputs", "altered", "The embedded files are not those that it lists.", saved.faults)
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
        text = f"Its pages or its result cannot be read ({type(error).__name__})."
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
        return Finding("Results", cause, "Its inputs are refused.", tuple(map(str, result.problems)))
    changed = [
        str(item) for item in changed_figures(saved.result, result, saved.bundle.manifest.version == VERSION)
    ]
    if len(changed) > _MOST_LISTED:
        changed[_MOST_LISTED:] = [f"And {len(changed) - _MOST_LISTED} more."]
    if changed:
        return Finding("Results", cause, "Run again, its inputs give other results.", tuple(changed))
    return Finding(
        "Results", "ok", f"Run again, its inputs give the same results. The verdict is {result.verdict}."
    )


def _own_rules(saved: Saved) -> str:
    own = ", ".join(saved.bundle.having("rules"))
    return f" It also uses its own: {own}." if own else ""


def _by_this_release(saved: Saved) -> _Rerun:
    """It is run with the rules that it holds, which must then mean what the shipped ones do."""
    result, tables = _run(saved, todays_rules=False), rule_changes.changed_tables(saved)
    results = _results(saved, result, "rules_differ" if tables else "altered")
    changed = [f"the table {name}" for name in tables] if results.state != "ok" else []
    if rule_changes.retyped_sets(saved) and isinstance(result, Assessment):
        today = _run(saved, todays_rules=True)
        same = isinstance(today, Assessment) and not changed_figures(as_dict(result), today, True)
        changed += rule_changes.changed_rules(saved, today if isinstance(today, Assessment) else None) or (
            [] if same else rule_changes.retyped_sets(saved)
        )
    rules = (
        Finding(
            "Rules", "rules_differ", f"Its copy of {', '.join(changed)} is not that of seepcheck {VERSION}."
        )
        if changed
        else Finding("Rules", "ok", f"The shipped rules that it used are unchanged.{_own_rules(saved)}")
    )
    if isinstance(result, InputError):
        return _Rerun([rules, results], None, "its inputs are refused")
    excuse = "it was made with other tables" if tables else ""
    if results.state == "ok" and not to_the_digit(saved.result, result):
        excuse = "its figures agree only within their error. The libraries that made it can confirm them"
    return _Rerun([rules, results], result, excuse)


def _by_another_release(saved: Saved) -> _Rerun:
    """It is run with today's rules: what matters is whether the design still stands as reported."""
    version, result = saved.bundle.manifest.version, _run(saved, todays_rules=True)
    later = [*map(int, re.findall(r"\d{1,9}", version))] > [*map(int, VERSION.split("."))]
    results = _results(saved, result, "unconfirmed" if later else "corrected")
    today = result if isinstance(result, Assessment) else None
    changed = rule_changes.changed_rules(saved, None)
    text = (
        f"Run with today's, which state these otherwise: {', '.join(changed)}."
        if changed
        else "The shipped rules that it used are unchanged."
    )
    excuse = f"another release laid them out. seepcheck {version} can confirm them, or a trusted signature"
    return _Rerun([Finding("Rules", "ok", text + _own_rules(saved)), results], today, excuse)
