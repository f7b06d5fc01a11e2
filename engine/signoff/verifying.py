"""Whether a report is still what its own inputs give, and if not, why not."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from ..assessment import Assessment
from ..checking.loading import shipped_ids, shipped_text
from ..errors import InputError, OutputError
from ..pipeline import check, load
from ..report.bundle import tables_text
from ..report.json_result import as_dict
from ..report.pdf import report_pdf
from ..version import VERSION
from . import pages, signatures
from .differences import differences, input_facts, outcome_facts, quantity_facts
from .embedded import Damaged, Saved, open_report

State = Literal["ok", "altered", "rules_differ", "corrected", "other_design", "unconfirmed"]

CONCLUSIONS: dict[State, str] = {
    "altered": "ALTERED. This is not the report that its inputs give. Do not rely on it.",
    "corrected": f"SUPERSEDED. seepcheck {VERSION} gives other figures from the same inputs. Issue it again.",
    "rules_differ": "RULES DIFFER. It was made with rules that are not those shipped with this release.",
    "other_design": "OUT OF DATE. It is a true report, but not of that design.",
    "unconfirmed": "NOT CONFIRMED. Nothing was found wrong, but not everything could be checked.",
    "ok": "VERIFIED.",
}
"""In order of gravity."""

_TOLERANCE = 1e-5
_BETWEEN_RELEASES = 1e-4
"""The solver's least error: within it, another release has corrected nothing."""


class Finding(NamedTuple):
    topic: str
    state: State
    text: str
    details: tuple[str, ...] = ()


def conclusion(findings: list[Finding]) -> State:
    return next(state for state in CONCLUSIONS if state in {"ok", *(finding.state for finding in findings)})


def verify(path: Path, against: Path | None, trust: list[Path]) -> list[Finding]:
    design = load(against) if against else None
    roots = signatures.read_certificates(trust)
    try:
        saved = open_report(path)
    except Damaged as damage:
        return [Finding("File", "altered", str(damage))]
    findings = list(_content_findings(saved))
    if design and not saved.faults and conclusion(findings) != "altered":
        try:
            ours, theirs = (_design(input_facts(project)) for project in (saved.project(), design))
            changed = tuple(map(str, differences(ours, theirs)))
        except InputError as error:
            changed = (str(error),)
        text = f"{against} {'differs from' if changed else 'is'} the design that was reported."
        findings.append(Finding("Design", "other_design" if changed else "ok", text, changed))
    findings += (Finding("Signature", *found) for found in signatures.examine(saved, roots))
    return findings


def bars_to_signing(saved: Saved) -> list[str]:
    """What is wrong with a report. Not knowing who made an earlier signature is no bar."""
    found = [
        finding.text for finding in _content_findings(saved) if finding.state not in ("ok", "unconfirmed")
    ]
    return found + [text for state, text in signatures.examine(saved, []) if state == "altered"]


def _design(facts: dict[str, object]) -> dict[str, object]:
    return {name: fact for name, fact in facts.items() if not name.startswith("report.")}


def _content_findings(saved: Saved) -> Iterator[Finding]:
    """Everything but the signatures."""
    manifest = saved.bundle.manifest
    if saved.faults:
        yield Finding("Inputs", "altered", "The embedded files are not those that it lists.", saved.faults)
        return
    yield Finding(
        "Inputs",
        "ok",
        f"Fingerprint {saved.bundle.fingerprint}, made by seepcheck {manifest.version} on {manifest.date}.",
    )
    changed = [
        n
        for n, data in saved.bundle.having("shipped rules").items()
        if n not in shipped_ids() or data != shipped_text(n)
    ]
    tables_differ = list(saved.bundle.having("shipped tables").values()) != [tables_text()]
    if changed or tables_differ:
        names = ", ".join([*changed, *["the shared tables"] * tables_differ])
        yield Finding(
            "Rules", "rules_differ", f"Its copy of {names} is not the one shipped with seepcheck {VERSION}."
        )
    else:
        own = ", ".join(saved.bundle.having("rules"))
        yield Finding(
            "Rules",
            "ok",
            "The shipped rules are unchanged." + (f" It also uses its own: {own}." if own else ""),
        )
    # A difference that another release or other tables could explain is not called an alteration.
    cause: State = (
        "rules_differ" if tables_differ else "altered" if manifest.version == VERSION else "corrected"
    )
    try:
        result = check(saved.project(), margins=manifest.margins)
    except InputError as error:
        yield Finding("Results", cause, "Its inputs are refused.", tuple(map(str, error.problems)))
        return
    try:
        yield (results := _results(saved, result, cause))
        yield _pages(saved, result, explained=cause != "altered", figures_agree=results.state == "ok")
    except OutputError as error:
        yield Finding("Pages", "unconfirmed", str(error))
    except Exception as error:  # A forged page or result can fail anywhere in reading it.
        yield Finding("Pages", "altered", f"Its pages or its result cannot be read ({type(error).__name__}).")


def _results(saved: Saved, result: Assessment, cause: State) -> Finding:
    recorded, now = saved.result, as_dict(result)
    tolerance = _TOLERANCE if saved.bundle.manifest.version == VERSION else _BETWEEN_RELEASES
    old, new = quantity_facts(recorded), quantity_facts(now)
    changed = differences(outcome_facts(recorded), outcome_facts(now), tolerance)
    changed += differences(old, {name: new.get(name) for name in old}, tolerance)
    if changed:
        return Finding(
            "Results", cause, "Run again, its inputs give other results.", tuple(map(str, changed[:40]))
        )
    return Finding(
        "Results", "ok", f"Run again, its inputs give the same results. The verdict is {result.verdict}."
    )


def _pages(saved: Saved, result: Assessment, explained: bool, figures_agree: bool) -> Finding:
    expected = report_pdf(result, saved.bundle)
    if saved.data == expected:
        return Finding("Pages", "ok", "The file is, byte for byte, what its inputs give.")
    changes, same_fonts = pages.compare(saved.reader, expected)
    if not changes and same_fonts:
        return Finding("Pages", "ok", "Every page shows what its inputs give.")
    if not changes:
        text = "Words and drawings are right, but its fonts are not those made here. Compare a fresh copy."
        return Finding("Pages", "unconfirmed", text)
    if explained:
        # Another release lays its pages out otherwise. What any release prints can still be looked for.
        texts = [pages.words(page) for page in saved.reader.pages]
        changes = [
            f"Page {n} lacks the fingerprint."
            for n, text in enumerate(texts, 1)
            if saved.bundle.fingerprint not in text
        ]
        changes += (
            []
            if saved.result["verdict"].upper() in texts[0]
            else ["Page 1 does not give the recorded verdict."]
        )
        changes += pages.additions(saved.reader, saved.reader)
        if not changes:
            why = "this release lays them out differently" if figures_agree else "the figures have changed"
            return Finding(
                "Pages",
                "unconfirmed",
                f"They carry the fingerprint and the verdict, but cannot be compared in full: {why}.",
            )
    return Finding("Pages", "altered", "They are not what its inputs give.", tuple(changes))
