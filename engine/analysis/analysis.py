"""Puts on a section's sheet every quantity and word that its parts call for.

Nothing is worked out until a rule or the report asks for it.
"""

import math

from ..case_sheet import CaseSheet
from ..formulas.quantity import Absent, Lack, Quantity, irrelevant, missing
from ..heads import levels, solved
from ..heads.choice import heads_for
from ..heads.confined import ConfinedHeads
from ..heads.interface import PointResult
from ..heads.sealed import NO_FLOW, SealedHeads
from ..heads.series import SeriesHeads
from ..heads.unconfined import UnconfinedHeads
from ..mechanics.bodies import stability
from ..mechanics.bodies.body_loads import BodyLoads
from ..mechanics.bodies.floor_pressure import FloorPressure
from ..mechanics.bodies.floor_uplift import FloorUplift
from ..mechanics.bodies.plain_base import PlainBaseLoads
from ..mechanics.bodies.stability import Loads, Stability
from ..mechanics.ground import corner, heave, phreatic, piled_seal, plug, relief_wells, uplift
from ..mechanics.ground.basal_heave import BasalHeave
from ..mechanics.ground.boiling import Boiling
from ..mechanics.ground.effective_stress import EffectiveStress
from ..mechanics.ground.heave import Heave
from ..mechanics.ground.uplift import CoverUplift
from ..mechanics.hand_checks import closed_forms, hand_net
from ..mechanics.hand_checks.blanket import BlanketTheory
from ..mechanics.hand_checks.dam_formulas import DamFormulas
from ..mechanics.hand_checks.layered_flow import LayeredFlow
from ..mechanics.piping import creep
from ..mechanics.piping.filters import Filters
from ..mechanics.piping.khosla import Khosla
from ..mechanics.piping.sellmeijer import Sellmeijer
from ..section.contact import line_of_creep, outlets_of_a_floor
from ..section.dig import has_unknown_stage, has_wet_sides
from ..section.roof import roof_of
from .vocabulary import EXIT_TERMS


