"""The section of an excavation."""

from ...section.aquifers import water_of
from ...section.section import Cut, Lining, Section
from ...site.cases import Case
from ...site.ground import Ground, Slice
from ...site.site import Site
from ...site.soils import Layer
from .inputs import ExcavationInputs


def section_of(cut: ExcavationInputs, site: Site, case: Case) -> Section:
    main_aquifer = next((piece.layer.name for piece in aquifers_under(site.ground, cut.floor)), "")
    return Section(
        site.ground,
        site.extent,
        water_of(site.ground, case)._replace(main_aquifer=main_aquifer, drawdown=cut.drawdown),
        surface=((0.0, cut.ground_level), (0.0, cut.floor)),
        lining=_slab(cut),
        cut=Cut(flood=cut.ground_level, over_dig=cut.over_dig or 0),
    )


def _slab(cut: ExcavationInputs) -> Lining | None:
    """One of no thickness weighs nothing and seals nothing, but may still keep the cut flooded."""
    slab = cut.slab
    if slab is None:
        return None
    sealed = None if slab.drained is None else not slab.drained
    return Lining(
        "Slab",
        slab.thickness,
        slab.unit_weight,
        is_concrete=True,
        sealed=sealed if slab.thickness else False,
        under_water=slab.under_water,
    )


def aquifers_under(ground: Ground, level: float) -> list[Slice]:
    """The layers that are marked as aquifers."""
    return [
        piece for piece in ground.column(0, level) if isinstance(piece.layer, Layer) and piece.layer.aquifer
    ]
