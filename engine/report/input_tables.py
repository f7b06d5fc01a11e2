"""The project's inputs as they were typed, laid out for the report."""

import math
from typing import Any, NamedTuple

from markupsafe import Markup
from pydantic import BaseModel

from ..assessment import Assessment
from ..formulas.quantity import Term
from ..formulas.sheet import find_term
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Auto, Typed
from ..structures.vocabulary import given_name, read_given
from ..units import FRACTION, LENGTH, SLOPE, read_unit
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
    if isinstance(value, tuple):
        points = "; ".join(f"({words.exactly(x, LENGTH)},\u00a0{words.exactly(z, LENGTH)})" for x, z in value)
        return f"{points}\u00a0{words.unit(LENGTH)}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float) or item.measure is None:
        free = item.key[-1] in ("name", "case") and len(item.key) == 1
        return (
            str(value)
            if free
            else str(value).upper()
            if len(str(value)) == 1
            else str(value).replace("_", " ")
        )
    if isinstance(value, Auto):
        sizing = words.result.sizing[item.name]
        return f"{words.size(sizing.adopted, sizing.kind)} (sized)"
    kind = item.measure.kind_with(getattr(value, "unit", ""))
    own = words.converted(value, kind)
    shown = words.show(value, kind, 6 if math.isclose(own, float(f"{own:.6g}"), rel_tol=1e-9) else 0)
    shown = f"{100 * value:.6g}%" if kind is FRACTION else f"{shown}H:1V" if kind is SLOPE else shown
    if isinstance(value, Typed) and not value.bare and value.unit and kind is not FRACTION:
        other = not math.isclose(words.converted(read_unit(value.unit)[0], kind), 1) or kind is SLOPE
        # A number that a program gave a US project is written out in SI, which nobody typed.
        shown = (
            f"{value.text.replace('m3', 'm³').replace('t3', 't³')} "
            f"(=\u00a0{shown if kind is SLOPE else words.show(value, kind)})"
            if other and words.result.project.units == "si"
            else shown
        )
    return shown + ("" if item.stated else " (default)")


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


def listings(result: Assessment, words: Wording, symbols: Symbols) -> list[tuple[str, Table]]:
    project = result.project

    def text(heading: str, value: str, *before: str | int) -> Input:
        return Input((*before, heading), value, None, True)

    def stated(model: object, *key: str | int) -> list[Input]:
        return [item for item in inputs(model, key) if item.stated and item.key[0] not in ("loads", "given")]

    tables = [
        (
            capital(name),
            _listing(
                [
                    [
                        *([text("name", step, "structure", name, step)] if isinstance(step, str) else []),
                        *stated(part, "structure", name, step),
                    ]
                    for step, part in parts.items()
                ],
                words,
                symbols,
                3,
            ),
        )
        for name, parts in _groups(result).items()
        if parts
    ]
    kind = type(project.structure)
    cases = [[item for item in stated(case) if item.key[0] != "flow_net"] for case in project.cases]
    groups = {
        "Layers, from the top": [stated(layer) for layer in project.layers],
        "Load cases": cases if any(len(row) > 1 for row in cases) else [],
        "Listed loads": [
            [text("case", case.name), *stated(load)] for case in project.cases for load in case.loads
        ],
        "Given values, which replace those computed": [
            [
                text("case", case.name),
                text("quantity", words.name(given_name(kind, name))),
                text("value", words.show(value, term.kind, 6 if words.us == (project.units == "us") else 0)),
            ]
            for case in project.cases
            for name, typed in case.given.items()
            for term in filter(None, [find_term(kind.VOCABULARY.terms, given_name(kind, name))])
            for value in [read_given(kind, given_name(kind, name), typed, project.units == "us")]
        ],
        "Flow nets drawn by hand": [
            [text("case", case.name), *(item for item in inputs(case.flow_net) if item.key[0] != "drops")]
            for case in project.cases
            if case.flow_net
        ],
        "Points": [[text("name", name), *stated(point)] for name, point in project.points.items()],
        "Bounds for sizing": [
            [text("name", words.name(name)), *stated(search)] for name, search in project.sizing.items()
        ],
    }
    return [*tables, *((title, _listing(rows, words, symbols)) for title, rows in groups.items() if rows)]
