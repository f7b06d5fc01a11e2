# Help texts and labels for the workbench's forms.
# Each key is the end of an input's dotted name, and the longest match is used.
# A key that starts with TYPE/ applies only to that type of structure.
# An entry is either the help text itself, or a mapping with any of these keys:
#   help       the help text
#   label      the label of the field
#   words      a caption for each choice
#   item_name  what one item of a list is called
#   usual      true to keep the input always visible, and not under "More"
title: The title of the report.
units:
  help: "The units of the report, and of numbers typed without a unit. Existing values are converted, so the design stays the same."
  words: {si: SI, us: US customary}
  usual: true
water_unit_weight: "The default is 9.81 kN/m³, or 62.4 pcf in US units."
rules: {label: Rule sets, usual: true, help: "The sets of design rules to check. Equilibrium is always checked. Rules for other types of structure are skipped."}
overrides:
  item_name: override
  usual: true
  help: "Change the limit of one rule, or waive the rule. Page 1 of the report shows each override and its reason."
limit: "Type one limit, with its unit if it has one. Or give a limit for each kind of load case, as in {usual: 4, extreme: 2}."
advisory: {label: Only advisory, help: "An advisory rule gives a warning if it fails, but does not affect the verdict."}
reason: "Explain why the rule is changed. The person who checks the report will read this."
sizing: {label: Bounds for sizing, item_name: bound, usual: true, help: "The range and the step to use when seepcheck sizes a dimension that is auto."}
step: "A size is rounded to a multiple of this step, on the safe side. The default is 0.05 m, or 3 in for US units."
cost: "If you give costs, several auto dimensions are sized together for the lowest cost. Otherwise they are sized for the least material."
extent: {label: Ends of the ground, help: "Vertical boundaries that water cannot cross. Without them, the ground continues without limit on both sides."}
structure: "The shape and dimensions of the structure. Soils and water levels are on the other tabs."
points: {usual: true, label: Points for heads, item_name: point, help: "Points at which the report gives the head and the pore pressure."}
x: "The distance downstream from the wall, or from the upstream edge of the floor, base or dam."

