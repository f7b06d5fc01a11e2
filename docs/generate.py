"""Writes the pages that are made from the product's own data. Run it with `make docs`."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

from reference.comparisons import comparisons
from seepcheck.checking import catalogue
from seepcheck.checking.failure_modes import failure_modes
from seepcheck.checking.loading import load_set, shipped_ids
from seepcheck.checking.rule_set import describe_bound
from seepcheck.formulas.defaults import ground_defaults
from seepcheck.formulas.tables import Table, shipped_table, shipped_table_names
from seepcheck.project.source import Files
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
            or "None: it is never judged",
        )
        for name, mode in failure_modes().items()
    ]
    return table(("Mode", "Meaning", "Arises with", "Types", "Shipped rules"), rows)


def rules_page() -> str:
    parts = [
        f"# The shipped rules\n\n{MADE} A limit marked *default* is seepcheck's choice, not its source's."
    ]
    parts += ["## Failure modes", _modes_table()]
    for rule_set in (
        load_set(name, Files()) for name in sorted(shipped_ids(), key=lambda name: name != "classical")
    ):
        file = rule_set.file
        parts += [f"## `{file.id}`: {file.title}", ". ".join(filter(None, (file.edition, file.note)))]
        rows = [
            (
                f"`{name}`",
                kinds,
                f"`{holds}`",
                catalogue.standing(bound),
                f"{bound.rule.definition} *{bound.rule.source}.*",
            )
            for bound in rule_set.rules.values()
            for name, _, kinds, holds in [catalogue.rule_row(bound)]
        ]
        parts.append(table(("Rule", "For", "Holds when", "Standing", "Definition and source"), rows))
        if file.parameters:
            values = [
                (f"`{name}`", describe_bound(p.value), p.title or "") for name, p in file.parameters.items()
            ]
            parts.append(table(("Parameter", "Value", "Meaning"), values))
        parts += [_look_up(name, found) for name, found in file.tables.items()]
    parts += ["## Shared tables", *(_look_up(name, shipped_table(name)) for name in shipped_table_names())]
    parts += ["## Defaults", "No source gives these: each is seepcheck's own."]
    rows = [
        (t.title, t.unit or "", "; ".join(line.lstrip(": ") for line in catalogue.table_lines(t)))
        for t in ground_defaults().tables.values()
    ]
    parts.append(table(("Default", "Unit", "Value"), rows))
    return "\n\n".join(filter(None, parts)) + "\n"


def quantities_page() -> str:
    intro = "`seepcheck quantities TYPE` prints the same. A `*` stands for a name of your own."
    parts = [f"# Inputs and quantities\n\n{MADE} {intro}"]
    for name, structure in TYPES.items():
        parts.append(f"## `{name}`")
        for title, inputs in (("Input", True), ("Worked out", False)):
            rows = [(f"`{row[0]}`", *row[1:]) for row in catalogue.quantity_rows(structure, inputs)]
            parts.append(table((title, *catalogue.QUANTITY_COLUMNS[1:]), rows))
        parts.append(
            table(("Word", "Values"), [(f"`{key}`", words) for key, words in catalogue.word_rows(structure)])
        )
    return "\n\n".join(parts) + "\n"


def verification_page() -> str:
    intro = (
        "Each row is solved with default settings. Figures are for unit permeability and, where the flow is "
        "confined, unit head. The estimate is the solver's own, made without knowing the reference."
    )
    rows = [
        (
            *(
                row.title,
                row.quantity,
                row.source,
                f"{row.reference:.6g}",
                f"{row.value:.6g}",
                f"{row.error:+.3%}",
            ),
            *(
                f"{row.estimate / abs(row.reference):.3%}",
                f"{row.tolerance:.1%}" + ("" if row.agrees else " MISSED"),
            ),
        )
        for row in comparisons()
    ]
    header = ("Problem", "Quantity", "Reference", "Its figure", "seepcheck", "Error", "Estimate", "Allowed")
    return f"# Verification of the solver\n\n{MADE} {intro}\n\n{table(header, rows)}\n"


if __name__ == "__main__":
    pages = {
        "rule-reference.md": rules_page,
        "quantities.md": quantities_page,
        "verification.md": verification_page,
    }
    for file_name, page in pages.items():
        Path(__file__).with_name(file_name).write_text(page(), "utf-8")
