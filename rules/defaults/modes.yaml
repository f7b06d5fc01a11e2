# The ways in which each type of structure can fail. A verdict is built from these, whatever rules are chosen.
modes:
  heave:
    title: heave
    structures: [sheet_pile, cofferdam, weir, drop_spillway, column]
    undescribed:
      - &unweighed {when: {soil_weight: omitted}, message: The foundation has no unit_weight.}
      - {when: {filter: no_width}, message: "Beyond the filter, whose width is not stated."}
  boiling:
    title: boiling at the exit
    structures: [sheet_pile, cofferdam, weir, drop_spillway, earth_dam]
    undescribed: [*unweighed]
  corner_boiling:
    title: boiling in the corners
    structures: [cofferdam]
    cannot_arise:
      - {when: {plug: sealed}, message: The sealed plug stops the flow.}
      - {when: {shape: circular}, message: The pit is round.}
      - {when: {shape: rectangular}, message: Heave and boiling are themselves judged in a corner.}
    undescribed: [{when: {}, message: A plane section understates the gradient there.}]
  piping:
    title: piping along a contact
    structures: [weir, drop_spillway, earth_dam]
    cannot_arise: [{when: {base: impervious}, message: The dam stands on an impervious base.}]
  undermining:
    title: undermining of a short cutoff
    structures: [sheet_pile, cofferdam, weir, drop_spillway]
    cannot_arise: [{when: {founded: rock}, message: It stands on rock.}]
  cover_uplift:
    title: uplift of a cover
    structures: [sheet_pile, cofferdam, weir, drop_spillway, excavation, earth_dam]
    undescribed:
      - *unweighed
      - {when: {stages: unknown}, message: "On the way down, through layers that have no k."}
  floor_uplift:
    title: uplift of the floor
    structures: [weir, drop_spillway]
    undescribed:
      - {when: {structure: weir, floor_top: none}, message: The floor has no thickness.}
      - {when: {structure: drop_spillway}, message: "The apron spans between the walls, so that is a matter of its strength."}
  plug_uplift:
    title: uplift of a plug
    structures: [cofferdam]
    cannot_arise: [{when: {plug: [none, drained]}, message: There is no sealed plug.}]
  pile_block:
    title: lifting of the soil among the piles
    structures: [cofferdam]
    cannot_arise:
      - &no_piles {when: {piles: none}, message: No piles hold a plug.}
      - {when: {piles: stated}, message: It is judged as part of the plug's uplift.}
    undescribed: [{when: {}, message: The piles have no length.}]
  plug_bending:
    title: bending of a piled seal
    structures: [cofferdam]
    cannot_arise: [*no_piles]
  flotation:
    title: flotation
    structures: &bodies [base, weir, drop_spillway]
    undescribed: [&bodiless {when: {body: none}, message: The weir has no body outline.}]
  sliding:
    title: sliding
    structures: *bodies
    undescribed: &thrust
      - *bodiless
      - {when: {earth_load: unlisted}, message: The thrust of the soil against the upstream face is not among the loads.}
  # To accept some tension is not to accept overturning.
  tension: {title: tension and overturning, structures: *bodies, undescribed: *thrust, waiver_lifts: false}
  bearing:
    title: bearing
    structures: *bodies
    undescribed: [*bodiless, {when: {bearing_limit: none}, message: No allowable_pressure is stated.}]
  slope_seepage: {title: seepage from the slope, structures: [earth_dam]}
  drainage:
    title: a drain too fine to drain
    structures: [earth_dam]
    cannot_arise: [{when: {drainage: none}, message: The dam has no drain.}]
    undescribed: [{when: {drainage: ungraded}, message: The drain has no grading.}]
  erosion:
    title: erosion across a boundary
    structures: [sheet_pile, cofferdam, weir, drop_spillway, column, earth_dam]
    cannot_arise: [{when: {soils: one}, message: The water passes through one soil only.}]
    undescribed: [{when: {structure: earth_dam, gradings: none}, message: Water crosses one whose soils have no gradings.}]
  water_loss:
    title: loss of water
    structures: [earth_dam]
    undescribed: [{when: {loss: unlimited}, message: No allowable_loss is stated.}]
  overtopping: {title: overtopping, structures: [sheet_pile, cofferdam, weir, drop_spillway, earth_dam]}
  basin: {title: overshooting of the basin, structures: [drop_spillway]}
  side_spill: {title: spilling over the sidewalls, structures: [drop_spillway]}
  stilling:
    title: stilling by the sills
    structures: [drop_spillway]
    undescribed:
      - {when: {end_sill: none}, message: No end_sill_height is stated.}
      - {when: {long_sills: none}, message: No longitudinal_sill_height is stated.}
  flanking:
    title: flanking of the headwall
    structures: [drop_spillway]
    undescribed: [{when: {extension: none}, message: No headwall_extension is stated.}]
  thickness: {title: concrete too thin to build, structures: [drop_spillway]}
  scour: {title: scour, structures: [sheet_pile, cofferdam, weir, drop_spillway]}
  basal_heave:
    title: basal heave by shear
    structures: [cofferdam, excavation, sheet_pile]
    cannot_arise: [{when: {clay: none}, message: No soil under the cut is classed as clay or is as tight as one.}]
    undescribed:
      - {when: {clay: [unknown, partly_known]}, message: A soil that could be clay has no class and no undrained_strength.}
  slope_stability: {title: slope stability, structures: [excavation, earth_dam]}
  wall_stability: {title: stability of the walls, structures: [sheet_pile, cofferdam]}
  strength: {title: structural strength, structures: [base, sheet_pile, cofferdam, weir, drop_spillway]}
