"""Writes the pages that are made from the product's own data. Run it with `make docs`."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

from reference.comparisons import comparisons
from seepcheck.checking import catalogue
from seepcheck.checking.failure_modes import failure_modes
from seepcheck.checking.loading import load_set, shipped_ids
from seepcheck.checking.rule_set import BoundRule, RuleSet, describe_bound
from seepcheck.formulas.defaults import ground_defaults, practical_ranges
from seepcheck.formulas.tables import Table, shipped_table, shipped_table_names
from seepcheck.project.source import Files
from seepcheck.report.sources import STATUSES
from seepcheck.structures.registry import TYPES, types_with

MADE = "This page is written by `make docs`."


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _look_up(name: str, found: Table) -> str:
    unit = f" In {found.unit}." if found.unit else ""
    lines = "\n".join(f"- {line}" for line in catalogue.table_lines(found))
    return f"### `{name}`\n\n{found.title}.{unit} {found.source or ''}".strip() + f"\n\n{lines}"


def _modes_table() -> str:
    rules = [rule for name in shipped_ids() for rule in load_set(name, Files()).rules.values()]
    rows = [
        (
            f"`{name}`",
            mode.title.capitalize(),
            ", ".join(mode.parts),
            ", ".join(types_with(mode.parts)),
            ", ".join(f"`{rule.id}`" for rule in rules if name in rule.rule.mode)
            or "None, so it is never assessed",
        )
        for name, mode in failure_modes().items()
    ]
    return table(("Mode", "Meaning", "Arises with", "Types", "Shipped rules"), rows)


def _rule_row(bound: BoundRule) -> tuple[str, ...]:
    name, _, types, criterion = catalogue.rule_row(bound)
    return f"`{name}`", types, f"`{criterion}`", catalogue.standing(bound), bound.rule.definition or ""


def _sources_table(rule_set: RuleSet) -> str:
    """Rules that have the same source share a row."""
    names: dict[tuple[str, str], list[str]] = {}
    for bound in rule_set.rules.values():
        status = STATUSES[bound.rule.source_status]
        names.setdefault((f"{bound.rule.source}.", status), []).append(f"`{bound.id}`")
    rows = [(", ".join(rules), source, status) for (source, status), rules in names.items()]
    return table(("Rule", "Source", "Status of the source"), rows)


def _rule_set_parts(rule_set: RuleSet) -> list[str]:
    file = rule_set.file
    parts = [f"## `{file.id}`: {file.title}"]
    if file.edition:
        parts.append(f"Edition: {file.edition}.")
    if file.note:
        parts.append(file.note)
    header = ("Rule", "Applies to", "Passes when", "Required or advisory", "Definition")
    parts.append(table(header, map(_rule_row, rule_set.rules.values())))
    parts.append(_sources_table(rule_set))
    if file.parameters:
        values = [
            (f"`{name}`", describe_bound(p.value), p.title or "") for name, p in file.parameters.items()
        ]
        parts.append(table(("Parameter", "Value", "Meaning"), values))
    parts += [_look_up(name, found) for name, found in file.tables.items()]
    return parts


_PRACTICAL_SIZES = (
    "Sizing keeps each dimension within these limits, unless the project [sets its own](iterating.md#set-the-range-"
    "and-the-step). No source gives them. Each is seepcheck's own choice. They are in metres, except for a count. "
    "A drained plug has the range of a filter. A cofferdam's `drawdown` is that of wells offered as a remedy."
)


def _practical_sizes() -> str:
    rows = []
    for structure, ranges in practical_ranges().items():
        for name, (least, greatest) in ranges.items():
            rows.append((f"`{structure}`", f"`{name}`", f"{least:g}", f"{greatest:g}"))
    return table(("Type", "Dimension", "Least", "Greatest"), rows)


def rules_page() -> str:
    intro = "A limit marked *default* was chosen by seepcheck. It does not come from the rule's source."
    parts = [f"# The shipped rules\n\n{MADE} {intro}", "## Failure modes", _modes_table()]
    for name in sorted(shipped_ids(), key=lambda name: name != "classical"):
        parts += _rule_set_parts(load_set(name, Files()))
    parts += ["## Shared tables", *(_look_up(name, shipped_table(name)) for name in shipped_table_names())]
    parts += ["## Defaults", "No source gives these values. Each is seepcheck's own choice."]
    rows = [
        (t.title, t.unit or "", "; ".join(line.lstrip(": ") for line in catalogue.table_lines(t)))
        for t in ground_defaults().tables.values()
    ]
    parts.append(table(("Default", "Unit", "Value"), rows))
    parts += ["## Practical sizes", _PRACTICAL_SIZES, _practical_sizes()]
    return "\n\n".join(filter(None, parts)) + "\n"


def quantities_page() -> str:
    intro = (
        "It lists the names that a rule can use, for each type of structure. "
        "`seepcheck quantities TYPE` prints the same lists. A `*` stands for a name that you choose."
    )
    parts = [f"# Inputs and quantities\n\n{MADE} {intro}"]
    for name, structure in TYPES.items():
        parts.append(f"## `{name}`")
        for title, inputs in (("Input", True), ("Calculated quantity", False)):
            rows = [(f"`{row[0]}`", *row[1:]) for row in catalogue.quantity_rows(structure, inputs)]
            parts.append(table((title, *catalogue.QUANTITY_COLUMNS[1:]), rows))
        parts.append(
            table(("Word", "Values"), [(f"`{key}`", words) for key, words in catalogue.word_rows(structure)])
        )
    return "\n\n".join(parts) + "\n"


VERIFICATION_INTRO = """\
This reference page compares the results of [the seepage solver](solver.md) with known solutions. Most of those
solutions are exact.

Each problem is solved with the solver's default settings. The figures are for a permeability of 1. Where the flow is
confined, they are also for a head difference of 1.

## How to read the table

| Column | Meaning |
| --- | --- |
| Quantity | The result that is compared. The prism head is the mean head on the base of Terzaghi's prism. |
| Reference | Where the known solution comes from. |
| Reference value | The value that the known solution gives. |
| seepcheck | The value that the solver gives. |
| Error | The solver's value less the reference value, as a percentage of the reference value. |
| Estimated error | The solver's [own estimate](solver.md#error-estimate), made without knowing the reference. |
| Allowed error | The largest error that the tests accept. |

For a dam, the exit level is the level at which the phreatic line meets the downstream face.

## Results"""


def verification_page() -> str:
    header = (
        "Problem",
        "Quantity",
        "Reference",
        "Reference value",
        "seepcheck",
        "Error",
        "Estimated error",
        "Allowed error",
    )
    rows = []
    for row in comparisons():
        figures = f"{row.reference:.6g}", f"{row.value:.6g}", f"{row.error:+.3%}"
        estimate = f"{row.estimate / abs(row.reference):.3%}"
        allowed = f"{row.tolerance:.1%}" if row.agrees else f"{row.tolerance:.1%} MISSED"
        rows.append((row.title, row.quantity, row.source, *figures, estimate, allowed))
    return f"# Verification of the solver\n\n{MADE}\n\n{VERIFICATION_INTRO}\n\n{table(header, rows)}\n"


if __name__ == "__main__":
    pages = {
        "rule-reference.md": rules_page,
        "quantities.md": quantities_page,
        "verification.md": verification_page,
    }
    for file_name, page in pages.items():
        Path(__file__).with_name(file_name).write_text(page(), "utf-8")
