"""The shape of an earth dam, as its mechanisms are handed it."""

from collections.abc import Iterator
from itertools import pairwise

from ...formulas.defaults import default
from ...geometry import level_at, spans
from ...mechanics.cover import caps
from ...mechanics.embankment import Embankment
from ...seepage.cross_section import Wall
from ...site.ground import Ground
from ...site.soils import FILL, NamedSoil
from .inputs import EarthDamInputs


def embankment(dam: EarthDamInputs) -> Embankment:
    base, walls = float(dam.base_level), list[Wall]()
    if cutoff := dam.cutoff:
        walls.append(Wall(cutoff.at, base if cutoff.top is None else cutoff.top, base - cutoff.depth))
    slopes = dam.upstream_slope, dam.downstream_slope
    return Embankment(
        base,
        dam.height,
        dam.crest_width,
        *slopes,
        NamedSoil.model_construct(name=FILL, **dict(dam.fill)),
        dam.drain,
        tuple(walls),
        dam.every_zone,
    )


def exit_length(dam: EarthDamInputs, ground: Ground, toe: float) -> float:
    """A longer mean would hide the worst of the toe, unless it is across a tight top stratum."""
    column = ground.column(toe + 1e-6, dam.base_level)
    stratum = next((dam.base_level - column[n].top for n in caps(column, default("strong_contrast"))), 0)
    return min(dam.exit_length, max(stratum, type(dam).model_fields["exit_length"].default))


def stray_zones(dam: EarthDamInputs, ground: Ground) -> Iterator[str]:
    """The solver sees only what lies within the dam and its layers."""
    outline = embankment(dam).surface
    for zone in dam.zones:
        xs = sorted({x for x, _ in (*zone.outline, *outline)})
        for x in (a + (b - a) * share for a, b in pairwise(xs) for share in (0.1, 0.5, 0.9)):
            base = ground.base(x) if ground.layers else dam.base_level
            if any(
                high > level_at(outline, x) + 0.01 or low < base - 0.01
                for low, high in spans(zone.outline, x)
            ):
                yield f"Part of the zone '{zone.name}' is above the surface or below the last layer, and is not used."
                break
