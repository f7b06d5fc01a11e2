"""The sections of the reference problems, which the tests and benchmarks share."""

import math
from dataclasses import replace

from seepcheck.geometry import Line
from seepcheck.seepage.cross_section import CrossSection, Inclusion, Stratum, Stretch, Wall


def layers(*soils: tuple[float, float]) -> tuple[Stratum, ...]:
    """Level isotropic layers from (depth of the bottom, k); an infinite depth is deep ground."""
    return tuple(Stratum(None if depth == math.inf else ((0, -depth),), k, k) for depth, k in soils)


def wall(depth: float, strata: tuple[Stratum, ...]) -> CrossSection:
    """A wall at x = 0 in ground that is level at z = 0."""
    surface = Stretch(((0, 0),), "upstream"), Stretch(((0, 0),), "downstream")
    return CrossSection(surface, strata, walls=(Wall(0, 0, -depth),))


def floor(length: float, strata: tuple[Stratum, ...]) -> CrossSection:
    return CrossSection(_surface(((0, 0),), ((length, 0),)), strata)


def tilted_floor(length: float, thickness: float, degrees: float) -> CrossSection:
    """A floor on a long layer, the whole turned about the floor's upstream edge."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def line(below: float, *distances: float) -> Line:
        return tuple((along * cos - below * sin, -along * sin - below * cos) for along in distances)

    first, last = -12 * thickness, length + 12 * thickness
    base = Stratum(line(thickness, first - 2 * thickness, last + 2 * thickness), 1, 1)
    upstream, downstream = line(0, first, 0), line(0, length, last)
    return CrossSection(_surface(upstream, downstream), (base,), left=upstream[0][0], right=downstream[-1][0])


def dart() -> CrossSection:
    """A bank whose mirror image swaps its open and sealed sides, so that its flow is exactly k H."""
    angle = math.radians(20)
    crest, notch = (10 * math.cos(2 * angle), 10 * math.sin(2 * angle)), (8, 8 * math.tan(angle))
    return CrossSection(_surface(((0, 0), crest), (notch, (10, 0))), layers((0, 1)), left=0, right=10)


def well(outer: float, inner: float, thickness: float) -> CrossSection:
    """A confined aquifer between two cylinders, about the axis x = 0."""
    surface = _surface(((-outer, -thickness), (-outer, 0)), ((-inner, 0), (-inner, -thickness)))
    return CrossSection(surface, layers((thickness, 1)), left=-outer, right=0, axisymmetric=True)


def disc(radius: float, sealed_to: float) -> CrossSection:
    """A round opening in a wide seal on deep ground, about the axis x = 0."""
    surface = _surface(((-sealed_to, 0),), ((-radius, 0),))
    return CrossSection(surface, layers((math.inf, 1)), right=0, axisymmetric=True)


def dam(height: float, crest: float, slope: float) -> CrossSection:
    """Uniform fill on an impervious base at z = 0, with its upstream toe at x = 0."""
    run = slope * height
    surface = _surface(((0, 0), (run, height)), ((run + crest, height), (2 * run + crest, 0)))
    return CrossSection(surface, layers((0, 1)), left=0, right=2 * run + crest)


def levee() -> CrossSection:
    return replace(dam(25, 12, 2), drains=(((85, 0), (112, 0)),))


def zoned_dam(core: float = 1e-3) -> CrossSection:
    return replace(dam(25, 12, 2), zones=(Inclusion(((46, 0), (66, 0), (59, 25), (53, 25)), core, core),))


def kozeny_dam(headwater: float, flow: float) -> CrossSection:
    """The upstream face is an equipotential of Kozeny's solution, whose focus is the drain's end at x = 0."""
    shares = [step / 32 for step in range(33)]
    face = tuple((((flow * share) ** 2 - headwater**2) / (2 * flow), headwater * share) for share in shares)
    surface = _surface(face, ((2 * flow, headwater), (2 * flow, 0)))
    return CrossSection(
        surface, layers((0, 1)), drains=(((0, 0), (2 * flow, 0)),), left=face[0][0], right=2 * flow
    )


def _surface(upstream: Line, downstream: Line) -> tuple[Stretch, ...]:
    sealed = Stretch((upstream[-1], downstream[0]), "sealed")
    return Stretch(upstream, "upstream"), sealed, Stretch(downstream, "downstream")
