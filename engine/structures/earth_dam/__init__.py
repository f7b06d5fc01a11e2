"""An earth dam or levee. x runs from the upstream toe."""

import math
from collections.abc import Iterator

from ...errors import Problem
from ...geometry import Point
from ...mechanics import blanket, dam_formulas, hand_net, underseepage
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.scenario import Scenario
from ...site.cases import Case
from ...site.ground import Ground
from ...site.site import Site
from ...site.soils import Layer
from ..site_checks import SECTION_KEYS, aquifer_problems, section_problems, tailwater_problems
from ..structure import Reach
from ..walls import broken_skin, wall_reach
from . import quantities, section
from .inputs import EarthDamInputs


class EarthDam(EarthDamInputs):
    TITLE = "Earth dam"
    TERMS = quantities.TERMS
    WORDS = {
        "base": ("impervious", "layers"),
        "loss": ("unlimited", "limited"),
        "gradings": ("none", "stated"),
        "drainage": ("none", "ungraded", "graded"),
        **underseepage.WORDS,
    }
    RESULTS = (
        "seepage",
        "total_seepage",
        "exit_level",
        *dam_formulas.RESULTS,
        *blanket.RESULTS,
        *hand_net.RESULTS,
    )
    HEADLINES = ("seepage", "total_seepage", "exit_level")
    USES = SECTION_KEYS - {"tailwater"} | {"optional tailwater"}
    SOLVES = True
    DEAR = True
    REMEDIES = ("drain.length", "cutoff.depth", "berm.width", "berm.thickness")

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        """Rock with no k, and nothing else, is the impervious base that a dam has with no layers."""
        return Ground(
            () if all(layer.is_impervious for layer in layers) else layers, self.base_level, self.every_zone
        )

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        return broken_skin(site.ground, -1e-6, self.base_level)

    def tips(self) -> dict[str, Point]:
        return {"the cutoff": (self.cutoff.at, self.base_level - self.cutoff.depth)} if self.cutoff else {}

    def optional(self) -> tuple[str, ...]:
        return "length", "allowable_loss", "drain.grading.*"

    def problems(self, site: Site) -> Iterator[Problem]:
        shape = section.embankment(self)
        toe = shape.toe
        if self.berm and self.berm.thickness >= self.height:
            yield Problem(
                ("structure", "berm", "thickness"),
                "is not below the crest. Check it against the height of the dam.",
            )
        ends = (0, toe) if math.isnan(toe) else (shape.surface[0][0], shape.surface[-1][0])
        yield from section_problems(site, *ends)
        yield from tailwater_problems(site, self.base_level)
        yield from aquifer_problems(site, Exit.open(site, toe, self.base_level, 1))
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
        drain = (
            ["The drain carries all that reaches it, and stands at the tailwater level."]
            if self.drain
            else []
        )
        return [
            "Rapid drawdown, cracking and erosion along conduits are not considered.",
            "Flow is steady and obeys Darcy's law. Above the phreatic line it is unsaturated, "
            "in each soil that has van Genuchten's curve."
            if any(soil.van_genuchten for soil in (self.fill, *self.every_zone, *site.layers))
            else "Flow is steady and obeys Darcy's law. None passes above the phreatic line: "
            "there is no capillary fringe.",
            *["A berm counts at its stated unit weight, above the water too."]
            * bool(section.embankment(self).berms),
            "The dam stands on the layers listed."
            if site.layers
            else "The dam stands on an impervious base.",
            *drain,
        ]

    def reach(self, name: str, site: Site) -> Reach:
        if name == "drain.length":
            return Reach(0.1, self.height * self.downstream_slope + self.crest_width)
        if name == "berm.width":
            return Reach(1, 500, material=2)
        if name == "berm.thickness":
            return Reach(
                0.3,
                0.7 * self.height if self.height > 0 else 10,
                material=4 * self.height if self.height > 0 else 20,
            )
        if name == "cutoff.depth" and self.cutoff:
            return wall_reach(site, [self.cutoff.at], self.base_level)
        return Reach(0.1, 0.9 * self.height) if name == "drain.height" else Reach(0.5, 200)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        return "headwater", sheet.value("tailwater") + 0.02 * self.height, self.base_level + self.height


TYPE = EarthDam
