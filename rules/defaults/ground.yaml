# Each is seepcheck's own default. No source gives it.
us:  # In their place, in a project with units: us
  water_weight: 62.4 pcf
  concrete_weight: 150 pcf
  step: 3 in
  thickness_step: 1 in
  spacing_step: 1 ft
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
  survey_tolerance:
    title: Tolerance to which a surveyed line with too many points is thinned
    unit: m
    rows: [{value: 0.02}]
  survey_greatest_tolerance:
    title: Greatest tolerance for thinning, for a line that is too rough for the usual one
    unit: m
    rows: [{value: 0.2}]
  strong_contrast:
    title: Ratio of permeabilities that is a strong contrast
    rows: [{value: 10}]
  least_contrast:
    title: Ratio of permeabilities below which two soils count as alike
    rows: [{value: 1.05}]
  veneer_depth:
    title: Depth within which a soil counts as exposed at the surface
    unit: m
    rows: [{value: 0.3}]
  least_retained:
    title: Difference in soil height across a weir above which the earth thrust must be included
    unit: m
    rows: [{value: 0.5}]
  concrete_weight:
    title: "Unit weight of a spillway's concrete, where that is all auto"
    unit: kN/m3
    rows: [{value: 24}]
  wall_slenderness:
    title: Greatest ratio of height to thickness for a sized headwall or sidewall
    rows: [{value: 12}]
  own_allowance:
    title: How far a part that is sized alone may grow to cure another part's failure
    unit: m
    rows: [{value: 0.5}]
  least_apron:
    title: Least length that sizing gives a weir's floor beyond its crest, over the head
    rows: [{value: 2}]
  least_seal:
    title: Least thickness that sizing gives a seal on piles
    unit: m
    rows: [{value: 0.6}]
  pile_spacing:
    title: Least spacing that sizing gives piles, in pile widths
    rows: [{value: 2.5}]
  usual_pile_length:
    title: Length that sizing counts for the quantity of a pile whose length is not specified
    unit: m
    rows: [{value: 10}]
  plug_weight:
    title: Unit weight of a plug that is offered as a remedy
    unit: kN/m3
    rows: [{value: 23}]
  filter_weight:
    title: Unit weight of a filter that is offered as a remedy
    unit: kN/m3
    rows: [{value: 19}]
  spacing_step:
    title: Step of a sized spacing of relief wells
    unit: m
    rows: [{value: 0.5}]
  well_diameter:
    title: Diameter of relief wells that are offered as a remedy
    unit: m
    rows: [{value: 0.3}]
  well_outlet:
    title: Height of their outlets above the ground
    unit: m
    rows: [{value: 0.3}]
  slip_depth:
    title: Least depth to which pore pressures are exported, over the height of the dam
    rows: [{value: 4}]
  slip_reach:
    title: Distance beyond each toe to which they are exported, over that depth
    rows: [{value: 2}]
  tight_k:
    title: Permeability at or below which a soil could be clay
    unit: m/s
    rows: [{value: 1e-7}]
  roof_k:
    title: Permeability at or below which a soil can form the roof of an erosion pipe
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
    title: Ratio of D15 to d85 above which a boundary is reported, even if another boundary has no grading
    rows: [{value: 5}]
  usual_efficiency:
    title: Efficiency of a line of drains above which a warning is given
    rows: [{value: 0.67}]
  marked_contrast:
    title: Ratio of permeabilities at which one soil counts as more or less permeable than the next
    rows: [{value: 2}]
  rock_k_share:
    title: Permeability of rock with no specified k, as a share of the lowest k at the site
    rows: [{value: 1e-4}]
  shallowest_fed:
    title: Number of pervious soils, from the top, that are checked for water entering from the side
    rows: [{value: 6}]
  strongest_fed:
    title: Number of deeper pervious soils that are also checked, starting with the greatest contrast in k
    rows: [{value: 3}]
  screening_share:
    title: Utilisation on a coarse grid above which a state of a rectangular pit is solved in full, even if it is not the worst
    rows: [{value: 0.9}]
  last_skin:
    title: Thickness left of a low-permeability layer when the excavation is checked just before it breaks through
    unit: m
    rows: [{value: 0.01}]
  hidden_gradient_depth:
    title: Depth over which the gradient is taken at the top of a soil under a thin surface layer
    unit: m
    rows: [{value: 0.02}]
  slight_gradient:
    title: Mean gradient at a toe below which the upper bound of its numerical error may be used
    rows: [{value: 0.05}]
  gentler_gradient:
    title: Ratio of two gradients above which the lower one is the safer, even if its soil is peat
    rows: [{value: 12}]
  least_exit_length:
    title: Depth over which the gradient at a toe is averaged, where there is no low-permeability top stratum
    unit: m
    rows: [{value: 1}]
  phreatic_accuracy:
    title: Accuracy of the phreatic line, as a share of the head. A smaller seepage face is ignored
    rows: [{value: 0.01}]
  thin_bed:
    title: Lower of two heights above a dam's base at which low-permeability fill is looked for, above a bed of other soil
    unit: m
    rows: [{value: 0.31}]
  thick_bed:
    title: Upper of those two heights
    unit: m
    rows: [{value: 1.01}]
  least_roof:
    title: Share of a dam's base that must be of low permeability for the creep ratios to apply
    rows: [{value: 0.5}]
  sealing_length:
    title: Resistance to flow that a layer needs for a cutoff to seal in it, as an equivalent length of sand in dam widths
    rows: [{value: 10}]
  end_pile_inset:
    title: Greatest distance of Khosla's end pile from the end of the floor, as a share of its depth
    rows: [{value: 0.2}]
  steepest_apron:
    title: Taper above which concrete counts as the face of a solid body and not as a slab
    rows: [{value: 0.5}]
  basal_reach:
    title: Depth that basal heave reaches under a cut with no specified width, divided by the retained height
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
    title: Ratio of depth to width of a long cut at which Terzaghi's side shear is no longer counted
    rows: [{value: 1.25}]
  pervious_k:
    title: Permeability at or above which a soil carries water from the side, and does not act as a cover
    unit: m/s
    rows: [{value: 1e-5}]
  slight_pressure_head:
    title: Pressure head below which a thin surface layer on an embankment is checked only by the gradient at the toe
    unit: m
    rows: [{value: 0.5}]
  still_water_share:
    title: Greatest seepage force at which water within a cover counts as still, as a share of the submerged weight above
    rows: [{value: 0.1}]
  filter_thickness:
    title: Least thickness of a filter that protects the end of a floor
    unit: m
    rows: [{value: 0.3}]
  filter_reach:
    title: Least width of that filter, as a multiple of the depth of the floor's end (taken as at least 1 m)
    rows: [{value: 1.5}]
  filter_finest:
    title: Least D15 of a filter that protects an outlet under a floor
    unit: m
    rows: [{value: 1e-4}]
  filter_coarseness:
    title: Least ratio of that filter's D15 to the soil's D15
    rows: [{value: 4}]
  filter_ratio:
    title: Greatest ratio of D15 to d85 at which a filter protects an outlet, if the soil's fines content is not specified
    rows: [{value: 4}]
  greatest_strength:
    title: Ratio of the best credible undrained strength to the worst
    rows: [{value: 10}]
  lightest_soil:
    title: Least credible ratio of saturated unit weight to the unit weight of water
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
