"""An earth dam or levee. x runs from the upstream toe."""

import math
from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from ..site_checks import (
    SECTION_KEYS,
    aquifer_problems,
    section_problems,
    tailwater_problems,
)
from . import drawing
from .inputs import EarthDamInputs
from .section import embankment_of, section_of
from .sizing import EarthDamGuide


class EarthDam(EarthDamInputs):
    TITLE = "Earth dam"
    VOCABULARY = vocabulary_of("embankment")
    USES = SECTION_KEYS - {"tailwater"} | {"optional tailwater"}

    def section(self, site: Site, case: Case) -> Section:
        return section_of(self, site, case)

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        return [drawing.cross_section(self, analysis, window)]

    def optional(self) -> tuple[str, ...]:
        return "length", "allowable_loss", "drain.grading.*"

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        """Rock with no k, and nothing else, is the impervious base that a dam has with no layers."""
        return Ground(
            () if all(layer.is_impervious for layer in layers) else layers, self.base_level, self.every_zone
        )

    def problems(self, site: Site) -> Iterator[Problem]:
        shape = embankment_of(self, site)
        toe = shape.toe
        if self.berm and self.berm.thickness >= self.height:
            yield Problem(
                ("structure", "berm", "thickness"),
                "is not below the crest. Check it against the height of the dam.",
            )
        ends = (0, toe) if math.isnan(toe) else (shape.surface[0][0], shape.surface[-1][0])
        yield from section_problems(site, *ends)
        yield from tailwater_problems(site, self.base_level)
        yield from aquifer_problems(site, toe, self.base_level)
        for index, case in enumerate(site.cases):
            key = ("cases", index, "headwater")
            if case.headwater is not None and case.headwater > self.base_level + self.height:
                yield Problem(key, "is above the crest. An overtopped dam is beyond these checks.")
            if case.headwater is not None and case.headwater < self.base_level:
                yield Problem(key, "is below the base of the dam. Check it, or state base_level.")
        if self.drain and self.drain.length >= toe:
            yield Problem(("structure", "drain", "length"), "reaches the reservoir. Shorten it.")
        if self.drain and (self.drain.height or 0) >= self.height:
            yield Problem(
                ("structure", "drain", "height"),
                "is not below the crest. Check it against the height of the dam.",
            )
        if self.cutoff and (self.cutoff.at < 0 or self.cutoff.at > toe):
            yield Problem(
                ("structure", "cutoff", "at"), "is not under the dam. x runs from the upstream toe."
            )
        if self.cutoff and self.cutoff.top is not None and self.cutoff.top < self.base_level:
            yield Problem(("structure", "cutoff", "top"), "is below the base of the dam. Check its level.")
        if not site.layers and (site.extent.upstream, site.extent.downstream) != (None, None):
            yield Problem(
                ("extent",),
                "bounds the layers under a dam, and there are none. Add them, unless the base is impervious.",
            )
        floor = -math.inf if site.layers else self.base_level
        for index, zone in enumerate(self.zones):
            xs, zs = zip(*zone.outline, strict=True)
            beside = (max(xs) <= 0 or min(xs) >= toe) and not (site.layers and min(zs) < self.base_level)
            if (
                min(zs) >= self.base_level + self.height
                or max(zs) <= floor
                or (beside and zone not in shape.berms)
            ):
                yield Problem(
                    ("structure", "zones", index, "outline"), "lies outside the dam. Check its x and levels."
                )

    def assumptions(self, site: Site) -> list[str]:
        found = ["Rapid drawdown, cracking and erosion along conduits are not considered."]
        if any(soil.van_genuchten for soil in (self.fill, *self.every_zone, *site.layers)):
            found.append(
                "Flow is steady and obeys Darcy's law. Above the phreatic line it is unsaturated, "
                "in each soil that has van Genuchten's curve."
            )
        else:
            found.append(
                "Flow is steady and obeys Darcy's law. None passes above the phreatic line: "
                "there is no capillary fringe."
            )
        if embankment_of(self, site).berms:
            found.append("A berm counts at its stated unit weight, above the water too.")
        if site.layers:
            found.append("The dam stands on the layers listed.")
        else:
            found.append("The dam stands on an impervious base.")
        if self.drain:
            found.append("The drain carries all that reaches it, and stands at the tailwater level.")
        return found


TYPE = EarthDam
GUIDE = EarthDamGuide
