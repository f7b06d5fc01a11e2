"""The project's inputs as they were typed, laid out for the report."""

import math
from typing import Any, NamedTuple

from markupsafe import Markup
from pydantic import BaseModel

from ..assessment import Assessment
from ..errors import dotted
from ..formulas.quantity import Term
from ..formulas.sheet import find_term
from ..geometry import Line
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Auto, Typed
from ..parsing.survey_files import SurveyedLine
from ..project.project import Project
from ..project.surveys import surveyed_lines
from ..structures.vocabulary import given_name, read_given
from ..units import FRACTION, LENGTH, SLOPE, Kind, read_unit
from .symbols import Symbols
from .tables import Table
from .wording import Wording, capital

_MOST_COLUMNS = 7


class Entry(NamedTuple):
    label: str
    symbol: Markup
    text: str


def _shown(item: Input, words: Wording) -> str:
    """Its value in the report's units, after what was typed if that was in others."""
    value = item.value
    if isinstance(value, SurveyedLine):
        return f"{len(value)} points from {value.survey.named.label}"
    if isinstance(value, tuple):
        return _points(value, words)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float) or item.measure is None:
        return _word(item)
    if isinstance(value, Auto):
        sizing = words.result.sizing[item.name]
        return f"{words.size(sizing.adopted, sizing.kind)} (sized)"
    shown = _amount(value, item.measure.kind_with(getattr(value, "unit", "")), words)
    return shown if item.stated else f"{shown} (default)"


def _points(line: Line, words: Wording) -> str:
    points = "; ".join(f"({words.exactly(x, LENGTH)},\u00a0{words.exactly(z, LENGTH)})" for x, z in line)
    return f"{points}\u00a0{words.unit(LENGTH)}"


def _word(item: Input) -> str:
    """A name stays as it was typed. A choice from a list is written as words.

    A spillway's backfill cases are A, B and C, and its drains are a and b, as in their source.
    """
    text = str(item.value)
    if item.key in (("name",), ("case",)):
        return text
    if item.name == "backfill.case":
        return text.upper()
    return text.replace("_", " ")


def _amount(value: float, kind: Kind, words: Wording) -> str:
    if kind is FRACTION:
        return f"{100 * value:.6g}%"
    own = words.converted(value, kind)
    is_round = math.isclose(own, float(f"{own:.6g}"), rel_tol=1e-9)
    shown = words.show(value, kind, 6 if is_round else 0)
    if kind is SLOPE:
        shown = f"{shown}H:1V"
    # A number that a program gave a US project is written out in SI, which nobody typed.
    if not isinstance(value, Typed) or value.bare or not value.unit or words.result.project.units != "si":
        return shown
    typed = value.text.replace("m3", "m³").replace("t3", "t³")
    if kind is SLOPE:
        return f"{typed} (=\u00a0{shown})"
    if math.isclose(words.converted(read_unit(value.unit)[0], kind), 1):
        return shown
    return f"{typed} (=\u00a0{words.show(value, kind)})"


def _symbol(item: Input, symbols: Symbols) -> Markup:
    if not item.measure or not item.measure.symbol:
        return Markup("")
    value = item.value if isinstance(item.value, float) and not isinstance(item.value, Auto) else None
    return symbols(Term(item.measure.symbol, item.measure.kind, item.measure.label), value)


def _adopted(item: Input, result: Assessment) -> Input:
    return item._replace(value=result.sizing[item.name].adopted) if isinstance(item.value, Auto) else item


def _groups(result: Assessment) -> dict[str, dict[str | int, Any]]:
    """The parts of which a structure may have several, such as its cutoffs."""
    found = ((name, value) for name, value in result.project.structure if isinstance(value, dict | tuple))
    parts: dict[str, dict[Any, Any]] = {
        name: value if isinstance(value, dict) else dict(enumerate(value)) for name, value in found
    }
    return {name: own for name, own in parts.items() if all(isinstance(p, BaseModel) for p in own.values())}


def entries(result: Assessment, words: Wording, symbols: Symbols) -> list[list[Entry]]:
    """The structure's inputs, two to a row. A line of points has a row to itself."""
    short, long = list[Entry](), list[Entry]()
    wanted, apart = ("structure", "water_unit_weight", "extent"), _groups(result)
    for item in inputs(result.project):
        if item.key[0] in wanted and item.name != "type" and item.name.partition(".")[0] not in apart:
            entry = Entry(
                words.name(item.name), _symbol(_adopted(item, result), symbols), _shown(item, words)
            )
            (long if isinstance(item.value, tuple) else short).append(entry)
    half = (len(short) + 1) // 2
    return [*(short[row::half] for row in range(half)), *([entry] for entry in long)]


