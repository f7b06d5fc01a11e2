"""What sizing needs to know of a cofferdam."""

import math
from collections.abc import Iterator

from ...case_sheet import CaseSheet
from ...formulas.defaults import default
from ...section.parts import Piles
from ...site.site import Site
from ...units import AREA, AREA_PER_LENGTH, VOLUME, VOLUME_PER_LENGTH
from ..sizing_guide import Alternative, Follows, Material, Reach, SizingGuide, wall_reach
from . import remedies
from .inputs import CofferdamInputs


class CofferdamGuide(SizingGuide[CofferdamInputs]):
    REMEDIES = dict.fromkeys(
        ("embedment", "plug.thickness", "plug.piles.count", "plug.piles.length", "filter.thickness"), ()
    )
    LEAST_SIZES = "Strength is not assessed, so sizing keeps a seal on piles to a minimum thickness."

    def reach(self, name: str, site: Site) -> Reach:
        """A figure that depends on an `auto` is NaN."""
        pit = self.structure
        if name == "embedment":
            return self._embedment_reach(site)
        if name == "width":
            return Reach(high=pit.length or math.inf)
        if name == "blanket.length":
            return Reach(0)
        if pit.piles and name == "plug.piles.count":
            return self._pile_count_reach(pit.piles)
        if name == "filter.width" and not math.isnan(pit.width):
            return Reach(high=pit.width / 2)
        if name.endswith("thickness") and pit.formation is not None:
            return self._lining_reach(name, site, pit.formation)
        return Reach()

    def _embedment_reach(self, site: Site) -> Reach:
        pit = self.structure
        floor = pit.floor
        if pit.plug and math.isnan(floor):
            floor = pit.plug.top or 0
        far_wall = 0 if math.isnan(pit.width) else pit.width
        return wall_reach(site, [0, far_wall], floor)

    def _pile_count_reach(self, piles: Piles) -> Reach:
        """Up to as many as fit at the usual spacing."""
        fitting = self.structure.area / (default("pile_spacing") * piles.breadth) ** 2
        return Reach(1, max(math.floor(fitting), 2) if fitting > 0 else math.inf)

    def _lining_reach(self, name: str, site: Site, formation: float) -> Reach:
        """A plug or a filter on a fixed formation does not fill the pit.

        It stays below the bed outside. Where the pit is hardly dug into the bed, it stays below the water.
        """
        pit = self.structure
        lining = pit.plug or pit.filter
        if lining and not math.isnan(lining.thickness):
            return Reach()  # As a remedy it is dug in.
        highest_water = max(case.headwater or 0 for case in site.cases)
        for level in (pit.outside_bed, highest_water):
            if level - formation > 1:
                return Reach(high=level - formation)
        return Reach()

    def limited_as(self, name: str) -> str:
        """A drained plug is only ballast, as a filter is."""
        plug = self.structure.plug
        return "filter.thickness" if name == "plug.thickness" and plug and plug.drained else name

    def least_sizes(self, site: Site) -> dict[str, float]:
        return {"plug.thickness": default("least_seal")} if self.structure.piles else {}

    def materials(self, sheet: CaseSheet) -> list[Material]:
        """The walls count from the bed outside."""
        pit = self.structure
        width, length = pit.plan
        reach = pit.blanket.length if pit.blanket else 0
        if pit.shape == "long":
            perimeter, floor, blanket = 2.0, width, 2 * reach
        elif pit.shape == "circular":
            perimeter, floor, blanket = math.pi * width, pit.area, math.pi * reach * (width + reach)
        else:
            perimeter, floor, blanket = (
                2 * (width + length),
                pit.area,
                2 * reach * (width + length + 2 * reach),
            )
        area, volume = (AREA_PER_LENGTH, VOLUME_PER_LENGTH) if pit.shape == "long" else (AREA, VOLUME)
        found = [Material("wall", perimeter * (pit.outside_bed - pit.floor + pit.embedment), area)]
        found.append(Material("floor", floor, area))
        if pit.plug:
            found.append(Material("plug", floor * pit.plug.thickness, volume))
        if pit.piles:
            section = pit.piles.breadth**2 * (math.pi / 4 if pit.piles.diameter else 1)
            pile_length = pit.piles.length or default("usual_pile_length")
            found.append(Material("piles", pit.piles.count * section * pile_length, volume))
        if pit.filter:
            covered = min(perimeter * (pit.filter.width or math.inf), floor)
            found.append(Material("filter", covered * pit.filter.thickness, volume))
        if pit.blanket:
            found.append(Material("blanket", blanket, area))
        return found

    def reshapes_flow(self, name: str) -> bool:
        if name == "plug.thickness":
            return self.structure.formation is None
        return name in ("embedment", "width", "blanket.length")

    def follower(self, name: str) -> Follows | None:
        if name.endswith("thickness") and self.structure.formation is not None:
            return Follows("formation", -1, "So that its top keeps its level, formation becomes {:.6g} m.")
        return None

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        return remedies.alternatives(self.structure, site)