class Analysis:
    """One section, in one state of one load case. It keeps the mechanisms that drawings are made from."""

    def __init__(self, sheet: CaseSheet, loads: Loads | None = None) -> None:
        """`loads` are those on a body whose shape is not in the section."""
        self.sheet = sheet
        self.section = section = sheet.section
        self.heads = heads = heads_for(sheet)
        self.heave: Heave | None = None
        """Only beside a wall or a floor."""
        self.floor_pressure: FloorPressure | None = None
        self.stability: Stability | None = None
        self.filters: Filters | None = None

        sheet.add(levels.quantities(section))
        sheet.words["has"] = " ".join(sorted(section.parts))
        sheet.words["soils"] = "one" if section.ground.is_uniform else "several"
        if section.floor or section.has_retaining_wall:
            sheet.words["founded"] = "rock" if section.is_on_rock else "soil"
        if section.floor:
            self._add_outlets()
        if section.has_retaining_wall:
            self._add_wall()
        if section.cut:
            self._add_cut()
        if heads:
            sheet.add(heads.quantities())
        if isinstance(heads, ConfinedHeads):
            self._add_flow_underneath(heads)
        elif isinstance(heads, UnconfinedHeads):
            self._add_embankment(heads)
        elif isinstance(heads, SeriesHeads):
            self._add_flow_in_series(heads)
        elif isinstance(heads, SealedHeads):
            self._add_seal(heads)
        if "base" in section.parts:
            self._add_base(loads)

    def _add_wall(self) -> None:
        sheet, section, lining = self.sheet, self.section, self.section.lining
        sheet.define(cutoff_depth=sheet.definitions["embedment"])
        if not section.is_pit:
            return
        if isinstance(sheet.definitions["formation"], Absent):
            sheet.define(formation="plug.top - plug.thickness")
        if section.plan.shape != "long":
            sheet.define(
                plan_area="pi * width^2 / 4" if section.plan.shape == "circular" else "width * length"
            )
        sheet.words["plug"] = "none"
        if lining and lining.is_concrete:
            sheet.words["plug"] = "sealed" if lining.sealed else "drained"
        sheet.words["piles"] = piled_seal.word_for(lining.piles if lining else None)

    def _add_cut(self) -> None:
        sheet, section = self.sheet, self.section
        if isinstance(sheet.definitions["surcharge"], Absent):
            sheet.define(surcharge=Quantity(0.0, note="None is stated."))
        basal_heave = BasalHeave(sheet)
        sheet.add(basal_heave.quantities())
        sheet.words.update(basal_heave.words())
        if section.is_pit and sheet.words["clay"] in ("known", "partly_known"):
            sheet.need("outside_bed", "width")  # They count for basal heave, even where nothing flows.
        if section.is_open_cut and math.isclose(
            section.upstream_bed - section.exit_bed, sheet.value("depth")
        ):
            sheet.define(floor_level="ground_level - depth")

    def _add_flow_underneath(self, heads: ConfinedHeads) -> None:
        sheet, section = self.sheet, self.section
        if section.soil_weight_omitted and (sheet.credit is None or not section.ground.layers):
            lacks = [Lack("unit_weight", layer.name) for layer in section.ground.layers]
            unweighed = missing("State unit_weight for the foundation's layers.", *lacks)
            sheet.define_all([*solved.TERMS, *EXIT_TERMS], unweighed)
        else:
            self._add_exit(heads)
        if section.floor:
            sheet.add(creep.quantities(sheet, line_of_creep(section)))
        if "gravity_floor" in section.parts:
            self._add_gravity_floor(heads)
        if "drop" not in section.parts:
            sheet.add(closed_forms.quantities(heads))
        if heads.is_spatial:
            sheet.add(corner.quantities(heads))
        sheet.add(hand_net.quantities(sheet))

    def _add_exit(self, heads: ConfinedHeads) -> None:
        sheet, lining = self.sheet, self.section.lining
        self.heave = Heave(heads)
        sheet.add(Boiling(heads).quantities())
        sheet.add(self.heave.quantities())
        sheet.add(CoverUplift(heads).quantities())
        sheet.add(EffectiveStress(heads).quantities())
        sheet.add(uplift.ACTIONS)
        if lining:
            sheet.words["soils"] = "several"
        if lining and not lining.is_concrete:
            sheet.words["filter"] = "no_width" if heads.exits[0].laid_width is None else "stated"

    def _add_gravity_floor(self, heads: ConfinedHeads) -> None:
        sheet = self.sheet
        khosla = Khosla(heads)
        self.floor_pressure = FloorPressure(khosla)
        floor_uplift = FloorUplift(self.floor_pressure)
        sheet.define(cutoff_depth=Quantity(self.section.floor_profile.cutoff_depth))
        sheet.add(khosla.quantities() | self.floor_pressure.quantities() | floor_uplift.quantities())
        sheet.words.update(khosla.words() | floor_uplift.words())
        if self.floor_pressure.floor.drains:
            sheet.words["soils"] = "several"

    def _add_outlets(self) -> None:
        outlets = outlets_of_a_floor(self.section)
        for key, outlet in outlets.items():
            if outlet.grading and outlet.grading.d15:
                self.sheet.need(f"{key}.grading.d15")
                for soil in outlet.soils:
                    self.sheet.note_read(
                        soil.name, "grading.d15", "grading.d85", "grading.fines", "grading.dispersive"
                    )
        is_filtered = all(outlet.is_filtered for outlet in outlets.values())
        self.sheet.words["outlet"] = "filtered" if is_filtered else "unfiltered"

    def _add_seal(self, heads: SealedHeads) -> None:
        sheet, lining = self.sheet, self.section.lining
        sheet.define_all(EXIT_TERMS, irrelevant(NO_FLOW))
        sheet.add(CoverUplift(heads).quantities())
        sheet.add(plug.quantities(heads))
        sheet.add(piled_seal.quantities(sheet, lining.piles if lining else None))

    def _add_flow_in_series(self, heads: SeriesHeads) -> None:
        sheet, section = self.sheet, self.section
        if section.column_flow:
            sheet.add(LayeredFlow(heads).quantities())
        if section.column_flow in (None, "up"):
            sheet.add(Heave(heads).quantities())
        else:
            sheet.define_all(heave.SERIES_TERMS, irrelevant("The flow is not upward."))
        if section.is_open_cut:
            sheet.add(CoverUplift(heads).quantities() | uplift.ACTIONS)
            sheet.words["stages"] = "unknown" if has_unknown_stage(section) else "known"
            for layer in section.ground.layers:
                sheet.note_read(layer.name, "soil", "k", "kx", "kz")  # They say which beds hold water.
            sheet.words["sides"] = "wet" if has_wet_sides(section) else "dry"

    def _add_embankment(self, heads: UnconfinedHeads) -> None:
        sheet, ground, dam = self.sheet, self.section.ground, heads.dam
        self.filters = Filters(heads)
        sellmeijer = Sellmeijer(heads, roof_of(dam, self.section.walls))
        contact = line_of_creep(self.section)
        sheet.add(phreatic.quantities(heads))
        sheet.add(DamFormulas(sheet, dam).quantities())
        sheet.add(CoverUplift(heads).quantities())
        sheet.add(EffectiveStress(heads).quantities())
        sheet.add(Boiling(heads).quantities())
        sheet.add(hand_net.quantities(sheet))
        sheet.add(self.filters.quantities() | sellmeijer.quantities())
        if contact:
            sheet.add(creep.quantities(sheet, contact))
        sheet.add(BlanketTheory(sheet, dam).quantities())
        if self.section.wells:
            sheet.add(relief_wells.quantities(heads, self.section.wells))
        sheet.define(freeboard="base_level + height - headwater")
        sheet.words.update(self.filters.words() | sellmeijer.words())
        sheet.words["contact"] = "tight" if contact else "other"
        sheet.words["outlet"] = (
            "filtered" if self.filters.protects(roof_of(heads.dam, self.section.walls)) else "unfiltered"
        )
        sheet.words["base"] = "layers" if ground.layers else "impervious"
        sheet.words["soils"] = "several" if ground.zones or ground.layers or dam.drain else "one"
        sheet.words["loss"] = (
            "unlimited" if isinstance(sheet.definitions["allowable_loss"], Absent) else "limited"
        )

    def _add_base(self, loads: Loads | None) -> None:
        sheet, floor = self.sheet, self.section.floor
        if self.section.base is None:
            sheet.define_all(stability.TERMS, irrelevant("The weir has no body outline."))
            sheet.add(uplift.ACTIONS)
            return
        if self.floor_pressure and floor and floor.body:
            loads = BodyLoads(self.floor_pressure, floor.body)
            sheet.words.update(loads.words())
        self.stability = Stability(sheet, loads or PlainBaseLoads(sheet))
        sheet.add(self.stability.quantities())
        sheet.words.update(self.stability.words())

    def named_points(self) -> dict[str, PointResult]:
        has_soil = self.section.ground.layers or self.section.embankment
        return self.heads.named_points() if self.heads and has_soil else {}

    def for_slope_stability(self) -> list[tuple[str, float, PointResult]]:
        return self.heads.for_slope_stability() if isinstance(self.heads, UnconfinedHeads) else []
