# Words for the forms, by the ending of an input's name. TYPE/ in front keeps them to one type.
# An entry is its help, or holds any of: help, label, words (a caption for each), item_name, usual (never folded away).
title: The title of the report.
units:
  help: What a bare number means, and what the report is worked in. Values that are there already keep their size.
  words: {si: SI, us: US customary}
  usual: true
water_unit_weight: 9.81 kN/m³, or 62.4 pcf, unless stated.
rules: {label: Rule sets, usual: true, help: "Equilibrium is judged whichever are chosen. A rule that is not for this type is passed over."}
overrides:
  item_name: override
  usual: true
  help: A new limit for one rule, or a waiver. Page 1 of the report prints it, with its reason.
limit: "One limit, with its unit if it has one; or one for each kind of case, as {usual: 4, extreme: 2}."
advisory: {label: Only advisory, help: An advisory rule warns and does not decide the verdict.}
reason: Why the rule is changed. A checker will read this.
sizing: {label: Bounds for sizing, item_name: bound, usual: true, help: Where and in what steps to look for a dimension that is auto.}
step: A size is rounded the safe way to this. It is 0.05 m, or 3 in, unless stated.
cost: With costs, several auto dimensions are sized for the least cost, and not the least material.
extent: {label: Ends of the ground, help: Upright boundaries that no water crosses. Without them the ground has no end.}
structure: Its shape and sizes. Soils and water levels are on the other tabs.
points: {usual: true, label: Points for heads, item_name: point, help: Places at which the report gives the head and the pore pressure.}
x: From the wall, or from the upstream edge of the floor, base or dam.

