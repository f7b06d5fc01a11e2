"""A straight drop spillway. Levels are measured from the top of the apron, and x from its upstream edge."""

from collections.abc import Iterator
from functools import cache

from ...errors import Problem, suggestion
from ...formulas.defaults import default
from ...formulas.quantity import Quantity
from ...geometry import Point
from ...mechanics import creep, hand_net, stability
from ...mechanics.case_sheet import CaseSheet
from ...mechanics.exits import Exit
from ...mechanics.scenario import Scenario
from ...parsing.spelling import slug
from ...site.cases import Case
from ...site.site import Site
from ...units import GRAVITY
from ..site_checks import aquifer_problems, section_problems
from ..structure import Part, Reach
from ..walls import WALL_WORDS, loose_aquifers, wall_reach
from . import bill, quantities
from .inputs import Concrete, DropSpillwayInputs

CONDITIONS = ("before backfill", "no flow", "full flow")


@cache
def _plain_case(name: str) -> Case:
    return Case.model_construct(name=name)


class DropSpillway(DropSpillwayInputs):
    TITLE = "Drop spillway"
    TERMS = quantities.TERMS
    WORDS = {
        "condition": tuple(map(slug, CONDITIONS)),
        "soil_weight": ("stated", "omitted"),
        **stability.WORDS,
        "founded": WALL_WORDS["founded"],
        "extension": ("none", "stated"),
        "end_sill": ("none", "stated"),
        "long_sills": ("none", "stated"),
        "bed": ("loose", "other"),
    }
    LEAST_SIZES = (
        "Strength is not judged, so sizing allows no less than a least thickness of concrete, a twelfth of their "
        "height for the headwall and sidewalls, and a half and a third of the critical depth for the sills."
    )
    RESULTS = ("nappe_depth", "sequent_depth", "greatest_uplift", *stability.RESULTS, *hand_net.RESULTS)
    USES = frozenset({"layers", "loads", "points", "flow_net"})
    BILL = tuple(bill.TERMS)
    SOLVED_MODES = ("heave", "boiling", "cover_uplift")
    REMEDIES = (
        "cutoff_depth",
        "toe_wall_depth",
        "apron_length",
        "concrete.heel",
        "concrete.notch_depth",
        "concrete.sidewall_end_height",
        "concrete.headwall_extension",
    )

    def define(self, sheet: CaseSheet) -> None:
        quantities.define(self, sheet)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        own = {
            slug(case.name): case.model_copy(update={"name": slug(case.name).replace("_", " ")})
            for case in site.cases
        }
        return tuple(own.get(slug(name)) or _plain_case(name) for name in CONDITIONS)

    def scenarios(self, site: Site, case: Case) -> Iterator[Scenario]:
        yield from loose_aquifers(site, case)
        if self.concrete and case.name != CONDITIONS[0]:
            # In uniform ground Lane's figure stands alone, unless the flow is being solved in any case.
            solved = any(layer.saturated_weight(1) for layer in site.layers)
            found = creep.uplift_scenarios(site, self.contact, "Uplift from Lane's weighted creep")
            yield from (scenario for scenario in found if solved or not scenario.equilibrium_only)

    def tips(self) -> dict[str, Point]:
        walls = {
            "the cutoff": (0, self.cutoff_depth),
            "the toe wall": (self.apron_length, self.toe_wall_depth),
        }
        return {name: (x, -self.apron_thickness - depth) for name, (x, depth) in walls.items() if depth}

    def reshapes_flow(self, name: str) -> bool:
        return not name.startswith("concrete.") or name == "concrete.end_sill_height"

    def optional(self) -> tuple[str, ...]:
        table = "backfill.water_table", "backfill.relative_permeability", "backfill.drain"
        return (
            "foundation.*",
            "concrete.*",
            "backfill.*_weight",
            "backfill.earth_pressure_coefficient",
            *table,
        )

    def problems(self, site: Site) -> Iterator[Problem]:
        for index, case in enumerate(site.cases):
            if slug(case.name) not in self.WORDS["condition"]:
                message = f"is not one of a spillway's three load cases. {suggestion(case.name, CONDITIONS)}"
                yield Problem(("cases", index, "name"), message)
        parts = self.concrete
        taken = (parts.heel, parts.headwall_thickness, parts.sill_thickness) if parts else ()
        if sum(length or 0 for length in taken) >= self.apron_length:
            message = (
                "leaves no room for a basin. It is the whole slab, so it includes the heel and headwall."
            )
            yield Problem(("structure", "apron_length"), message)
        if any(case.aquifers for case in site.cases):
            yield from aquifer_problems(site, Exit.open(site, self.apron_length, -self.apron_thickness, 1))
        if site.points:
            yield from section_problems(site, 0, self.apron_length)

    def assumptions(self, site: Site) -> list[str]:
        fill = (
            "There is no backfill: the pond stands against the headwall, and rises by 1.5 critical depths at full flow."
            if self.backfill.case == "a"
            else "Backfill stands to the crest behind the headwall, and follows the top of the sidewalls over the "
            "footings, where it counts at its moist weight. At full flow, 1.5 critical depths of water lie over it."
        )
        found = [
            "Levels are from the top of the apron, and x from its upstream edge. With no flow the basin is empty "
            "and the tailwater is at the underside of the apron.",
            "The nappe falls freely and is aerated, and the approach is subcritical. At full flow, the water behind "
            "the structure is never lower than the tailwater.",
            creep.ASSUMPTION,
            "Uplift follows the weighted creep, and acts on the whole base.",
        ]
        if self.backfill.case != "a" and self.backfill.saturation_height is None:
            berm = "a berm with a pond above it" if self.backfill.case == "c" else "backfilled"
            found.append(
                f"The approach is {berm}: case {self.backfill.case.upper()} of Sahoo's lecture, whose table gives the "
                "saturation line. The design relies on the backfill's drain being built as that lecture shows, and "
                "staying clear. With a blocked drain the water would stand higher, and that is not checked."
            )
        if self.concrete and self.concrete.end_sill_height is None:
            found.append("The end sill is taken as half the critical depth in height.")
        if self.concrete:
            found += [
                fill,
                "The base is rigid and rectangular. Headwall, cutoff and toe wall run across its "
                "full width; extensions, "
                "longitudinal sills and wing walls add no load. Sidewalls fall in a straight line "
                "from the headwall to the sill.",
                "Pressures on the cutoff and toe wall below the apron, wall friction, and the impact of the falling "
                "water are left out. Where the heel lifts, the headwater fills the gap.",
            ]
        if any(layer.saturated_weight(1) for layer in site.layers):
            found.append(
                "For heave and exit gradient, the ground at both ends is taken as level with the "
                "apron's underside, which is on the safe side. The true bed is at the top of the sill."
            )
        return found

    def reach(self, name: str, site: Site) -> Reach:
        if name in ("cutoff_depth", "toe_wall_depth"):
            x = 0 if name == "cutoff_depth" else self.apron_length
            under = -self.apron_thickness
            column = site.ground.column(x, under)
            deepest = min(wall_reach(site, [x], under).high, 50)
            return Reach(
                0,
                deepest,
                tuple(under - piece.bottom for piece in column[:12] if piece.bottom > under - deepest),
            )
        if name in ("concrete.heel", "concrete.footing_width"):
            return Reach(0, 10)
        return (
            Reach(high=100)
            if name in ("apron_length", "weir_length")
            else Reach(high=30 if name == "concrete.headwall_extension" else 10)
        )

    def parts(self) -> dict[str, Part]:
        concrete, thinnest = self.concrete or Concrete.model_construct(), default("least_thickness")
        critical = (self.discharge**2 / (GRAVITY * self.weir_length**2)) ** (1 / 3)
        height = self.drop + (concrete.end_sill_height or critical / 2) + (concrete.notch_depth or 0)
        wall = Part(("thickness",), max(thinnest, height / default("wall_slenderness")))
        thin, stability = Part(("thickness",), thinnest), ("sliding", "tension", "bearing", "flotation")
        return {
            "weir_length": Part(("overtopping",), 0.5),
            "concrete.notch_depth": Part(("overtopping",), 0.1),
            "concrete.end_sill_height": Part(("stilling",), critical / 2),
            "concrete.longitudinal_sill_height": Part(("stilling",), critical / 3),
            "concrete.headwall_thickness": wall._replace(within="apron_length"),
            "concrete.sidewall_thickness": wall,
            "concrete.cutoff_thickness": thin,
            "concrete.toe_wall_thickness": thin,
            "concrete.sill_thickness": thin,
            "apron_thickness": thin._replace(trades=True),
            "concrete.heel": Part(stability, trades=True, shares=True, within="apron_length"),
            "concrete.footing_width": Part(stability, trades=True, shares=True),
            "apron_length": Part(("basin",), 0.5, trades=True),
            "concrete.sidewall_end_height": Part(("side_spill",), 0.1),
            "toe_wall_depth": Part(("scour", *self.SOLVED_MODES), default("least_toe_wall")),
            "cutoff_depth": Part(("piping", "undermining", *self.SOLVED_MODES), trades=True),
            "concrete.headwall_extension": Part(("flanking",), self.drop),
        }

    def water_range(self, sheet: CaseSheet) -> tuple[str, float, float] | None:
        if not isinstance(sheet.find("head"), Quantity):
            return None
        return "saturation_height", 0, 2 * sheet.value("crest_height")


TYPE = DropSpillway
