"""A result as text for the terminal: a short summary that starts with the answer, or everything in full."""

import shutil
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

import click

from ..assessment import Assessment
from ..errors import printable
from ..sizing.margins import CHANGE, Margins
from . import sizes, summary
from .amounts import Amounts, utilisation
from .next_steps import next_steps

_NO_BREAK = "\N{NO-BREAK SPACE}"
_COLOURS = {
    "pass": "green",
    "fail": "red",
    "warning": "yellow",
    "not checked": "yellow",
    "incomplete": "yellow",
}


def _width(text: str) -> int:
    """In columns of the terminal. An accent takes none, and a Chinese or Japanese character takes two."""
    width = 0
    for character in text:
        if not unicodedata.combining(character):
            width += 2 if unicodedata.east_asian_width(character) in "WF" else 1
    return width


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
    wrapped = textwrap.fill(
        _NO_BREAK.join(printable(part) for part in text.split(_NO_BREAK)),
        max(width, 40),
        initial_indent=indent,
        subsequent_indent=indent + "  ",
        break_on_hyphens=False,
    )
    return wrapped.replace(_NO_BREAK, " ")


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", click.style(title, bold=True), *map(paragraph, lines)] if lines else []


def render(result: Assessment, units: str | None = None, full: bool = False) -> str:
    amounts = Amounts(us=(units or result.project.report.units) == "us", plain=True)
    verdict = coloured(result.verdict.upper())
    no_size = " No size works." if sizes.no_size_works(result, amounts) else ""
    lines = [
        click.style(f"{result.title} ({result.project.structure.TITLE.lower()})", bold=True),
        f"{verdict}. {summary.tally(result)}{no_size}",
    ]
    if governing := summary.governing_text(result, amounts):
        lines.append(paragraph(governing, indent=""))
    if full:
        lines += _in_full(result, amounts)
    else:
        lines += _in_short(result, amounts)
    if result.margins:
        lines += _margins(result.margins, amounts)
    lines += _section("Any one of these changes clears every failure", sizes.remedies(result, amounts))
    if options := sizes.options(result, amounts):
        lines += ["", table(sizes.OPTION_COLUMNS, options, right=(1, 3))]
    lines += ["", f"Verdict: {verdict}. {summary.headline(result, amounts)}"]
    return "\n".join(lines)


def _in_short(result: Assessment, amounts: Amounts) -> list[str]:
    """Each rule in its worst load case, and only what the reader must act on."""
    rows = summary.worst_rows(result)
    lines = _section("Sizes", _sizes_in_short(result, amounts))
    if rows:
        lines += ["", _checks(rows, ("Worst case", "Rule"), amounts)]
    rules_by_state: dict[str, list[str]] = {}
    for _, check in rows:
        if check.scenario:
            rules_by_state.setdefault(check.scenario, []).append(check.rule.id)
    states = [f"{amounts.say(state)}: {', '.join(rules)}." for state, rules in rules_by_state.items()]
    lines += _section("Figures that come from another state of the load case", states)
    lines += _section("Results", summary.results(result, amounts))
    lines += _section("Overrides", summary.overrides(result.rulebook, amounts))
    lines += _section("Given", summary.given(result, amounts))
    lines += _section("What to do next", next_steps(result, amounts))
    lines += _section("Warnings", [amounts.say(warning) for warning in result.warnings_to_act_on])
    return [
        *lines,
        "",
        "Each rule is shown in its worst load case. Add --full to see every case and failure mode.",
    ]


def _sizes_in_short(result: Assessment, amounts: Amounts) -> list[str]:
    """Those that were found. The many sizes of a whole design run on in one paragraph."""
    joint = result.joint
    lines = []
    if joint and joint.is_many:
        adopted = []
        for name in joint.values:
            sizing = result.sizing[name]
            text = f"{name} {amounts.size(sizing.adopted, sizing.kind)}"
            if sizing.at_bound and sizing.at_bound.end == "greatest":
                text += " (its maximum)"
            adopted.append(text.replace(" ", _NO_BREAK))
        lines.append(", ".join(adopted))
    else:
        for name, sizing in result.sizing.items():
            if not sizing.stated:
                lines.append(f"{name}: {sizes.sizing_text(sizing, amounts, alone=not joint)}")
    if joint and not (joint.is_many and joint.found):
        lines.append(sizes.joint_text(result, amounts))
    elif joint and (left_out := sizes.left_out_of_all(result, amounts)):
        lines.append(left_out)
    return lines


def _in_full(result: Assessment, amounts: Amounts) -> list[str]:
    lines = _sizes_in_full(result, amounts)
    for rule_set, rows in summary.groups(result):
        if rows:
            lines += ["", _checks(rows, ("Case", f"Rule ({rule_set.file.id})"), amounts)]
        else:
            lines += ["", f"No rule of {rule_set.file.id} applies."]
    modes = [f"{summary.MODE_STATUSES[status]}. {text}" for status, text in summary.modes(result, amounts)]
    lines += _section("Other states of the load cases", summary.scenarios(result, amounts))
    lines += _section("Failure modes", modes)
    lines += _section("Results", summary.results(result, amounts))
    lines += _section("Overrides", summary.overrides(result.rulebook, amounts))
    lines += _section("Given", summary.given(result, amounts))
    lines += _section("Why it fails", summary.remarks(result, "fail", amounts))
    lines += _section("Not checked", summary.remarks(result, "not_checked", amounts))
    lines += _section("Warnings", [amounts.say(warning) for warning in result.warnings])
    return lines


def _sizes_in_full(result: Assessment, amounts: Amounts) -> list[str]:
    lines = []
    parts = sizes.table(result, amounts)
    if parts:
        lines += ["", table(("Dimension", "Adopted", "Fixed by"), parts, right=(1,))]
    sentences = []
    for name, sizing in result.sizing.items():
        if sizing.stated or not parts:
            sentences.append(f"{name}: {sizes.sizing_text(sizing, amounts, alone=not result.joint)}")
    if result.joint:
        sentences.append(sizes.joint_text(result, amounts))
    return lines + _section("Sizes", sentences)


def _checks(rows: list[summary.Row], headings: tuple[str, str], amounts: Amounts) -> str:
    cells = []
    for case, check in rows:
        figures = amounts.value(check), amounts.limit(check), utilisation(check.utilisation)
        cells.append((case, check.rule.id, *figures, summary.status(check)))
    return table((*headings, "Value", "Limit", "Utilisation", "Status"), cells, right=(2, 3, 4))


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
