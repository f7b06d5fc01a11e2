"""What is worked out for an earth dam, and by which mechanisms."""

from ...formulas.defaults import default
from ...formulas.quantity import Term
from ...mechanics import (
    aquifers,
    blanket,
    boundaries,
    cover,
    dam_formulas,
    filters,
    hand_net,
    phreatic,
    stability,
    toe,
    underseepage,
)
from ...mechanics.case_sheet import WATER_TERMS, CaseSheet, water_levels
from ...mechanics.exits import Exit
from ...site.soils import contrast
from ...units import LENGTH
from . import drawing, section
from .inputs import EarthDamInputs

_COVER = {name: term for name, term in cover.TERMS.items() if name not in stability.UPLIFT_TERMS}
TERMS = (
    WATER_TERMS
    | phreatic.TERMS
    | toe.TERMS
    | _COVER
    | dam_formulas.TERMS
    | filters.TERMS
    | hand_net.TERMS
    | underseepage.TERMS
    | blanket.TERMS
    | {"freeboard": Term("f", LENGTH, "Freeboard")}
)


def define(dam: EarthDamInputs, sheet: CaseSheet) -> None:
    sheet.add(water_levels(sheet.case, dry_level=dam.base_level))
    sheet.words["base"] = "layers" if sheet.ground.layers else "impervious"
    sheet.words["loss"] = "unlimited" if dam.allowable_loss is None else "limited"
    shape = section.embankment(dam)
    flow = phreatic.Phreatic(shape, sheet)
    sheet.add(flow.quantities() | dam_formulas.quantities(shape, sheet))
    sheet.points = flow.points
    exit = Exit.open(sheet.site, shape.toe, shape.base_level, 0)._replace(
        depth=dam.height, surface=shape.surface[len(shape.faces[0]) :] if shape.berms else ()
    )
    levels = aquifers.levels(sheet.ground, sheet.case, sheet.value("headwater"))
    firm = {
        n: z
        for n, z in levels.items()
        if z >= sheet.value("headwater") or aquifers.is_covered(sheet.ground, n)
    }
    heads = aquifers.raised(sheet, exit, levels, flow.heads)
    length, covers = (
        section.exit_length(dam, sheet.ground, shape.toe),
        cover.Cover(sheet, [exit], heads, firm),
    )
    sheet.add(covers.quantities() | toe.Toe(sheet, shape, exit, heads, length).quantities())
    sheet.warnings += section.stray_zones(dam, sheet.ground)
    sheet.warnings += [
        f"The level of '{name}' counts at and beyond the toe, and not in the solved flow." for name in levels
    ]
    if dam.drain and any(
        shape.holds(sheet.ground, (shape.toe + 1e-3, shape.base_level + 1e-6))
        and contrast(dam.fill, berm) < default("strong_contrast")
        for berm in shape.berms
    ):
        sheet.warnings.append(
            "A tight berm buries the drain's outlet. It is taken to drain freely, so pipe it out."
        )
    if length < dam.exit_length:
        sheet.warnings.append(
            f"exit_length is not used beyond {length:g} m: a longer mean would hide the worst of the toe."
        )
    sheet.words["soils"] = "several" if shape.zones or dam.drain or sheet.ground.layers else "one"
    drains = [boundary.coarse for boundary in boundaries.of_drains(shape, sheet.ground)]
    sheet.words["drainage"] = (
        "none" if not drains else "graded" if all(d.grading for d in drains) else "ungraded"
    )
    sheet.add(
        hand_net.quantities(
            sheet, [shape.fill, *shape.zones, *sheet.ground.layers], (shape.outline[0], shape.outline[-1])
        )
    )
    grains, piping = filters.Filters(shape, sheet, flow.heads), underseepage.Underseepage(shape, sheet)
    sheet.add(grains.quantities() | piping.quantities() | blanket.quantities(shape, sheet))
    sheet.words.update(piping.words(), gradings="stated")
    sheet.define(freeboard="base_level + height - headwater")
    sheet.soils = piping.soils
    sheet.cautions, sheet.pressures = grains.warnings, flow.pressures
    sheet.figures = lambda: list(drawing.figures(dam, sheet, flow))
