"""Where to look for the sizes of a cofferdam."""

import math
from collections.abc import Iterator

from ...formulas.defaults import default
from ...site.site import Site
from ..sizing_guide import Alternative, Reach, SizingGuide, wall_reach
from . import remedies
from .inputs import CofferdamInputs


class CofferdamGuide(SizingGuide[CofferdamInputs]):
    REMEDIES = ("embedment", "plug.thickness", "plug.piles.count", "plug.piles.length", "filter.thickness")
    SOLVES = True

    def reach(self, name: str, site: Site) -> Reach:
        pit = self.structure
        floor = (pit.plug.top or 0) if pit.plug and math.isnan(pit.floor) else pit.floor
        if name == "embedment":
            return wall_reach(site, [0, 0 if math.isnan(pit.width) else pit.width], floor)
        if name == "width":
            return Reach(0.5, pit.length or 200)
        if name == "blanket.length":
            return Reach(0, 200)
        if pit.piles and name == "plug.piles.count":
            most = pit.area / (default("pile_spacing") * pit.piles.breadth) ** 2
            section = pit.piles.breadth**2 * (pit.piles.length or 10) / pit.plan[1]
            return Reach(
                1, max(math.floor(most), 2) if most > 0 else 1000, material=section if section > 0 else 0.1
            )
        if name == "plug.piles.length":
            return Reach(1, 60)
        # Nothing is heaped higher than the water outside.
        room = max([pit.outside_bed, *(case.headwater or 0 for case in site.cases)]) - pit.floor
        if name == "filter.width":
            return Reach(high=100 if math.isnan(pit.width) else pit.width / 2)
        return Reach(
            default("least_seal") if pit.piles else 0.01,
            min(room, 30) if room > 1 and name.endswith("thickness") and pit.formation is not None else 30,
            material=1 if math.isnan(pit.width) else pit.width,
        )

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
