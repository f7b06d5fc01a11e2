"""The summary of a result as compact text."""

import shutil
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

import click

from ..assessment import Assessment
from ..errors import printable
from ..sizing.margins import CHANGE, Margins
from . import summary
from .amounts import Amounts, utilisation

_COLOURS = {
    "pass": "green",
    "fail": "red",
    "warning": "yellow",
    "not checked": "yellow",
    "incomplete": "yellow",
}


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text
    )


def table(header: Sequence[str], rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> str:
    """Aligned columns. Those listed in `right` hold numbers."""
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]

    def line(row: list[str]) -> str:
        padded = []
        for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
            gap, shown = " " * (width - _width(cell)), coloured(cell)
            padded.append(gap + shown if index in right else shown + gap)
        return "  ".join(padded).rstrip()

    return "\n".join([click.style(line(cells[0]), bold=True), *map(line, cells[1:])])


def coloured(word: str) -> str:
    colour = _COLOURS.get(word.lower())
    return click.style(word, fg=colour, bold=word != "pass") if colour else word


def paragraph(text: str, indent: str = "  ") -> str:
    width = min(shutil.get_terminal_size((100, 24)).columns, 110)
    return textwrap.fill(
        printable(text),
        max(width, 40),
        initial_indent=indent,
        subsequent_indent=indent + "  ",
        break_on_hyphens=False,
    )


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", click.style(title, bold=True), *map(paragraph, lines)] if lines else []


def render(result: Assessment, units: str | None = None) -> str:
    amounts = Amounts(us=(units or result.project.report.units) == "us", plain=True)
    lines = [click.style(f"{result.title} ({result.project.structure.TITLE.lower()})", bold=True)]
    for rule_set, rows in summary.groups(result):
        cells = [
            (
                case,
                c.rule.id,
                amounts.value(c),
                amounts.limit(c),
                utilisation(c.utilisation),
                summary.status(c),
            )
            for case, c in rows
        ]
        header = ("Case", f"Rule ({rule_set.file.id})", "Value", "Limit", "Utilisation", "Status")
        lines += [
            "",
            table(header, cells, right=(2, 3, 4)) if cells else f"No rule of {rule_set.file.id} applies.",
        ]
    lines += _section("Other states of the load cases", summary.scenarios(result, amounts))
    modes = [
        f"{status.replace('_', ' ').capitalize()}. {text}" for status, text in summary.modes(result, amounts)
    ]
    lines += _section("Ways to fail", modes)
    lines += _section("Results", summary.results(result, amounts))
    if parts := summary.sizes(result, amounts):
        lines += ["", table(("Dimension", "Adopted", "Fixed by"), parts, right=(1,))]
    sizes = [
        f"{name}: {summary.sizing_text(sizing, amounts)}"
        for name, sizing in result.sizing.items()
        if sizing.stated or not parts
    ]
    lines += _section("Sizes", sizes + ([summary.joint_text(result.joint, amounts)] if result.joint else []))
    lines += _section("Overrides", summary.overrides(result.rulebook, amounts))
    lines += _section("Given", summary.given(result, amounts))
    lines += _section("Why it fails", summary.remarks(result, "fail", amounts))
    lines += _section("Not checked", summary.remarks(result, "not_checked", amounts))
    lines += _section("Warnings", [*map(amounts.say, result.warnings)])
    lines += _margins(result.margins, amounts) if result.margins else []
    lines += _section("Any one of these changes clears every failure", summary.remedies(result, amounts))
    if options := summary.options(result, amounts):
        lines += ["", table(summary.OPTION_COLUMNS, options, right=(1, 2))]
    return "\n".join([*lines, "", f"Verdict: {coloured(result.verdict.upper())}. {summary.headline(result)}"])


def _margins(margins: Margins, amounts: Amounts) -> Iterator[str]:
    levels = [
        f"{level.case}, {level.rule}: {summary.failure_text(level, amounts)} "
        f"({level.water} is {amounts.length(level.design)})"
        for level in margins.levels
    ]
    yield from _section("Water level at failure", [*levels, *margins.notes])
    if margins.governing:
        _, rule, ratio = margins.governing
        moves = [f"{i.input}: {utilisation(i.lowered)} / {utilisation(i.raised)}" for i in margins.influences]
        yield from _section(
            f"Utilisation of {rule}, now {utilisation(ratio)}, with an input {CHANGE:.0%} lower / higher",
            moves,
        )
