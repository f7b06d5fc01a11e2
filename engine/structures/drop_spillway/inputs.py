"""The keys that describe a drop spillway."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from ... import units
from ...formulas.defaults import default
from ...parsing.fields import US_CUSTOMARY, Measure, Model, mistake, size, weight
from ...parsing.spelling import slug
from ...section.parts import Foundation
from ...units import FLOW, NUMBER, UNIT_WEIGHT
from ..structure import Structure


class Backfill(Model):
    case: Literal["a", "b", "c"]
    water_table: Literal["high", "low"] = "high"
    relative_permeability: Literal["greater", "equal", "less"] | None = None
    drain: Literal["a", "b", "none"] | None = None
    saturation_height: Annotated[
        float | None, size("Y_0", "Saturation line above the apron with no flow", zero=True, sizable=False)
    ] = None
    unit_weight: Annotated[float | None, weight("γ_m", "Unit weight of moist backfill", 8, 30)] = None
    saturated_unit_weight: Annotated[
        float | None, weight("γ_s", "Unit weight of saturated backfill", 12.5, 35)
    ] = None
    earth_pressure_coefficient: Annotated[
        float | None, Measure(NUMBER, "K", "Coefficient of earth pressure", 0.1, 3)
    ] = None

    @model_validator(mode="after")
    def _fixes_saturation_line(self) -> Self:
        if self.case != "a" and self.saturation_height is None:
            instead = "or specify saturation_height yourself."
            if self.relative_permeability is None:
                raise mistake("relative_permeability", f"is missing. Add greater, equal or less, {instead}")
            if self.drain in (None, "none") and (
                self.water_table == "high" or self.relative_permeability == "less"
            ):
                raise mistake(
                    "drain",
                    f"must be a or b, so that the saturation line can be read from the table. Add it, {instead}",
                )
        if self.unit_weight and self.saturated_unit_weight and self.saturated_unit_weight < self.unit_weight:
            raise mistake("saturated_unit_weight", "is below the moist unit_weight. Check both.")
        return self


class Concrete(Model):
    unit_weight: Annotated[float | None, weight("γ_c", "Unit weight of concrete", 12.5)] = None
    heel: Annotated[float | None, size("l_h", "Apron upstream of the headwall", zero=True)] = None
    headwall_thickness: Annotated[float | None, size("t_h", "Thickness of the headwall")] = None
    notch_depth: Annotated[float | None, size("h", "Height of the walls above the crest")] = None
    sidewall_thickness: Annotated[float | None, size("t_s", "Thickness of the sidewalls")] = None
    sidewall_end_height: Annotated[float | None, size("J", "Height of the sidewalls at the sill")] = None
    footing_width: Annotated[float | None, size("f", "Footing beyond each sidewall", zero=True)] = None
    cutoff_thickness: Annotated[float | None, size("t_c", "Thickness of the cutoff")] = None
    toe_wall_thickness: Annotated[float | None, size("t_t", "Thickness of the toe wall")] = None
    sill_thickness: Annotated[float | None, size("t_e", "Thickness of the end sill")] = None
    end_sill_height: Annotated[float | None, size("S", "Height of the end sill")] = None
    longitudinal_sill_height: Annotated[float | None, size("s_l", "Height of the longitudinal sills")] = None
    headwall_extension: Annotated[float | None, size("E", "Headwall extension, each side")] = None


def _all_auto(data: object) -> object:
    """`concrete: auto` leaves every dimension to sizing."""
    if isinstance(data, str) and slug(data) == "auto":
        us = US_CUSTOMARY.get()
        weight = default("concrete_weight", us=us)
        stated = f"{units.in_us_units(weight, UNIT_WEIGHT):g} pcf" if us else weight
        return {**dict.fromkeys(Concrete.model_fields, "auto"), "unit_weight": stated}
    return data


class DropSpillwayInputs(Structure):
    type: Literal["drop_spillway"] = "drop_spillway"
    discharge: Annotated[float, Measure(FLOW, "Q", "Design discharge", 1e-6, 1e5)]
    weir_length: Annotated[float, size("L", "Length of the weir")]
    drop: Annotated[float, size("F", "Drop, crest to top of sill", sizable=False)]
    apron_length: Annotated[float, size("B", "Whole length of the apron")]
    apron_thickness: Annotated[float, size("t_x", "Thickness of the apron")]
    cutoff_depth: Annotated[float, size("t_1", "Depth of the cutoff below the apron", zero=True)]
    toe_wall_depth: Annotated[float, size("t_2", "Depth of the toe wall below the apron", zero=True)]
    tailwater_depth: Annotated[
        float | None, size("t", "Tailwater above the sill at full flow", zero=True, sizable=False)
    ] = None
    backfill: Backfill
    concrete: Annotated[
        Concrete | None, BeforeValidator(_all_auto, json_schema_input_type=Concrete | Literal["auto"] | None)
    ] = None
    foundation: Foundation | None = None
