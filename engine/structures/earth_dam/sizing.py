"""What sizing needs to know of an earth dam."""

import math
from collections.abc import Iterator

from ...case_sheet import CaseSheet
from ...geometry import area_and_centre
from ...site.site import Site
from ...units import AREA_PER_LENGTH, LENGTH_PER_LENGTH, VOLUME_PER_LENGTH
from ..sizing_guide import Alternative, Material, Reach, SizingGuide, wall_reach
from . import wells
from .inputs import EarthDamInputs
from .section import embankment_of


class EarthDamGuide(SizingGuide[EarthDamInputs]):
    REMEDIES = dict.fromkeys(
        ("drain.length", "cutoff.depth", "berm.width", "berm.thickness", "relief_wells.spacing"), ()
    )
    PURPOSE = ("height",)

    def reach(self, name: str, site: Site) -> Reach:
        """A limit that depends on an `auto` is NaN, and is left out."""
        dam = self.structure
        if name == "cutoff.depth" and dam.cutoff:
            return wall_reach(site, [dam.cutoff.at], dam.base_level)
        if name == "relief_wells.spacing":
            return Reach(greatest=True)
        highest = {
            "drain.length": dam.height * dam.downstream_slope + dam.crest_width,
            "drain.height": 0.9 * dam.height,
            "berm.thickness": 0.7 * dam.height,
        }.get(name, math.nan)
        return Reach() if math.isnan(highest) else Reach(high=highest)

    def materials(self, sheet: CaseSheet) -> list[Material]:
        dam = self.structure
        mean_width = dam.crest_width + dam.height * (dam.upstream_slope + dam.downstream_slope) / 2
        found = [Material("fill", mean_width * dam.height, VOLUME_PER_LENGTH)]
        if dam.berm:
            area = abs(area_and_centre(dam.every_zone[-1].outline)[0])
            found.append(Material("berm", area, VOLUME_PER_LENGTH))
        if dam.drain and dam.drain.height:
            found.append(Material("drain", dam.drain.length * dam.drain.height / 2, VOLUME_PER_LENGTH))
        elif dam.drain:
            found.append(Material("drain", dam.drain.length, AREA_PER_LENGTH))
        if dam.cutoff:
            found.append(Material("cutoff", dam.cutoff.depth, AREA_PER_LENGTH))
        if line := sheet.section.wells:
            drilled = dam.base_level - line.screened.bottom
            found.append(Material("well", drilled / line.wells.spacing, LENGTH_PER_LENGTH))
        return found

    def alternatives(self, site: Site) -> Iterator[Alternative]:
        return wells.as_a_remedy(self.structure, embankment_of(self.structure, site), site)

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float]:
        dam = self.structure
        return "headwater", sheet.value("tailwater") + 0.02 * dam.height, dam.base_level + dam.height
