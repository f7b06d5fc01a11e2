"""What a drop spillway has above its section: the notch, the backfill's water, the load table and the bill."""

from functools import partial

from ...analysis.analysis import Analysis
from ...analysis.vocabulary import EXIT_TERMS, Vocabulary, vocabulary_of
from ...case_sheet import CaseSheet
from ...figures import Area, Figure, Stroke
from ...formulas.quantity import Quantity, Term, Worksheet, irrelevant
from ...formulas.tables import shipped_table
from ...heads import levels, solved
from ...heads.confined import ConfinedHeads
from ...mechanics.bodies.floor_pressure import straight_line
from ...mechanics.hydraulics import drop
from ...mechanics.piping import creep
from ...mechanics.piping.creep_path import shares_to_go, short_paths
from ...parsing.spelling import slug
from ...units import LENGTH, NUMBER, PRESSURE
from ..structure import Superstructure
from . import bill, details, drawing
from .inputs import Concrete, DropSpillwayInputs
from .loads import SpillwayLoads
from .section import CONDITIONS

_WATER = {
    "saturation_share": Term(
        "f_s", NUMBER, "Saturated height of the backfill, as a share of the drop", "site"
    ),
    "saturation_height": Term("Y_2", LENGTH, "Saturation line above the apron", "site"),
    "saturated_fill": Term("y_s", LENGTH, "Saturated backfill above the apron", "site"),
    "moist_fill": Term("y_m", LENGTH, "Backfill above the saturation line", "site"),
    "water_over_fill": Term("h_w", LENGTH, "Water over the backfill", "site"),
    "uplift_upstream": Term("u_1", PRESSURE, "Uplift under the apron, behind the cutoff"),
    "uplift_downstream": Term("u_2", PRESSURE, "Uplift under the apron, ahead of the toe wall"),
    "greatest_uplift": Term("u_max", PRESSURE, "Greatest water pressure along the line of creep"),
}
_SIZES = {
    "critical_depth": Term("d_c", LENGTH, "Critical depth over the weir", "site"),
    "sill_height": Term("S", LENGTH, "Height of the end sill", "site"),
    "crest_height": Term("h_c", LENGTH, "Crest above the apron", "site"),
    "wall_height": Term("h_t", LENGTH, "Top of the walls above the apron"),
    "basin_length": Term("l_b", LENGTH, "Apron downstream of the headwall"),
    "toe_wall_reach": Term("z_t", LENGTH, "Foot of the toe wall below the downstream bed"),
    "flank_creep": Term("L_f", LENGTH, "Weighted creep round a headwall extension, in plan"),
}
_WORDS = {
    "condition": tuple(map(slug, CONDITIONS)),
    "soil_weight": ("stated", "omitted"),
    "extension": ("none", "stated"),
    "end_sill": ("none", "stated"),
    "long_sills": ("none", "stated"),
    "bed": ("loose", "other"),
}
_WHEN_DRY = dict.fromkeys(
    [*levels.TERMS, *_WATER, *creep.TERMS, *solved.TERMS, *EXIT_TERMS],
    irrelevant("The structure is dry before it is backfilled."),
)


def vocabulary() -> Vocabulary:
    found = vocabulary_of("floor", "drop", "base")
    found.terms = _SIZES | drop.TERMS | bill.TERMS | _WATER | found.terms
    found.words |= _WORDS
    found.results = ["nappe_depth", "sequent_depth", "greatest_uplift", *found.results]
    found.bill += bill.TERMS
    return found


class Spillway(Superstructure):
    def __init__(self, spillway: DropSpillwayInputs) -> None:
        self.spillway = spillway

    def loads(self, sheet: CaseSheet) -> SpillwayLoads:
        return SpillwayLoads(sheet)

    def add_quantities(self, analysis: Analysis) -> None:
        spillway, sheet = self.spillway, analysis.sheet
        sheet.words["condition"] = slug(sheet.case.name)
        sheet.words["soil_weight"] = "omitted" if analysis.section.soil_weight_omitted else "stated"
        if spillway.backfill.case != "a":
            sheet.words["soils"] = "several"
        has_sill = spillway.concrete and spillway.concrete.end_sill_height
        sheet.define(
            critical_depth="(discharge^2 / (gravity * weir_length^2))^(1/3)",
            sill_height="concrete.end_sill_height" if has_sill else "critical_depth / 2",
            crest_height="drop + sill_height",
            wall_height="crest_height + concrete.notch_depth",
            basin_length="apron_length - concrete.heel - concrete.headwall_thickness",
        )
        _define_hydraulics(spillway, sheet)
        if isinstance(analysis.heads, ConfinedHeads):
            _define_water(spillway, sheet)
            _define_creep(spillway, analysis.heads)
            return
        sheet.add(_WHEN_DRY | bill.quantities(sheet))
        if not sheet.case.loads:
            sheet.define_all(["uplift_load", "shear_load"], Quantity(0.0, note="Only its own weight acts."))

    def warnings(self, analysis: Analysis) -> list[str]:
        return drop.warnings(analysis.sheet) if analysis.sheet.words["condition"] == "full_flow" else []

    def shapes(self, analysis: Analysis) -> list[Area | Stroke]:
        return drawing.concrete(self.spillway, analysis.sheet)

    def details(self, analysis: Analysis) -> list[Figure]:
        return list(details.drawings(self.spillway, analysis.sheet)) if analysis.section.is_dry else []


