"""The project's inputs as they were typed, laid out for the report."""

from typing import NamedTuple

from markupsafe import Markup

from ..assessment import Assessment
from ..errors import dotted
from ..formulas.typeset import symbol
from ..parsing.fields import as_typed
from ..parsing.keys import Input, inputs
from ..parsing.numbers import Auto, Typed
from ..project.project import Project
from ..units import LENGTH
from .amounts import Amounts
from .working import Table


class Entry(NamedTuple):
    label: str
    symbol: Markup
    text: str


def _shown(item: Input, amounts: Amounts) -> str:
    """What was typed, with the unit that a bare number has, and its value in the report's units if those differ."""
    value = item.value
    if isinstance(value, tuple):
        return (
            "; ".join(f"({amounts.number(x, LENGTH)}, {amounts.number(z, LENGTH)})" for x, z in value)
            + f" {amounts.unit(LENGTH)}"
        )
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float) or item.measure is None:
        return str(value).upper() if len(str(value)) == 1 and item.key[-1] != "name" else str(value)
    kind = item.measure.kind_with(getattr(value, "unit", ""))
    typed = str(as_typed(value))
    shown = amounts.show(value, kind, 5)
    if not (isinstance(value, Typed) and (value.unit or ":" in typed)):
        unit = Amounts().unit(kind)
        typed += unit if unit in ("", "°") else f"\u00a0{unit}"
        same = not amounts.us or not any(kind.dimension)
    else:
        same = value.unit in ("%", amounts.unit(kind), kind.us_unit if amounts.us else kind.unit)
    return (typed if same else f"{typed} (=\u00a0{shown})") + ("" if item.stated else " (default)")


def _label(item: Input) -> str:
    if item.measure is None:
        return item.name.replace(".", ": ").replace("_", " ").capitalize()
    label = item.measure.label
    # One of several parts of a kind, such as a named cutoff, says which it is.
    owner = (
        dotted(item.key[1:-1]).replace(".", ", ").replace("_", " ").capitalize()
        if len(item.key) > 3 and item.key[2] != "piles"
        else ""
    )
    owner = "Berm" if item.key[1:2] == ("berm",) and "berm" not in label and not owner else owner
    return f"{owner}: {label[0].lower()}{label[1:]}" if owner else label


def entries(result: Assessment, amounts: Amounts) -> list[tuple[Entry, Entry | None]]:
    """The structure's inputs, in two columns."""
    found, wanted = [], ("structure", "water_unit_weight", "extent")
    for item in inputs(result.project):
        if item.key[0] not in wanted or item.name == "type":
            continue
        label = _label(item)
        if isinstance(item.value, Auto):
            text = f"auto: {amounts.show(result.sizing[item.name].adopted, result.sizing[item.name].kind)}"
        else:
            text = _shown(item, amounts)
        found.append(Entry(label, symbol(item.measure.symbol if item.measure else ""), text))
    half = (len(found) + 1) // 2
    return [(entry, next(iter(found[half + row :]), None)) for row, entry in enumerate(found[:half])]


def _listing(items: list[list[Input]], amounts: Amounts, note: str = "") -> Table:
    """A row for each item, and a column for each key that any of them states."""
    order = sorted(
        {item.key: item for row in items for item in row}.values(), key=lambda item: item.key != ("name",)
    )
    rows = [{item.key: _shown(item, amounts) for item in row} for row in items]
    header = [(_heading(item), False) for item in order]
    return Table(header, [[row.get(item.key, "") for item in order] for row in rows], [], note)


def _heading(item: Input) -> str:
    if item.key[0] == "aquifers":
        return f"Level in {item.key[1]}"
    if item.measure and item.measure.symbol:
        return Markup("{}, {}").format(item.measure.label, symbol(item.measure.symbol))
    return item.measure.label if item.measure else dotted(item.key).replace("_", " ").capitalize()


def listings(project: Project, amounts: Amounts) -> list[tuple[str, Table]]:
    def stated(model: object, name: str = "") -> list[Input]:
        named = [Input(("name",), name, None, True)] if name else []
        return [
            *named,
            *(item for item in inputs(model) if item.stated and item.key[0] not in ("loads", "given")),
        ]

    loads = [
        [Input(("case",), case.name, None, True), *stated(load)]
        for case in project.cases
        for load in case.loads
    ]
    given = [
        [
            Input(("case",), case.name, None, True),
            Input(("quantity",), name, None, True),
            Input(("as typed",), str(as_typed(text)), None, True),
        ]
        for case in project.cases
        for name, text in case.given.items()
    ]
    cases = [[item for item in stated(case) if item.key[0] != "flow_net"] for case in project.cases]
    groups = {
        "Layers, from the top": [stated(layer) for layer in project.layers],
        "Load cases": cases if any(len(row) > 1 for row in cases) else [],
        "Listed loads": loads,
        "Given values, which replace those computed": given,
        "Points": [stated(point, name) for name, point in project.points.items()],
        "Bounds for sizing": [stated(search, name) for name, search in project.sizing.items()],
    }
    return [(title, _listing(rows, amounts)) for title, rows in groups.items() if rows]