report: {label: Title block, usual: true, help: What heads page 1 of the report.}
company: {usual: true, help: The office that issues the report.}
reference: {usual: true, help: The job or document number.}
report.date: {usual: true, help: "With the year first, as in 2026-03-01. It is today unless stated."}
date: With the year first, as in 2026-03-01.
prepared_by: {usual: true, help: The name in the first signature box.}
checked_by: {usual: true, help: The name in the second signature box.}
approved_by: {usual: true, help: The name in the third signature box.}
logo: The name of a PNG or JPEG file in the project's folder.
revisions: {item_name: revision, help: The table of issues on page 1.}
revision: Its letter or number.
description: What changed in this issue.
by: Who issued it.
report.units: {label: Print figures in, words: {si: SI, us: US customary}, help: This only converts what is printed.}
paper: {words: {a4: A4, letter: Letter}, help: The size of the report's pages.}

name: What the report calls it.
layers:
  label: Layers, from the top down
  item_name: layer
  usual: true
  help: To seal a wall on rock, end with a layer whose soil is rock.
soil: {label: Class of soil, usual: true, help: "For the tables of Lane, Bligh and Khosla. Rock with no permeability is impervious."}
clay_content: A percentage with its sign, as in 20%. A well graded soil needs it.
bottom: {usual: true, help: State this or the thickness. A last layer with neither is deep.}
layers.thickness: State this or the level of the base. The first counts from the highest ground.
layers.unit_weight: {usual: true, help: "Heave, boiling and uplift need it, or else the specific gravity and void ratio."}
specific_gravity: With the void ratio, in place of the unit weight.
void_ratio: With the specific gravity, it gives the unit weight.
k: {usual: true, help: "Or state the horizontal and the vertical one. Write a power of ten as 1e-5."}
kx: With the vertical one, in place of one permeability.
kz: With the horizontal one, in place of one permeability.
grading: The grain sizes that are known, for the filter rules and for piping.
dispersive: Whether the clay disperses in water. It needs the fines too.
van_genuchten: {label: Unsaturated flow, help: "van Genuchten's curve, for flow above the water table in and under a dam."}
aquifer: Whether its water stands at the headwater, or at a level that a load case gives it.
undrained_strength: For basal heave of a cut in soft clay.

cases: {label: Load cases, item_name: load case, usual: true, help: Each is checked by every rule.}
drop_spillway/cases:
  label: Additions to the load cases
  item_name: addition
  usual: true
  help: Three cases are made for you. To add loads or given values to one, name it 'before backfill', 'no flow' or 'full flow'.
cases.kind: {label: Kind of case, usual: true, help: Some rules allow a lower factor in an unusual or an extreme case.}
headwater: {usual: true, help: "An elevation, up positive: not a depth."}
tailwater: {usual: true, help: "An elevation, up positive. In a dry pit it is the level that the water is pumped to."}
excavation/headwater: {label: Level in the aquifer, usual: true, help: "An elevation, up positive."}
excavation/tailwater: {label: Level of water in the cut, usual: true, help: Leave it empty if the cut is dry.}
aquifers: {label: Levels in aquifers, item_name: level, help: "Each goes by its layer's name."}
vertical: {usual: true, help: It needs its distance. Uplift is negative.}
loads.x: {usual: true}
horizontal: {usual: true, help: It needs its height.}
loads.height: {usual: true}
loads: {usual: true, item_name: load, help: Down and downstream are positive. A line load such as 10 kN/m is multiplied by the width.}
variable: {label: May be absent, help: The case must hold both with and without such a load.}
given:
  label: Given values
  item_name: given value
  help: From a piezometer or another program. Each replaces the computed quantity of that name, and does not follow the design.
flow_net: {label: Hand flow net, help: "Its figures stand beside the solver's, and decide nothing."}
drops: {label: Drops to points, item_name: point, help: "From the headwater, by the name of a point."}

embedment: The depth of the tip below the ground that the water comes out of.
filter: {usual: true, help: A free-draining weight on the ground that the water comes out of.}
pumping: {words: {sumps: From sumps, wells: From wells}, help: Wells that hold the water below the floor stop it boiling.}
over_dig: The checks must also hold with the floor this much lower.
surcharge: For basal heave.
shape: {words: {long: Long, circular: Circular, rectangular: Rectangular}, help: "A rectangular pit needs its length, and is solved in three dimensions."}
cofferdam/structure.length: Only for a rectangular pit.
formation: The underside of any plug. State this or the level of the plug's top.
plug: {usual: true, help: "Concrete or stone on the floor of the pit."}
plug.top: {usual: true, help: "In place of the formation. A thicker plug then goes deeper."}
drained: "Yes if water can pass through it. A sealed one takes the whole head from outside."
under_water: {label: Placed under water, help: "If it is not, the bare floor must hold before it is placed."}
piles: {label: Piles holding the seal, help: Spread evenly over the floor.}
blanket: A watertight cover on the bed, on the side of the headwater.
slab: {usual: true, help: Ballast on the floor of the cut.}
flow: {label: Direction of flow, help: Only upward flow has a rule.}
foundation: {usual: true, help: "Sliding needs the friction angle, and bearing the allowable pressure."}

discharge: The flow that the notch must pass.
apron_length: The whole slab, from the cutoff to the toe wall.
tailwater_depth: The case of full flow needs it.
backfill: What stands behind the headwall.
backfill.case:
  label: Behind the headwall
  words: {a: "A: a pond", b: "B: backfill", c: "C: a berm, and a pond"}
  help: A pond against the wall, backfill up to the crest, or a berm with a pond above it.
water_table: With the permeability and the drain, it gives the saturation line from a table.
relative_permeability: {label: "Foundation's permeability", help: "Against that of the backfill."}
backfill.drain: {words: {a: Type a, b: Type b, none: None}, help: "As in the table of saturation lines. Or state the saturation line yourself."}
saturation_height: It replaces the table of saturation lines.
concrete: {usual: true, help: "The notch, the basin and stability need it. Without it only piping is checked."}

floor: State the underside, or any two of underside, top and thickness.
cutoffs: {item_name: cutoff, usual: true, help: Sheet piles or walls under the floor.}
cutoffs.at: From the upstream edge. Type end to keep it at the downstream edge.
body: {label: Concrete body, usual: true, help: "The whole section, floor included. Flotation, sliding and tension need it."}
drains: {label: Line of drains, help: It relieves the uplift.}
uplift: {label: Uplift from, words: {seepage: The seepage solution, lane: Lane, bligh: Bligh, khosla: Khosla}, help: The method that gives the pressure under the floor.}

upstream_slope: Also as 3H:1V, 1 in 3, or in degrees.
downstream_slope: Also as 3H:1V, 1 in 3, or in degrees.
outline: x runs downstream from the upstream toe of a dam, or the upstream edge of a floor.
fill: The soil of the dam, outside any zone.
zones: {item_name: zone, usual: true, help: "A core, a shell or a trench. Later ones lie over earlier ones."}
earth_dam/drain: {usual: true, help: It reaches in from the downstream toe.}
drain.kind: {words: {horizontal: A blanket, toe: A wedge at the toe}, help: A wedge needs its height.}
cutoff: {usual: true, help: A wall below the base. Give it a top to key it into a core.}
berm: {usual: true, help: A level bench against the downstream slope.}
