"""The loads on a strip of a concrete body that stands on a floor: its weight, still water, and the uplift."""

from ...formulas.defaults import default
from ...formulas.quantity import ZERO, Quantity, Symbol
from ...formulas.sheet import Definitions
from ...section.body import Plane, concrete_weight_name, crest_of, halves, plane_of, require_one_thickness
from ...section.parts import Body
from ...units import LENGTH
from ..profile import PRESSURE_HERE
from .floor_pressure import FloorPressure, Thrust, strip_width
from .forces import Force, scaled
from .lifted_heel import Gap
from .strips import area_and_arm, strips_of, water_over

WORDS = {"earth_load": ("none", "unlisted")}

_DEPTH = Symbol("y", LENGTH, "Depth of the water against the body")
_FOOT = Symbol("y_0", LENGTH, "Height of the foot of that water above the base")
_RUN = Symbol("Δx", LENGTH, "Length of a stretch of the underside, in plan")
_FALL = Symbol("Δz", LENGTH, "Fall of a stretch of the underside")


class BodyLoads:
    def __init__(self, pressure: FloorPressure, body: Body) -> None:
        self.pressure = pressure
        self.body = body
        self.sheet = pressure.sheet
        self.profile = pressure.profile
        base = self.sheet.section.base
        self.plane = Plane() if base and base.on_level_plane else plane_of(self.profile)

    def words(self) -> dict[str, str]:
        """Soil that stands higher against one end pushes on it, by a pressure that only the user knows."""
        profile = self.profile
        upstream = profile.upstream_bed - profile.underside[0][1]
        downstream = profile.downstream_bed - profile.underside[-1][1]
        retained = min(upstream - downstream, profile.upstream_bed - profile.downstream_bed)
        is_listed = any((load.horizontal or 0) > 0 for load in self.sheet.case.loads)
        return {
            "earth_load": "unlisted" if retained > default("least_retained") and not is_listed else "none"
        }

    def quantities(self) -> Definitions:
        return {
            "base_length": "floor.length / cos(base_dip)" if self.plane.dip else "floor.length",
            "base_width": Quantity(
                strip_width(self.sheet.site.us), note="The loads are those on a strip of the weir."
            ),
            "standing_water": self._standing_water,
        }

    def _standing_water(self) -> Quantity:
        strips = water_over(
            halves(self.body.outline)[0], 0, self.profile.length, self.sheet.value("tailwater")
        )
        area, _ = area_and_arm(strips, "A_s", "the still water over the base")
        if area.value <= 0:
            return ZERO
        return self.sheet.work("water_unit_weight * A * base_width", A=area)

    def forces(self) -> list[Force]:
        sheet, floor = self.sheet, self.pressure.floor
        require_one_thickness(floor)
        crest = crest_of(floor, sheet.value("headwater"), sheet.value("tailwater"))
        area, arm = area_and_arm(strips_of(self.body.outline), "A_b", "the body")
        found = [
            Force("Body", sheet.work(f"{concrete_weight_name(floor)} * area * base_width", area=area), arm),
            self._water_on_top("headwater", "A_u", 0, crest),
            self._water_against("headwater"),
            self._water_on_top("tailwater", "A_d", crest, self.profile.length),
            self._water_against("tailwater"),
        ]
        under = self._under(self.pressure.thrusts, "Uplift")
        found += [force for force in under if not force.lifts]
        lifts = [force for force in under if force.lifts]
        if "uplift_force" in sheet.given:
            lifts = scaled(lifts, sheet["uplift_force"], -sheet.value("base_width"))
        return found + lifts

    def _water_on_top(self, water: str, symbol: str, start: float, end: float) -> Force:
        strips = water_over(halves(self.body.outline)[0], start, end, self.sheet.value(water))
        area, arm = area_and_arm(strips, symbol, f"the {water} on the body")
        weight = self.sheet.work("water_unit_weight * area * base_width", area=area)
        return Force(
            f"{water.capitalize()} on the body", weight, arm, "water" if area.value > 0 else "vertical"
        )

    def _water_against(self, water: str) -> Force:
        """Hydrostatic, from its level down to the end of the underside."""
        if water == "headwater":
            foot, sign = self.profile.underside[0][1], ""
        else:
            foot, sign = self.profile.underside[-1][1], "-"
        depth = _DEPTH(max(self.sheet.value(water) - foot, 0))
        thrust = self.sheet.work(f"{sign}water_unit_weight * y^2 / 2 * base_width", y=depth)
        arm = self.sheet.work("foot + y / 3", foot=_FOOT(foot - self.profile.lowest_level), y=depth)
        return Force(water.capitalize(), thrust, arm, "horizontal")

    def _under(self, thrusts: list[Thrust], name: str) -> list[Force]:
        """The upward and the sideways force on each stretch of the underside."""
        found = []
        for number, thrust in enumerate(thrusts, 1):
            face, (x, z) = thrust.face, thrust.centre
            mean = PRESSURE_HERE(Quantity(thrust.mean, error=thrust.error))
            # The arm's error is that of a pressure error gathered at one end of the face.
            arm_error = thrust.error / thrust.mean * face.run / 2 if thrust.mean else 0
            lift = self.sheet.work("-u * run * base_width", u=mean, run=_RUN(face.run))
            found.append(Force(f"{name}, stretch {number}", lift, Quantity(x, error=arm_error), under=True))
            push = self.sheet.work("u * fall * base_width", u=mean, fall=_FALL(face.start[1] - face.end[1]))
            height = Quantity(z - self.profile.lowest_level)
            found.append(Force(f"Water under stretch {number}", push, height, "horizontal", under=True))
        return found

    def gap(self) -> Gap:
        """The gap leads past any upstream cutoff. The pressure at the toe stays as it was."""
        whole = [self.pressure.thrust(face, "whole") for face in self.profile.faces]
        flooded = [
            force for force in self._under(whole, "Headwater under the lifted heel") if force.size.value
        ]
        return Gap(flooded, whole[-1].stations[-1].pressure - self.pressure.thrusts[-1].stations[-1].pressure)