def _listing(items: list[list[Input]], words: Wording, symbols: Symbols, depth: int = 0) -> Table:
    """A row for each item, and a column for each key that any of them states. `depth` is that of their own keys."""
    by_key = {item.key[depth:]: item for row in items for item in row}
    order = sorted(by_key, key=lambda key: key[-1] not in ("name", "case"))
    rows = [
        {i.key[depth:]: _shown(i._replace(key=i.key[depth:]) if i.measure is None else i, words) for i in row}
        for row in items
    ]
    for item in (item for row in items for item in row):
        _symbol(_adopted(item, words.result), symbols)
    headings = [_heading(by_key[key], key, symbols) for key in order]
    cells: list[list[Markup | str]] = [[row.get(key, "") for key in order] for row in rows]
    if len(order) > _MOST_COLUMNS > len(rows):  # Many keys of a few items read better down the page.
        turned = [
            [heading, *column] for heading, column in zip(headings, zip(*cells, strict=True), strict=True)
        ]
        return Table([(cell, False) for cell in turned[0]], turned[1:])
    return Table([(heading, False) for heading in headings], cells)


def _heading(item: Input, key: tuple[object, ...], symbols: Symbols) -> Markup | str:
    if key[0] == "aquifers":
        return f"Level in '{key[1]}'"
    if item.measure and item.measure.symbol:
        return Markup("{}, {}").format(item.measure.label, _symbol(item._replace(value=None), symbols))
    return item.measure.label if item.measure else capital(str(key[-1]).replace("_", " "))


def _text(heading: str, value: str, *before: str | int) -> Input:
    """A cell of plain text, under a heading."""
    return Input((*before, heading), value, None, True)


def _stated(model: object, *key: str | int) -> list[Input]:
    """What the file gives for one item. Listed loads and given values have tables of their own."""
    return [item for item in inputs(model, key) if item.stated and item.key[0] not in ("loads", "given")]


def _part_rows(group: str, parts: dict[str | int, Any]) -> list[list[Input]]:
    rows = []
    for step, part in parts.items():
        row = _stated(part, "structure", group, step)
        if isinstance(step, str):
            row.insert(0, _text("name", step, "structure", group, step))
        rows.append(row)
    return rows


def _case_rows(project: Project) -> list[list[Input]]:
    """Empty if the load cases have nothing to show but their names."""
    rows = []
    for case in project.cases:
        rows.append([item for item in _stated(case) if item.key[0] != "flow_net"])
    return rows if any(len(row) > 1 for row in rows) else []


def _load_rows(project: Project) -> list[list[Input]]:
    return [[_text("case", case.name), *_stated(load)] for case in project.cases for load in case.loads]


def _given_rows(project: Project, words: Wording) -> list[list[Input]]:
    structure, is_us = type(project.structure), project.units == "us"
    digits = 6 if words.us == is_us else 0
    rows = []
    for case in project.cases:
        for key, typed in case.given.items():
            name = given_name(structure, key)
            if term := find_term(structure.VOCABULARY.terms, name):
                value = words.show(read_given(structure, name, typed, is_us), term.kind, digits)
                rows.append(
                    [_text("case", case.name), _text("quantity", words.name(name)), _text("value", value)]
                )
    return rows


def _flow_net_rows(project: Project) -> list[list[Input]]:
    rows = []
    for case in project.cases:
        if case.flow_net:
            counts = [item for item in inputs(case.flow_net) if item.key[0] != "drops"]
            rows.append([_text("case", case.name), *counts])
    return rows


def _survey_rows(project: Project, words: Wording) -> list[list[Input]]:
    """These lists are too long for a cell in the table of layers or zones."""
    rows = []
    for key, line in surveyed_lines(project).items():
        rows.append([_text("name", words.say(dotted(key))), _text("x and level", _points(line, words))])
    return rows


def listings(result: Assessment, words: Wording, symbols: Symbols) -> list[tuple[str, Table]]:
    """A titled table for each kind of input of which a project may have several."""
    project = result.project
    tables = []
    for name, parts in _groups(result).items():
        if parts:
            tables.append((capital(name), _listing(_part_rows(name, parts), words, symbols, depth=3)))
    groups = {
        "Layers, from the top": [_stated(layer) for layer in project.layers],
        "Surveyed points, as used in the calculation": _survey_rows(project, words),
        "Load cases": _case_rows(project),
        "Listed loads": _load_rows(project),
        "Given values, which replace those computed": _given_rows(project, words),
        "Flow nets drawn by hand": _flow_net_rows(project),
        "Points": [[_text("name", name), *_stated(point)] for name, point in project.points.items()],
        "Bounds for sizing": [
            [_text("name", words.name(name)), *_stated(search)] for name, search in project.sizing.items()
        ],
    }
    for title, rows in groups.items():
        if rows:
            tables.append((title, _listing(rows, words, symbols)))
    return tables
