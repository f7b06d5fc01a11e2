"""The shape of an earth dam, as its mechanisms are handed it."""

from ...mechanics.embankment import Embankment
from ...seepage.cross_section import Wall
from .inputs import EarthDamInputs


def embankment(dam: EarthDamInputs) -> Embankment:
    base, walls = float(dam.base_level), list[Wall]()
    if cutoff := dam.cutoff:
        walls.append(Wall(cutoff.at, base if cutoff.top is None else cutoff.top, base - cutoff.depth))
    slopes = dam.upstream_slope, dam.downstream_slope
    return Embankment(
        base, dam.height, dam.crest_width, *slopes, dam.fill, dam.zones, dam.drain, tuple(walls)
    )
