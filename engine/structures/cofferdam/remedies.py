"""The usual cures for a pit that fails. Each keeps the level of the floor that is worked from."""

from collections.abc import Iterator
from functools import partial

from ...formulas.defaults import default
from ...section.parts import Filter
from ...site.cases import Case
from ...site.site import Site
from ..sizing_guide import Alternative, Reach, wall_reach
from ..structure import Structure
from .inputs import CofferdamInputs, Plug


def alternatives(pit: CofferdamInputs, site: Site) -> Iterator[Alternative]:
    def changed(**update: object) -> tuple[Structure, tuple[Case, ...]]:
        return pit.model_copy(update=update), site.cases

    def plugged(plug: Plug, thickness: float) -> tuple[Structure, tuple[Case, ...]]:
        top = pit.floor + (laid.thickness if (laid := pit.plug or pit.filter) else 0)
        return changed(
            plug=plug.model_copy(update={"thickness": thickness, "top": top}), filter=None, formation=None
        )

    def loaded(thickness: float) -> tuple[Structure, tuple[Case, ...]]:
        weight = pit.filter.unit_weight if pit.filter else default("filter_weight")
        filter = Filter.model_construct(thickness=thickness, unit_weight=weight)
        return changed(filter=filter, plug=None, formation=pit.floor)

    def drawn_down(depth: float) -> tuple[Structure, tuple[Case, ...]]:
        levels = ({"tailwater": min(case.tailwater or 0, pit.floor - depth)} for case in site.cases)
        cases = tuple(case.model_copy(update=level) for case, level in zip(site.cases, levels, strict=True))
        return changed(pumping="wells")[0], cases

    plain = Plug.model_construct(thickness=1.0, unit_weight=default("plug_weight"), drained=False)
    seal = pit.plug if pit.plug and pit.sealed else plain
    plug = Alternative("plug", "A sealed plug, of thickness", Reach(0.3, 30), partial(plugged, seal))
    if pit.sealed:
        yield plug
        return
    reach = wall_reach(site, [0, pit.width], pit.floor)._replace(low=pit.embedment)
    yield Alternative("wall", "Deeper walls, with an embedment of", reach, lambda x: changed(embedment=x))
    yield plug
    fill = max(pit.outside_bed - pit.floor, 3)
    yield Alternative("filter", "A filter over the floor, of thickness", Reach(0.3, fill), loaded)
    wells = Reach(default("veneer_depth"), 0.8 * pit.embedment)
    yield Alternative("drawdown", "Wells, holding the water below the formation by", wells, drawn_down)