def _define_hydraulics(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    parts = spillway.concrete or Concrete.model_construct()
    sheet.words["extension"] = "stated" if parts.headwall_extension else "none"
    sheet.words["end_sill"] = "stated" if parts.end_sill_height else "none"
    sheet.words["long_sills"] = "stated" if parts.longitudinal_sill_height else "none"
    bed = [
        piece.layer.soil or ""
        for piece in sheet.ground.column(spillway.apron_length, 0, -spillway.apron_thickness - 0.01)
    ]
    sheet.words["bed"] = "loose" if any("sand" in soil for soil in bed) else "other"
    sheet.define(
        toe_wall_reach="sill_height + apron_thickness + toe_wall_depth",
        flank_creep=sheet.noted(
            "2 * concrete.headwall_extension + basin_length / 3",
            "Both faces of the extension, and a third of the sidewall.",
        ),
    )
    if sheet.words["condition"] == "full_flow":
        sheet.add(drop.quantities(sheet))
    else:
        sheet.define_all(drop.TERMS, irrelevant("No water passes over the crest."))


def _define_water(spillway: DropSpillwayInputs, sheet: CaseSheet) -> None:
    flowing = sheet.words["condition"] == "full_flow"
    sheet.define(
        saturation_height=lambda: _saturation_height(spillway, sheet, flowing),
        headwater="saturation_height",
        tailwater="sill_height + tailwater_depth" if flowing else "-apron_thickness",
        head="saturation_height + apron_thickness",
    )
    if flowing:
        sheet.define(head="max(saturation_height - sill_height - tailwater_depth, 0)")
    if spillway.backfill.case != "a":
        sheet.define(
            saturated_fill="min(saturation_height, crest_height)",
            moist_fill="crest_height - saturated_fill",
        )
        if flowing:
            sheet.define(water_over_fill="max(1.5 * critical_depth, saturation_height - crest_height)")
        if spillway.backfill.saturation_height is None:
            sheet.define(saturation_share=lambda: sheet.look_up(shipped_table("saturation_share")))


def _saturation_height(spillway: DropSpillwayInputs, sheet: CaseSheet, flowing: bool) -> Quantity:
    found = _from_upstream(spillway, sheet, flowing)
    if flowing and found.value < sheet.value("tailwater"):
        return sheet.work(
            "tailwater", "The tailwater backs up behind the structure, and stands on both sides."
        )
    return found


def _from_upstream(spillway: DropSpillwayInputs, sheet: CaseSheet, flowing: bool) -> Quantity:
    more = " + tailwater_depth" if flowing else ""
    if spillway.backfill.case == "a" and flowing:
        return sheet.work(
            "drop + sill_height + 1.5 * critical_depth", "The pond, at the weir's critical head."
        )
    if spillway.backfill.saturation_height is not None:
        return sheet.work("backfill.saturation_height" + more, "As stated.")
    if spillway.backfill.case == "a":
        return sheet.work("drop + sill_height", "The pond stands against the headwall, up to the crest.")
    if sheet.value("saturation_share") == 0:
        return Quantity(0.0, note="The backfill drains.", inputs=sheet.need("saturation_share"))
    return sheet.work("sill_height + saturation_share * drop" + more)


def _define_creep(spillway: DropSpillwayInputs, heads: ConfinedHeads) -> None:
    """The creep and the uplift, in the short formulas of Sahoo's lecture."""
    sheet, section = heads.sheet, heads.section
    along_the_contact = "2 * cutoff_depth + apron_length / 3 + 2 * toe_wall_depth"
    sheet.define(
        weighted_creep=along_the_contact,
        creep_length="2 * cutoff_depth + apron_length + 2 * toe_wall_depth",
        greatest_uplift=lambda: _uplift_along_creep(sheet),
    )
    whole = "weighted_creep"
    # Only walls deeper than this, for their spacing, can have a shorter way between them.
    are_deep = 2 * min(spillway.cutoff_depth, spillway.toe_wall_depth) > spillway.apron_length
    if are_deep and short_paths(section.floor_profile.contact):
        sheet.define(weighted_creep=f"{along_the_contact} - creep_shortfall")
        whole = along_the_contact
    if section.floor and section.floor.uplift != "lane":
        sheet.define(
            uplift_upstream=partial(straight_line, heads, section.floor.uplift, upstream=True),
            uplift_downstream=partial(straight_line, heads, section.floor.uplift, upstream=False),
        )
        return
    depth = "tailwater + apron_thickness + " if sheet.words["condition"] == "full_flow" else ""
    sheet.define(
        uplift_upstream=f"water_unit_weight * ({depth}head * (apron_length / 3 + 2 * toe_wall_depth) / ({whole}))",
        uplift_downstream=f"water_unit_weight * ({depth}head * 2 * toe_wall_depth / ({whole}))",
    )


def _uplift_along_creep(sheet: CaseSheet) -> Quantity:
    used = sheet.need("head", "tailwater")
    contact = sheet.section.floor_profile.contact
    rows = []
    for index, share in enumerate(shares_to_go(contact, weighted=True)):
        depth = used["tailwater"].value - contact[index][1]
        pressure = sheet.water * (depth + used["head"].value * share)
        rows.append((drawing.corner_name(index), depth, share, pressure))
    place = (("Point on the section", None), ("Below the tailwater", LENGTH))
    columns = (*place, ("Share of creep remaining", NUMBER), ("Pressure", PRESSURE))
    note = (
        "Pressure is the unit weight of water × (depth below the tailwater + H × share of creep remaining)."
    )
    table = Worksheet(columns, tuple(rows), note=note)
    return Quantity(max(row[-1] for row in rows), inputs=used, worksheet=table)