report: {label: Title block, usual: true, help: "The details that are printed at the top of page 1 of the report."}
company: {usual: true, help: The office that issues the report.}
reference: {usual: true, help: The job or document number.}
report.date: {usual: true, help: "Write the year first, as in 2026-03-01. The default is today's date."}
date: "Write the year first, as in 2026-03-01."
prepared_by: {usual: true, help: The name in the first signature box.}
checked_by: {usual: true, help: The name in the second signature box.}
approved_by: {usual: true, help: The name in the third signature box.}
logo: The name of a PNG or JPEG file in the project's folder.
revisions: {item_name: revision, help: "The table of revisions on page 1 of the report."}
revision: "The letter or number of this revision."
description: "What changed in this revision."
by: "The person who issued this revision."
report.units: {label: Print figures in, words: {si: SI, us: US customary}, help: "This converts only the printed figures. It does not change the calculation."}
paper: {words: {a4: A4, letter: Letter}, help: The size of the report's pages.}

name: "The name that is used for this item in the report."
layers:
  label: Layers, from the top down
  item_name: layer
  usual: true
  help: "List the soil layers from the top down. To seal a wall on rock, add a last layer with the soil class rock."
soil: {label: Class of soil, usual: true, help: "The class is used to look up limits in the tables of Lane, Bligh and Khosla. Rock is impervious unless you give it a permeability."}
clay_content: "Type a percentage with the % sign, as in 20%. It is needed for a well graded soil."
bottom: {usual: true, help: "Specify either this level or the thickness. If the last layer has neither, it is treated as very deep."}
layers.thickness: "Specify either this or the level of the base. The first layer's thickness is measured from the highest ground level."
layers.unit_weight: {usual: true, help: "It is needed to check heave, boiling and uplift. You can give the specific gravity and void ratio instead."}
specific_gravity: "Specify this and the void ratio if you do not give the unit weight."
void_ratio: "The unit weight can be calculated from this and the specific gravity."
k: {usual: true, help: "Write a power of ten as in 1e-5. For an anisotropic soil, specify the horizontal and vertical permeabilities instead."}
kx: "Specify this and the vertical permeability, in place of a single permeability."
kz: "Specify this and the horizontal permeability, in place of a single permeability."
grading: "Enter the grain sizes that you know. They are used to check filters and piping."
dispersive: "Choose Yes if the clay disperses in water. You must then specify the fines content too."
van_genuchten: {label: Unsaturated flow, help: "The parameters of van Genuchten's curve. They describe flow above the water table, in and under a dam."}
aquifer: "Choose Yes if the water in this layer stands at the headwater level, or at its own level given in a load case."
undrained_strength: "It is needed to check basal heave of a cut in soft clay."

cases: {label: Load cases, item_name: load case, usual: true, help: "Every rule is checked in each load case."}
drop_spillway/cases:
  label: Additions to the load cases
  item_name: addition
  usual: true
  help: "Three load cases are created for you. To add loads or given values to one, use its name: 'before backfill', 'no flow' or 'full flow'."
cases.kind: {label: Kind of case, usual: true, help: "Some rules allow a lower factor of safety in an unusual or an extreme load case."}
headwater: {usual: true, help: "The upstream or outside water level. Enter an elevation (positive upwards), not a depth."}
tailwater: {usual: true, help: "The downstream water level, as an elevation (positive upwards). In a dry pit, it is the level that the water is pumped down to."}
excavation/headwater: {label: Level in the aquifer, usual: true, help: "The piezometric level in the aquifer, as an elevation (positive upwards)."}
excavation/tailwater: {label: Level of water in the cut, usual: true, help: "Leave this empty if the cut is dry."}
aquifers: {label: Levels in aquifers, item_name: level, help: "Give an aquifer its own water level in this load case. Use the name of its layer."}
vertical: {usual: true, help: "Specify its distance from the upstream edge too. An upward force, such as uplift, is negative."}
loads.x: {usual: true}
horizontal: {usual: true, help: "Specify its height above the base too."}
loads.height: {usual: true}
loads: {usual: true, item_name: load, help: "Forces are positive downwards and downstream. A line load, such as 10 kN/m, is multiplied by the width of the base."}
variable: {label: May be absent, help: "Choose Yes if this load is not always present. The load case must then pass both with and without it."}
given:
  label: Given values
  item_name: given value
  help: "Values from a piezometer or another program. Each replaces the calculated quantity of the same name. It is not updated when the design changes."
flow_net: {label: Hand flow net, help: "A flow net that you drew by hand. Its results are shown beside the solver's for comparison, and do not affect the verdict."}
drops: {label: Drops to points, item_name: point, help: "For each named point, the number of equipotential drops from the headwater to that point."}

embedment: "The depth of the wall's tip below the ground on the exit side, where the seepage comes out."
filter: {usual: true, help: "A free-draining layer that adds weight to the ground where the seepage comes out."}
pumping: {words: {sumps: From sumps, wells: From wells}, help: "How the water is pumped out. Wells that keep the water level below the floor prevent boiling."}
over_dig: "An allowance for digging too deep. The checks must also pass with the floor lower by this amount."
surcharge: "A pressure on the ground beside the cut. It is used to check basal heave."
shape: {words: {long: Long, circular: Circular, rectangular: Rectangular}, help: "The shape of the pit in plan. A rectangular pit needs a length, and its seepage is solved in three dimensions."}
cofferdam/structure.length: "Specify this only for a rectangular pit."
formation: "The level that the pit is dug to, which is the underside of any plug. Specify either this or the level of the plug's top."
plug: {usual: true, help: "A layer of concrete or stone on the floor of the pit."}
plug.top: {usual: true, help: "Specify either this or the level of the formation. With the top fixed, a thicker plug needs a deeper pit."}
drained: "Choose Yes if water can pass through it. If it is sealed, it must resist the full water pressure from outside."
under_water: {label: Placed under water, help: "If you choose No, the bare floor must also pass the checks before the plug or slab is placed."}
piles: {label: Piles holding the seal, help: "Piles that hold the seal down against uplift. They are assumed to be spread evenly over the floor."}
blanket: "A watertight cover on the bed, on the headwater side."
slab: {usual: true, help: "A slab or other ballast that adds weight to the floor of the cut."}
flow: {label: Direction of flow, help: "Only upward flow has a rule to check. For the other directions, the verdict is incomplete."}
foundation: {usual: true, help: "The friction angle is needed to check sliding. The allowable pressure is needed to check bearing."}

discharge: "The design flow that must pass through the spillway's notch."
apron_length: "The length of the whole slab, from the cutoff to the toe wall."
tailwater_depth: "It is needed for the load case 'full flow'."
backfill: "The soil and water behind the headwall."
backfill.case:
  label: Behind the headwall
  words: {a: "A: a pond", b: "B: backfill", c: "C: a berm, and a pond"}
  help: "Case A has a pond against the headwall. Case B has backfill up to the crest. Case C has a berm against the headwall, with a pond above it."
water_table: "The saturation line is looked up in a table, from the water table, the foundation's permeability and the type of drain."
relative_permeability: {label: "Foundation's permeability", help: "Whether the foundation's permeability is greater than, equal to or less than that of the backfill."}
backfill.drain: {words: {a: Type a, b: Type b, none: None}, help: "The type of drain, for the table of saturation lines. Type b lowers the line more than type a. You can specify the saturation line instead."}
saturation_height: "If you specify this height, it is used in place of the table of saturation lines."
concrete: {usual: true, help: "These dimensions are needed to check the notch, the basin and stability. Without them, only the seepage checks are made."}

floor: "Specify the level of the underside, or any two of the underside, the top and the thickness."
cutoffs: {item_name: cutoff, usual: true, help: Sheet piles or walls under the floor.}
cutoffs.at: "The distance from the upstream edge of the floor. Type the word 'end' to keep the cutoff at the downstream edge."
body: {label: Concrete body, usual: true, help: "The whole concrete section, including the floor. It is needed to check flotation, sliding and tension."}
drains: {label: Line of drains, help: "A line of relief drains through the floor, which reduces the uplift."}
uplift: {label: Uplift from, words: {seepage: The seepage solution, lane: Lane, bligh: Bligh, khosla: Khosla}, help: "The method that is used to calculate the water pressure under the floor."}

upstream_slope: "Type the horizontal run for a rise of 1, such as 3. You can also type 3H:1V, 1 in 3, or an angle such as 18.4°."
downstream_slope: "Type the horizontal run for a rise of 1, such as 3. You can also type 3H:1V, 1 in 3, or an angle such as 18.4°."
outline: "x is measured downstream from the upstream toe of a dam, or from the upstream edge of a floor."
fill: "The soil of the dam, wherever no zone is specified."
zones: {item_name: zone, usual: true, help: "A part with its own soil, such as a core, a shell or a trench. Where zones overlap, the later one in the list is used."}
earth_dam/drain: {usual: true, help: "A drain that extends into the dam from the downstream toe."}
drain.kind: {words: {horizontal: A blanket, toe: A wedge at the toe}, help: "A horizontal drainage blanket on the base, or a wedge at the toe. For a wedge, specify its height too."}
cutoff: {usual: true, help: "A wall below the base of the dam. To key it into a core, specify the level of its top."}
relief_wells: {usual: true, help: "A long line of wells at the toe. They pass through one pervious layer, and relieve the pressure under the blanket."}
relief_wells.layer: "The name of the pervious layer that the wells pass through."
berm: {usual: true, help: A level bench against the downstream slope.}
