"""What sizing needs to know of a weir."""

import math

from ...case_sheet import CaseSheet
from ...errors import Key
from ...formulas.defaults import default
from ...geometry import area_and_centre, between
from ...parsing.keys import replaced
from ...section.floor import top_at
from ...site.site import Site
from ...units import AREA_PER_LENGTH, VOLUME_PER_LENGTH
from ..sizing_guide import Material, Reach, SizingGuide, wall_reach
from .inputs import WeirInputs
from .section import x_of


class WeirGuide(SizingGuide[WeirInputs]):
    REMEDIES = dict.fromkeys(("cutoffs.*.depth", "floor.thickness"), ())
    LEAST_SIZES = (
        "The hydraulic jump is not assessed, so sizing keeps a minimum length of floor beyond the crest."
    )

    def reach(self, name: str, site: Site) -> Reach:
        weir = self.structure
        if name.startswith("cutoffs."):
            x = x_of(weir, weir.cutoffs[name.removeprefix("cutoffs.").removesuffix(".depth")])
            top = top_at(weir.floor.lower_face, x)
            return wall_reach(site, [x], weir.downstream_bed if math.isnan(top) else top)
        if name == "floor.length":
            return Reach(self._last_fixed_point() + 0.01)
        if name == "blanket.length":
            return Reach(0)
        if name == "floor.thickness":
            return Reach(high=0.9 * (weir.downstream_bed - site.ground.base(0)))
        return Reach()

    def _last_fixed_point(self) -> float:
        """The floor must reach past whatever does not move with its end."""
        floor = self.structure.floor
        xs = [floor.crest_at or 0]
        for cutoff in self.structure.cutoffs.values():
            if isinstance(cutoff.at, float) and cutoff.at != floor.length:
                xs.append(cutoff.at)
        for x, _ in (*floor.lower_face, *(floor.upper_face or ())):
            xs.append(x)
        return max(xs)

    def least_sizes(self, site: Site) -> dict[str, float]:
        head = max((case.headwater or 0) - (case.tailwater or 0) for case in site.cases)
        return {"floor.length": (self.structure.floor.crest_at or 0) + default("least_apron") * head}

    def materials(self, sheet: CaseSheet) -> list[Material]:
        weir = self.structure
        found = [self._floor()]
        if weir.cutoffs:
            found.append(Material("cutoff", sum(c.depth for c in weir.cutoffs.values()), AREA_PER_LENGTH))
        if weir.blanket:
            found.append(Material("blanket", weir.blanket.length, AREA_PER_LENGTH))
        if weir.filter:
            width = weir.filter.width or sheet.section.exit_depth / 2
            found.append(Material("filter", width * weir.filter.thickness, VOLUME_PER_LENGTH))
        return found

    def _floor(self) -> Material:
        floor = self.structure.floor
        if floor.upper_face is None:
            return Material("floor", floor.length, AREA_PER_LENGTH)
        outline = (
            between(floor.upper_face, 0, floor.length) + between(floor.lower_face, 0, floor.length)[::-1]
        )
        return Material("floor", abs(area_and_centre(outline)[0]), VOLUME_PER_LENGTH)

    def reshapes_flow(self, name: str) -> bool:
        weir = self.structure
        return not name.startswith("filter.") and (name != "floor.thickness" or weir.floor.underside is None)

    def released(self, key: Key) -> WeirInputs:
        """A cutoff at the end of the floor stays at its end."""
        weir = self.structure
        if key != ("floor", "length"):
            return weir
        for name, cutoff in self.structure.cutoffs.items():
            if x_of(weir, cutoff) == weir.floor.length:
                weir = replaced(weir, ("cutoffs", name, "at"), "end")
        return weir
