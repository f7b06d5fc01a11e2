"""The usual cures for a pit that fails. Each keeps the level of the floor that is worked from."""

from collections.abc import Iterator

from ...formulas.defaults import default
from ...section.parts import Filter
from ...site.cases import Case
from ...site.site import Site
from ..sizing_guide import Alternative, Reach, wall_reach
from ..structure import Structure
from .inputs import CofferdamInputs, Plug


def alternatives(pit: CofferdamInputs, site: Site) -> Iterator[Alternative]:
    laid = pit.plug or pit.filter
    working_level = pit.floor + (laid.thickness if laid else 0)
    plug_weight = pit.plug.unit_weight if pit.plug else default("plug_weight")
    filter_weight = pit.filter.unit_weight if pit.filter else default("filter_weight")

    def changed(**update: object) -> tuple[Structure, tuple[Case, ...]]:
        return pit.model_copy(update=update), site.cases

    def deeper(embedment: float) -> tuple[Structure, tuple[Case, ...]]:
        return changed(embedment=embedment)

    def plugged(thickness: float) -> tuple[Structure, tuple[Case, ...]]:
        seal = Plug.model_construct(unit_weight=plug_weight, drained=False)
        if pit.plug and pit.sealed:
            seal = pit.plug
        plug = seal.model_copy(update={"thickness": thickness, "top": working_level})
        return changed(plug=plug, filter=None, formation=None)

    def loaded(thickness: float) -> tuple[Structure, tuple[Case, ...]]:
        filter = Filter.model_construct(thickness=thickness, unit_weight=filter_weight)
        return changed(filter=filter, plug=None, formation=round(working_level - thickness, 9))

    def drawn_down(depth: float) -> tuple[Structure, tuple[Case, ...]]:
        cases = []
        for case in site.cases:
            cases.append(case.model_copy(update={"tailwater": min(case.tailwater or 0, pit.floor - depth)}))
        return pit.model_copy(update={"pumping": "wells"}), tuple(cases)

    plug = Alternative(
        "plug", f"A sealed plug of {plug_weight:.4g} kN/m3, of thickness", "plug.thickness", Reach(), plugged
    )
    if pit.sealed:
        yield plug
        return
    walls = wall_reach(site, [0, pit.width], pit.floor)._replace(low=pit.embedment)
    yield Alternative("wall", "Deeper walls, with an embedment of", "embedment", walls, deeper)
    yield plug
    yield Alternative(
        "filter", f"A filter of {filter_weight:.4g} kN/m3, of thickness", "filter.thickness", Reach(), loaded
    )
    wells = Reach(default("veneer_depth"), 0.8 * pit.embedment)
    yield Alternative(
        "drawdown", "Wells, holding the water below the formation by", "drawdown", wells, drawn_down
    )
