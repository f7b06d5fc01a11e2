# The failure modes. A section has a mode if it has any of the parts listed for that mode.
# A verdict is built from these, whatever rules are chosen.
modes:
  heave:
    title: heave
    parts: [wall, floor, column]
    undescribed:
      - &unweighed {when: {soil_weight: omitted}, message: The foundation has no unit_weight.}
      - {when: {filter: no_width}, message: "The filter has no width, so the ground beyond it was not checked."}
  boiling:
    title: boiling at the exit
    parts: [wall, floor, embankment]
    undescribed: [*unweighed]
  corner_boiling:
    title: boiling in the corners
    parts: [pit]
    cannot_arise:
      - {when: {plug: sealed}, message: The sealed plug stops the flow.}
      - {when: {shape: circular}, message: The pit is round.}
      - {when: {shape: rectangular}, message: The checks for heave and boiling are already made in a corner.}
    undescribed: [{when: {}, message: A plane section understates the gradient in the corners.}]
  piping:
    title: piping along a contact
    parts: [wall, floor, base, embankment, open_cut]
    cannot_arise:
      - {when: {base: impervious}, message: The dam stands on an impervious base.}
      - {when: {has: wall, founded: rock}, message: It stands on rock.}
      - {when: {plug: sealed}, message: The sealed plug stops the flow.}
      - {when: {sides: dry}, message: The cut passes through no sand that holds water above its floor.}
    uncovered:
      - {when: {has: wall}, message: "Lane's and Bligh's creep ratios apply only under floors. seepcheck has no rule for piping beside a wall."}
      - {when: {outlet: filtered}, message: "The seepage ends in a graded filter, so the creep ratios do not apply."}
      - {when: {has: base, outlet: none}, message: The soil under the base is not described.}
  undermining:
    title: minimum cutoff depth
    parts: [wall, floor]
    cannot_arise: [{when: {founded: rock}, message: It stands on rock.}]
  cover_uplift:
    title: uplift of a cover
    parts: [wall, floor, open_cut, embankment]
    undescribed:
      - *unweighed
      - {when: {stages: unknown}, message: "The excavation passes through layers that have no k, so the stages of digging were not checked."}
  floor_uplift:
    title: uplift of the floor
    parts: [floor]
    undescribed:
      - {when: {has: gravity_floor, floor_top: none}, message: The floor's thickness is not specified.}
      - {when: {has: drop}, message: "The apron is a slab that spans between the walls. Its resistance to uplift depends on its structural strength, which seepcheck does not check."}
  plug_uplift:
    title: uplift of a plug
    parts: [pit]
    cannot_arise: [{when: {plug: [none, drained]}, message: There is no sealed plug.}]
  pile_block:
    title: uplift of the pile group
    parts: [pit]
    cannot_arise:
      - &no_piles {when: {piles: none}, message: No piles hold a plug.}
      - {when: {piles: stated}, message: It is checked as part of the plug's uplift.}
    undescribed: [{when: {}, message: The length of the piles is not specified.}]
  plug_bending:
    title: bending of a piled seal
    parts: [pit]
    cannot_arise: [*no_piles]
  flotation:
    title: flotation
    parts: [base]
    undescribed: [&bodiless {when: {body: none}, message: The weir has no body outline.}]
  sliding:
    title: sliding
    parts: [base]
    undescribed: &thrust
      - *bodiless
      - {when: {earth_load: unlisted}, message: The thrust of the soil against the upstream face is not among the loads.}
  # To accept some tension is not to accept overturning.
  tension: {title: tension and overturning, parts: [base], undescribed: *thrust, waiver_lifts: false}
  bearing:
    title: bearing
    parts: [base]
    undescribed: [*bodiless, {when: {bearing_limit: none}, message: No allowable_pressure is specified.}]
  slope_seepage:
    title: seepage from the slope
    parts: [embankment, open_cut]
    cannot_arise: [{when: {sides: dry}, message: The cut passes through no sand that holds water above its floor.}]
  drainage:
    title: drain capacity
    parts: [embankment]
    cannot_arise: [{when: {drainage: none}, message: The dam has no drain.}]
    undescribed: [{when: {drainage: ungraded}, message: The drain has no grading.}]
  erosion:
    title: internal erosion
    parts: [wall, floor, column, embankment]
    cannot_arise: [{when: {soils: one}, message: The water passes through one soil only.}]
    undescribed: [{when: {has: embankment, gradings: none}, message: Water passes between soils that have no gradings.}]
  water_loss:
    title: seepage loss
    parts: [embankment]
    undescribed: [{when: {loss: unlimited}, message: No allowable_loss is specified.}]
  overtopping: {title: overtopping, parts: [wall, floor, embankment]}
  basin: {title: basin length, parts: [drop]}
  side_spill: {title: sidewall height, parts: [drop]}
  stilling:
    title: energy dissipation
    parts: [drop]
    undescribed:
      - {when: {end_sill: none}, message: No end_sill_height is specified.}
      - {when: {long_sills: none}, message: No longitudinal_sill_height is specified.}
  flanking:
    title: flanking of the headwall
    parts: [drop]
    undescribed: [{when: {extension: none}, message: No headwall_extension is specified.}]
  thickness: {title: minimum concrete thickness, parts: [drop]}
  scour: {title: scour, parts: [wall, floor]}
  basal_heave:
    title: basal heave by shear
    parts: [wall, open_cut]
    cannot_arise: [{when: {clay: none}, message: No soil under the cut is classed as clay or has as low a permeability as clay.}]
    undescribed:
      - {when: {clay: [unknown, partly_known]}, message: A soil that could be clay has no class and no undrained_strength.}
  slope_stability: {title: slope stability, parts: [open_cut, embankment]}
  wall_stability: {title: stability of the walls, parts: [wall]}
  strength: {title: structural strength, parts: [base, wall]}
