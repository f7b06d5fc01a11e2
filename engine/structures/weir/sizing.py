"""Where to look for the sizes of a weir."""

import math

from ...errors import Key
from ...parsing.keys import replaced
from ...section.floor import top_at
from ...site.site import Site
from ..sizing_guide import Reach, SizingGuide, wall_reach
from .inputs import WeirInputs
from .section import x_of


class WeirGuide(SizingGuide[WeirInputs]):
    REMEDIES = ("cutoffs.*.depth", "floor.thickness")
    SOLVES = True

    def reach(self, name: str, site: Site) -> Reach:
        weir = self.structure
        if name.startswith("cutoffs."):
            x = x_of(weir, weir.cutoffs[name.removeprefix("cutoffs.").removesuffix(".depth")])
            top = top_at(weir.floor.lower_face, x)
            return wall_reach(site, [x], weir.downstream_bed if math.isnan(top) else top)
        if name == "floor.length":
            fixed = [
                c.at for c in weir.cutoffs.values() if isinstance(c.at, float) and c.at != weir.floor.length
            ]
            lines = (*weir.floor.lower_face, *(weir.floor.upper_face or ()))
            return Reach(max(0.5, *fixed, *(x for x, _ in lines), weir.floor.crest_at or 0) + 0.01, 500)
        if name in ("blanket.length", "filter.width"):
            return Reach(0, 500)
        pervious = weir.downstream_bed - site.ground.base(0)
        spread = 1 if name != "floor.thickness" or math.isnan(weir.floor.length) else weir.floor.length
        return Reach(high=min(10, 0.9 * pervious), material=spread)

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
