"""Where to look for the sizes of a cofferdam."""

import math
from collections.abc import Iterator

from ...formulas.defaults import default
from ...section.parts import Piles
from ...site.site import Site
from ..sizing_guide import Alternative, Reach, SizingGuide, wall_reach
from . import remedies
from .inputs import CofferdamInputs


class CofferdamGuide(SizingGuide[CofferdamInputs]):
    REMEDIES = ("embedment", "plug.thickness", "plug.piles.count", "plug.piles.length", "filter.thickness")
    SOLVES = True

    def reach(self, name: str, site: Site) -> Reach:
        pit = self.structure
        if name == "embedment":
            return self._embedment_reach(site)
        if name == "width":
            return Reach(0.5, pit.length or 200)
        if name == "blanket.length":
            return Reach(0, 200)
        if pit.piles and name == "plug.piles.count":
            return self._pile_count_reach(pit.piles)
        if name == "plug.piles.length":
            return Reach(1, 60)
        if name == "filter.width":
            return Reach(high=100 if math.isnan(pit.width) else pit.width / 2)
        return self._lining_reach(name, site)

    def _embedment_reach(self, site: Site) -> Reach:
        """The floor and the width are NaN while the plug's thickness and the width are auto."""
        pit = self.structure
        floor = pit.floor
        if pit.plug and math.isnan(floor):
            floor = pit.plug.top or 0
        far_wall = 0 if math.isnan(pit.width) else pit.width
        return wall_reach(site, [0, far_wall], floor)

    def _pile_count_reach(self, piles: Piles) -> Reach:
        """Up to as many as fit at the usual spacing. A figure that depends on an auto is NaN, so not above 0."""
        pit = self.structure
        fitting = pit.area / (default("pile_spacing") * piles.breadth) ** 2
        most = max(math.floor(fitting), 2) if fitting > 0 else 1000
        material = piles.breadth**2 * (piles.length or 10) / pit.plan[1]
        return Reach(1, most, material=material if material > 0 else 0.1)

    def _lining_reach(self, name: str, site: Site) -> Reach:
        """A plug or a filter on a fixed formation is built no higher than the bed or the water outside."""
        pit = self.structure
        least = default("least_seal") if pit.piles else 0.01
        greatest = 30.0
        headwaters = [case.headwater or 0 for case in site.cases]
        room = max([pit.outside_bed, *headwaters]) - pit.floor
        if room > 1 and name.endswith("thickness") and pit.formation is not None:
            greatest = min(room, greatest)
        return Reach(least, greatest, material=1 if math.isnan(pit.width) else pit.width)

    def reshapes_flow(self, name: str) -> bool:
        pit = self.structure
        return name in ("embedment", "width", "blanket.length") or (
            name == "plug.thickness" and pit.formation is None
        )

    def stand_in(self) -> CofferdamInputs | None:
        if self.structure.length is None or self.structure.sealed:
            return None
        return self.structure.model_copy(update={"shape": "long", "length": None})

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        return remedies.alternatives(self.structure, site)
