# Each is seepcheck's own default. No source gives it.
us:  # In their place, in a project with units: us
  water_weight: 62.4 pcf
  concrete_weight: 150 pcf
  step: 3 in
  thickness_step: 1 in
tables:
  step:
    title: Step of a sized dimension
    unit: m
    rows: [{value: 0.05}]
  thickness_step:
    title: Step of a sized thickness of a spillway's concrete
    unit: m
    rows: [{value: 0.05}]
  key_depth:
    title: How far a sized tip is keyed into, or kept clear of, a strong contrast in k
    unit: m
    rows: [{value: 0.3}]
  strong_contrast:
    title: Ratio of permeabilities that is a strong contrast
    rows: [{value: 10}]
  least_contrast:
    title: Ratio of permeabilities below which two soils count as alike
    rows: [{value: 1.05}]
  veneer_depth:
    title: Soil this near the surface counts as exposed
    unit: m
    rows: [{value: 0.3}]
  least_retained:
    title: Height of soil against a weir, more than on its other side, whose thrust cannot be left out
    unit: m
    rows: [{value: 0.5}]
  concrete_weight:
    title: "Unit weight of a spillway's concrete, where that is all auto"
    unit: kN/m3
    rows: [{value: 24}]
  least_thickness:
    title: Least thickness that sizing gives a spillway's concrete
    unit: m
    rows: [{value: 0.2}]
  wall_slenderness:
    title: Greatest height of a sized headwall or sidewall, over its thickness
    rows: [{value: 12}]
  least_toe_wall:
    title: Least depth of a toe wall, where a spillway is sized as a whole
    unit: m
    rows: [{value: 0.6}]
  own_allowance:
    title: How far a part that is sized alone may grow to cure another part's failure
    unit: m
    rows: [{value: 0.5}]
  least_seal:
    title: Least thickness that sizing gives a seal on piles
    unit: m
    rows: [{value: 0.6}]
  pile_spacing:
    title: Closest that sizing sets piles, in their own breadths
    rows: [{value: 2.5}]
  plug_weight:
    title: Unit weight of a plug that is offered as a remedy
    unit: kN/m3
    rows: [{value: 23}]
  filter_weight:
    title: Unit weight of a filter that is offered as a remedy
    unit: kN/m3
    rows: [{value: 19}]
  tight_k:
    title: Permeability at or below which a soil could be clay
    unit: m/s
    rows: [{value: 1e-7}]
  roof_k:
    title: Permeability at or below which a soil can roof a pipe
    unit: m/s
    rows: [{value: 1e-6}]
  free_k:
    title: Least permeability of a zone that counts as a rock toe
    unit: m/s
    rows: [{value: 1e-3}]
  berm_k:
    title: Least permeability of a berm that water may seep from
    unit: m/s
    rows: [{value: 1e-5}]
  least_crossing:
    title: Gradient toward a boundary at which water counts as crossing it
    rows: [{value: 0.02}]
  plainly_unheld:
    title: D15 over d85 beyond which a boundary is reported, though another lacks its grading
    rows: [{value: 5}]
  usual_efficiency:
    title: Efficiency of a line of drains above which a warning is given
    rows: [{value: 0.67}]
  marked_contrast:
    title: Ratio of permeabilities at which one soil counts as coarser or tighter than the next
    rows: [{value: 2}]
  rock_k_share:
    title: Permeability of rock that has none stated, as a share of the least at the site
    rows: [{value: 1e-4}]
  shallowest_fed:
    title: Number of pervious soils, from the top, that are tried as fed from the side
    rows: [{value: 6}]
  strongest_fed:
    title: Number of deeper ones that are tried as well, starting from the greatest contrast in k
    rows: [{value: 3}]
  screening_share:
    title: Share of the worst utilisation below which a state of a rectangular pit is solved only on a coarse grid
    rows: [{value: 0.85}]
  last_skin:
    title: Thickness of a tight layer that is left when the dig is checked just before it breaks through
    unit: m
    rows: [{value: 0.01}]
  hidden_gradient_depth:
    title: Depth over which the gradient is taken at the top of a soil that a veneer hides
    unit: m
    rows: [{value: 0.02}]
  slight_gradient:
    title: Mean gradient at a toe below which it may be taken at the top of its numerical error
    rows: [{value: 0.05}]
  gentler_gradient:
    title: Ratio of two gradients beyond which the gentler is the safer, even if its soil is peat
    rows: [{value: 12}]
  least_exit_length:
    title: Depth over which the gradient at a toe is a mean, outside a tight top stratum
    unit: m
    rows: [{value: 1}]
  phreatic_accuracy:
    title: Share of the head to which the phreatic line is placed, and below which a seepage face counts as none
    rows: [{value: 0.01}]
  thin_bed:
    title: Lower of two heights above a dam's base at which a tight fill is looked for, over a bed of other soil
    unit: m
    rows: [{value: 0.31}]
  thick_bed:
    title: Upper of those two heights
    unit: m
    rows: [{value: 1.01}]
  least_roof:
    title: Share of a dam's base that must be tight for the creep ratios to apply
    rows: [{value: 0.5}]
  sealing_length:
    title: Length of sand, in widths of the dam, whose resistance a tight layer must match for a cutoff to seal in it
    rows: [{value: 10}]
  end_pile_inset:
    title: Greatest distance of Khosla's end pile from the end of the floor, as a share of its depth
    rows: [{value: 0.2}]
  steepest_apron:
    title: Rate at which concrete thins, beyond which it is the face of a mass and not a slab
    rows: [{value: 0.5}]
  basal_reach:
    title: Depth of basal heave under a cut with no width, over the height that is retained
    rows: [{value: 2}]
  basal_fade:
    title: Least depth below that reach, or below 0.7 B, over which a deeper clay gradually stops counting
    unit: m
    rows: [{value: 3}]
  basal_thin_clay:
    title: Depth of clay under the floor of a cut below which it gradually stops counting
    unit: m
    rows: [{value: 1}]
  basal_deep_cut:
    title: Depth of a long cut, over its width, by which Terzaghi's side shear has stopped counting
    rows: [{value: 1.25}]
  pervious_k:
    title: Permeability at or above which a soil carries water from the side, and confines nothing
    unit: m/s
    rows: [{value: 1e-5}]
  slight_pressure_head:
    title: Pressure head below which a veneer on an embankment is left to the check of the toe's gradient
    unit: m
    rows: [{value: 0.5}]
  still_water_share:
    title: Share of the submerged weight above a level within a cover that seepage may take, and the water count as still
    rows: [{value: 0.1}]
  filter_thickness:
    title: Least thickness of a filter that protects the end of a floor
    unit: m
    rows: [{value: 0.3}]
  filter_reach:
    title: Least width of that filter, over the depth of the floor's end or over 1 m if that is more
    rows: [{value: 1.5}]
  filter_finest:
    title: Least D15 of a filter that protects an outlet under a floor
    unit: m
    rows: [{value: 1e-4}]
  filter_coarseness:
    title: Least D15 of that filter, over the D15 of the soil
    rows: [{value: 4}]
  filter_ratio:
    title: Greatest D15 over d85 at which a filter protects an outlet, if the soil's fines are not stated
    rows: [{value: 4}]
  greatest_strength:
    title: Best credible undrained strength, over the worst
    rows: [{value: 10}]
  lightest_soil:
    title: Least credible saturated unit weight, over that of water
    rows: [{value: 1.05}]
  least_strength:
    title: Worst credible undrained strength
    unit: kPa
    take: lowest
    rows:
      - {soil: soft_clay, value: 8}
      - {soil: [medium_clay, firm_clay], value: 25}
      - {soil: [hard_clay, hardpan], value: 100}
  least_weight:
    title: Worst credible saturated unit weight
    unit: kN/m3
    take: lowest
    rows:
      - {soil: unclassified, value: 11, note: (it could be peat)}
      - {soil: soft_clay, value: 12}
      - {soil: rock, value: 18}
      - {value: 14, note: for any other class}
  greatest_weight:
    title: Best credible saturated unit weight
    unit: kN/m3
    rows: [{value: 24}]
  least_friction:
    title: Worst credible friction angle under a base
    unit: deg
    rows: [{value: 10}]
  greatest_friction:
    title: Best credible friction angle under a base
    unit: deg
    rows: [{value: 55}]
