"""An earth dam or levee. x runs from the upstream toe."""

import math
from collections.abc import Iterator

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import vocabulary_of
from ...errors import Problem
from ...figures import Figure, Window
from ...section.embankment import Embankment
from ...section.section import Section
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer, Zone
from ..site_checks import (
    SECTION_KEYS,
    aquifer_problems,
    section_problems,
    tailwater_problems,
)
from . import drawing, wells
from .inputs import EarthDamInputs
from .section import embankment_of, section_of
from .sizing import EarthDamGuide

_NOT_BELOW_THE_CREST = "is not below the crest. Check it against the height of the dam."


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
        if self.berm and self.berm.thickness >= self.height:
            yield Problem(("structure", "berm", "thickness"), _NOT_BELOW_THE_CREST)
        if math.isnan(shape.toe):  # A dimension is auto, so only the upstream toe is known.
            yield from section_problems(site, 0, shape.toe)
        else:
            yield from section_problems(site, shape.surface[0][0], shape.surface[-1][0])
        yield from tailwater_problems(site, self.base_level)
        yield from aquifer_problems(site, shape.toe, self.base_level)
        yield from self._headwater_problems(site)
        yield from self._drain_problems(shape.toe)
        yield from self._cutoff_problems(shape.toe)
        if self.relief_wells:
            yield from wells.problems(self, self.relief_wells, shape, site)
        has_extent = site.extent.upstream is not None or site.extent.downstream is not None
        if has_extent and not site.layers:
            yield Problem(
                ("extent",),
                "sets the ends of the layers under a dam, but no layers are listed. "
                "Add the layers, or remove the extent if the base is impervious.",
            )
        for index, zone in enumerate(self.zones):
            if self._lies_outside(zone, shape, site):
                yield Problem(
                    ("structure", "zones", index, "outline"), "lies outside the dam. Check its x and levels."
                )

    def _headwater_problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if case.headwater is None:
                continue
            key = ("cases", index, "headwater")
            if case.headwater > self.base_level + self.height:
                yield Problem(key, "is above the crest. These checks do not cover an overtopped dam.")
            if case.headwater < self.base_level:
                yield Problem(key, "is below the base of the dam. Check it, or specify base_level.")

    def _drain_problems(self, toe: float) -> Iterator[Problem]:
        if not self.drain:
            return
        if self.drain.length >= toe:
            yield Problem(("structure", "drain", "length"), "reaches the reservoir. Shorten it.")
        if (self.drain.height or 0) >= self.height:
            yield Problem(("structure", "drain", "height"), _NOT_BELOW_THE_CREST)

    def _cutoff_problems(self, toe: float) -> Iterator[Problem]:
        if not self.cutoff:
            return
        if self.cutoff.at < 0 or self.cutoff.at > toe:
            yield Problem(
                ("structure", "cutoff", "at"), "is not under the dam. Measure x from the upstream toe."
            )
        if self.cutoff.top is not None and self.cutoff.top < self.base_level:
            yield Problem(("structure", "cutoff", "top"), "is below the base of the dam. Check its level.")

    def _lies_outside(self, zone: Zone, shape: Embankment, site: Site) -> bool:
        """Whether a zone is no part of the dam, of a berm or of the foundation."""
        xs = [x for x, _ in zone.outline]
        levels = [level for _, level in zone.outline]
        if min(levels) >= self.base_level + self.height:
            return True
        if not site.layers and max(levels) <= self.base_level:
            return True
        if site.layers and min(levels) < self.base_level:
            return False
        is_beyond_a_toe = max(xs) <= 0 or min(xs) >= shape.toe
        return is_beyond_a_toe and zone not in shape.berms

    def assumptions(self, site: Site) -> list[str]:
        found = ["Rapid drawdown, cracking and erosion along conduits are not considered."]
        if any(soil.van_genuchten for soil in (self.fill, *self.every_zone, *site.layers)):
            found.append(
                "Flow is steady and obeys Darcy's law. Unsaturated flow above the phreatic line is included "
                "for each soil that has a van Genuchten curve."
            )
        else:
            found.append(
                "Flow is steady and obeys Darcy's law. No water flows above the phreatic line: "
                "there is no capillary fringe."
            )
        if embankment_of(self, site).berms:
            found.append("A berm has its specified unit weight both above and below the water.")
        if site.layers:
            found.append("The dam stands on the layers listed.")
        else:
            found.append("The dam stands on an impervious base.")
        if self.drain:
            found.append(
                "The drain carries all the water that reaches it. Its water level is that of the tailwater."
            )
        if self.relief_wells:
            found += wells.ASSUMPTIONS
        return found


TYPE = EarthDam
GUIDE = EarthDamGuide
