"""The loads that still water puts on a plain rectangular base. Its levels are from the underside."""

from ...case_sheet import CaseSheet
from ...formulas.quantity import ZERO, Quantity, Symbol
from ...formulas.sheet import Definitions
from ...section.body import Plane
from ...units import LENGTH
from .forces import Force
from .lifted_heel import Gap

_HEADWATER = Symbol("y_u", LENGTH, "Depth of the headwater")
_TAILWATER = Symbol("y_d", LENGTH, "Depth of the tailwater")


class PlainBaseLoads:
    plane = Plane()

    def __init__(self, sheet: CaseSheet) -> None:
        self.sheet = sheet

    def quantities(self) -> Definitions:
        base = self.sheet.section.base
        assert base is not None and base.size is not None
        return {
            "base_length": Quantity(float(base.size[0]), "input"),
            "base_width": Quantity(float(base.size[1]), "input"),
            "standing_water": ZERO,
        }

    def _depths(self) -> tuple[Quantity, Quantity]:
        return _HEADWATER(max(self.sheet.value("headwater"), 0)), _TAILWATER(
            max(self.sheet.value("tailwater"), 0)
        )

    def forces(self) -> list[Force]:
        """Still water against both ends, and uplift that varies evenly between them."""
        if self.sheet.section.is_dry:
            return []
        up, down = self._depths()

        def work(text: str) -> Quantity:
            return self.sheet.work(text, up=up, down=down)

        from_upstream = work("-water_unit_weight * up * base_area / 2")
        from_downstream = work("-water_unit_weight * down * base_area / 2")
        return [
            Force("Uplift from upstream", from_upstream, work("base_length / 3"), under=True),
            Force("Uplift from downstream", from_downstream, work("2 * base_length / 3"), under=True),
            Force(
                "Headwater", work("water_unit_weight * up^2 / 2 * base_width"), work("up / 3"), "horizontal"
            ),
            Force(
                "Tailwater",
                work("-water_unit_weight * down^2 / 2 * base_width"),
                work("down / 3"),
                "horizontal",
            ),
        ]

    def gap(self) -> Gap | None:
        sheet = self.sheet
        if sheet.section.is_dry:
            return None
        up, down = self._depths()
        upstream = up.value >= down.value
        size = sheet.work("-water_unit_weight * y * base_area", y=up if upstream else down)
        flooded = Force("Water under the lifted edge", size, sheet.work("base_length / 2"), under=True)
        return Gap([flooded], sheet.water * abs(up.value - down.value), upstream)
