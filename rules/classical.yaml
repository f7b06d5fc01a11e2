format: 1
id: classical
title: Classical criteria
rules:
  terzaghi-heave:
    title: Heave of the soil prism
    mode: heave
    source: Terzaghi (1922), with Harr's (1962) limit, as quoted in Viswanadham's NPTEL lecture 18
    source_status: quoted
    definition: >-
      The submerged weight of a soil prism, D deep and D/2 wide, divided by the excess water pressure on its base.
    when: {has: [wall, floor], prism_head: {above: 0}}
    unless: {soil_weight: omitted}
    symbol: FS
    value: prism_weight / (water_unit_weight * prism_head)
    at_least: 4
    remedy: Deepen the wall, or load the exit with a filter or a drained plug.
    examples:
      - {given: {prism_weight: 104.95, water_unit_weight: 10, prism_head: 2.214}, value: 4.740, status: pass}

  terzaghi-critical-prism:
    title: Heave of the weakest prism
    mode: heave
    source: Terzaghi (1943), as quoted in Viswanadham's NPTEL lecture 18
    source_status: quoted
    definition: >-
      Submerged weight divided by excess water pressure, for the weakest prism. Prisms up to D deep are tried along
      the whole exit.
    when: {has: [wall, floor], critical_prism_head: {above: 0}}
    unless: {soil_weight: omitted}
    symbol: FS
    value: critical_prism_weight / (water_unit_weight * critical_prism_head)
    at_least: 4
    remedy: Add weight on the exit, or relieve the pressure under the weakest prism.
    examples:
      - given: {critical_prism_weight: 43.05, water_unit_weight: 10, critical_prism_head: 2.214}
        value: 1.944
        status: fail

  harza-exit-gradient:
    title: Exit gradient (Harza)
    mode: boiling
    source: Harza (1935), as quoted in Viswanadham's NPTEL lecture 18
    source_status: quoted
    definition: The critical gradient of the soil at the exit, divided by the greatest exit gradient.
    when: {has: [wall, floor], exit_gradient: {above: 0}}
    unless: {soil_weight: omitted}
    symbol: FS
    value: critical_gradient / exit_gradient
    at_least: 3
    default_limit: true
    remedy: Deepen the wall or cutoff at the exit, or reduce the head.
    examples:
      - {given: {critical_gradient: 1.0387, exit_gradient: 0.52}, value: 1.9975, status: fail}

  lane-creep:
    title: Weighted creep (Lane)
    mode: piping
    source: Lane, as quoted in Sahoo's NPTEL lecture 35
    source_status: quoted
    definition: >-
      The weighted creep length divided by the head. Steep contacts count in full and flat ones count one third, up
      to the first unfiltered outlet.
    when: {has: [floor, embankment], outlet: unfiltered, head: {above: 0}}
    unless: {contact: other}
    symbol: C
    value: weighted_creep / head
    at_least: lane_ratio
    remedy: Deepen a cutoff, lengthen the floor, protect a drain with a graded filter, or lower the head.
    examples:
      - {given: {weighted_creep: 7.1, head: 1.77, soil: well_graded, clay_content: 20%}, limit: 4, status: pass}
      - {given: {weighted_creep: 7.1, head: 1.77, soil: well_graded, clay_content: 15%}, limit: 5.5, status: fail}

  minimum-cutoff:
    title: Minimum cutoff
    mode: undermining
    source: Sahoo, NPTEL lecture 35
    source_status: quoted
    definition: The depth of a spillway's cutoff, the depth of a weir's deepest cutoff, or the embedment of a wall.
    when: {has: [wall, floor]}
    unless: {founded: rock}
    value: cutoff_depth
    at_least: 1.2
    us_limit: 4 ft
    remedy: Deepen the cutoff.
    examples:
      - {given: {cutoff_depth: 1.2}, status: pass}

  weir-capacity:
    title: Capacity of the notch
    mode: overtopping
    source: >-
      The SCS weir formula, from a course's answer key and a public calculator. It was not confirmed in the handbook
    source_status: quoted
    definition: The notch must carry the design discharge, with freeboard.
    when: {has: drop}
    value: weir_capacity
    at_least: discharge
    remedy: Deepen the notch, or lengthen the weir.
    examples:
      - {given: {weir_capacity: 0.95, discharge: 5.83}, status: fail}

  basin-length:
    title: Length of the basin
    mode: basin
    source: Rand (1955), as quoted in design programs
    source_status: quoted
    definition: The apron must extend from the headwall at least to the point where the nappe lands.
    when: {has: drop}
    value: basin_length
    at_least: nappe_length
    remedy: Lengthen the apron.
    examples:
      - {given: {basin_length: 1, nappe_length: 3.45}, status: fail}

  sidewall-height:
    title: Sidewalls above the tailwater
    mode: side_spill
    source: seepcheck's own default. No source confirms a freeboard, so none is required
    source_status: default
    definition: The sidewalls must stand above the tailwater at the end sill, where they are lowest.
    when: {has: drop}
    value: concrete.sidewall_end_height
    above: basin_water
    default_limit: true
    remedy: Raise the sidewalls.
    examples:
      - {given: {concrete.sidewall_end_height: 0.3, basin_water: 0.7}, status: fail}

  no-tension:
    title: No tension at the base
    mode: tension
    source: The middle-third rule, as in Sahoo's NPTEL lecture 35
    source_status: quoted
    definition: The resultant must lie inside the middle third of the base, and the net load must act downward.
    when: {has: base}
    value: abs(eccentricity)
    below: base_length / 6
    remedy: Lengthen the base, or add weight on the side that lifts.
    examples:
      - {given: {eccentricity: -1, base_length: 6}, value: 1, status: fail}

  flotation:
    title: Flotation
    mode: flotation
    source: Sahoo, NPTEL lecture 35, which requires only that the weights exceed the uplift
    source_status: quoted
    definition: >-
      The total weight of concrete, earth and water, divided by the total uplift. The pressure of any still
      tailwater is subtracted from both.
    when: {has: base, excess_uplift: {above: 0}}
    symbol: FS
    value: (weight_load - standing_water) / excess_uplift
    at_least: 1.2
    default_limit: true
    remedy: Thicken the floor, widen the footings, or deepen the upstream cutoff.
    examples:
      - {given: {weight_load: 900, uplift_load: 300}, value: 3, status: pass}
      - {given: {weight_load: 1500, uplift_load: 1300, standing_water: 1000}, value: 1.6667, status: pass}

  floor-uplift:
    title: Uplift of the floor
    mode: floor_uplift
    source: Vertical equilibrium
    source_status: mechanics
    definition: >-
      The weight of the floor divided by the net water pressure, at the weakest point. The net pressure is that
      under the floor minus that on top.
    when: {has: gravity_floor, floor_top: stated, floor_head: {above: 0}}
    symbol: FS
    value: floor_weight / floor_pressure
    at_least: 1.2
    default_limit: true
    remedy: Thicken the floor, or deepen the upstream cutoff.
    examples:
      - {given: {floor_weight: 24, floor_pressure: 25}, value: 0.96, status: fail}

  sliding:
    title: Sliding
    mode: sliding
    source: Coulomb friction on the base
    source_status: mechanics
    definition: >-
      The resistance to sliding divided by the load along the base. The resistance is friction on the net load, plus
      adhesion on the area in contact.
    when: {has: base, shear_load: {above: 0}}
    symbol: FS
    value: (normal_load * tan(foundation.friction_angle) + foundation.adhesion * contact_area) / shear_load
    at_least: 1.5
    default_limit: true
    remedy: Add weight, lengthen the heel, or reduce the uplift.
    examples:
      - given: {vertical_load: 600, foundation.friction_angle: 45, foundation.adhesion: 5, contact_area: 24, shear_load: 250}
        value: 2.88
        status: pass

  bearing:
    title: Bearing pressure
    mode: bearing
    source: The project's allowable pressure
    source_status: project
    definition: The greatest contact pressure under the base, after uplift is subtracted.
    when: {has: base, bearing_limit: stated}
    value: greatest_pressure
    at_most: foundation.allowable_pressure
    remedy: Widen the base, or bring the resultant toward its centre.
    examples:
      - {given: {greatest_pressure: 120, foundation.allowable_pressure: 100}, status: fail}

  base-uplift:
    title: Uplift of the cover
    mode: cover_uplift
    source: Vertical equilibrium, as in Ghosh's NPTEL lecture 54
    source_status: quoted
    definition: >-
      The total weight of the cover divided by the water pressure under it, at the weakest point. The pressure of
      any still tailwater is subtracted from both.
    when: {has: [wall, floor, open_cut, embankment]}
    unless: {soil_weight: omitted}
    symbol: FS
    value: (cover_weight - cover_water) / (cover_pressure - cover_water)
    at_least: 1.2
    default_limit: true
    remedy: Relieve the pressure with wells, cut off the pervious layer, add ballast, or dig less deep.
    examples:
      - {given: {cover_weight: 60.43, cover_pressure: 60.43}, value: 1, status: fail}

  base-uplift-within:
    title: Uplift within the cover
    mode: cover_uplift
    source: Vertical equilibrium
    source_status: mechanics
    definition: >-
      Uplift at each boundary within the cover, under the full head of the aquifer. It is used where the cover's
      permeability is not known.
    when: {has: open_cut}
    screening: State k for each layer of the cover, because a low-permeability upper layer could lift on its own.
    symbol: FS
    value: (inner_cover_weight - inner_cover_water) / (inner_cover_pressure - inner_cover_water)
    at_least: 1.2
    default_limit: true
    remedy: Specify the permeability of each layer, so that the actual pressure can be checked.
    examples:
      - {given: {inner_cover_weight: 18, inner_cover_pressure: 49}, status: not_checked}

  plug-uplift:
    title: Uplift of a sealed plug
    mode: plug_uplift
    source: Vertical equilibrium
    source_status: mechanics
    definition: >-
      The total weight of the plug plus the resistance of any piles, divided by the water pressure under it. The
      pressure of any water on the plug is subtracted from both.
    when: {has: pit, plug: sealed, plug_pressure: {above: 0}}
    symbol: FS
    value: (plug_weight + plug_anchorage - plug_water) / (plug_pressure - plug_water)
    at_least: 1.2
    default_limit: true
    remedy: Thicken the plug, add or lengthen piles, or relieve the pressure under it.
    examples:
      - {given: {plug_weight: 184, plug_pressure: 147.15}, value: 1.2504, status: pass}

  plug-bending:
    title: Bending of the seal
    mode: plug_bending
    source: Statics, for a simply supported strip of plain concrete. No source confirms the limit
    source_status: mechanics
    definition: The tensile stress in the seal between its piles, under the net uplift.
    when: {has: pit, piles: [stated, no_length], plug_stress: {above: 0}}
    value: plug_stress
    at_most: 1700 kPa
    us_limit: 245 psi
    default_limit: true
    remedy: Thicken the seal, or set the piles closer.
    examples:
      - {given: {plug_stress: 1800}, status: fail}

  basal-heave:
    title: Basal heave
    mode: basal_heave
    source: >-
      Terzaghi (1943), and Bjerrum and Eide (1956) with Skempton's factor, all as quoted by others. The limit is
      from the Caltrans Trenching and Shoring Manual, also as quoted
    source_status: quoted
    definition: >-
      The bearing capacity of the clay under the floor, divided by the net load beside the cut. The walls are not
      counted.
    when: {has: [wall, open_cut], clay: [known, partly_known], basal_load: {above: 0}}
    symbol: FS
    value: basal_factor * basal_strength / basal_load
    at_least: 1.5
    remedy: Dig less deep, dig under water, unload the ground beside the cut, or strengthen the clay.
    examples:
      - {given: {basal_factor: 5.7, basal_strength: 20, basal_load: 155.7}, value: 0.732, status: fail}

  quick-condition:
    title: Quick condition
    mode: {cover_uplift: {has: open_cut}, heave: {}}
    source: Zero effective stress, as in Ghosh's NPTEL lecture 54
    source_status: quoted
    definition: The effective weight divided by the excess water pressure, at the depth where this ratio is least.
    when: {has: [column, open_cut], prism_head: {above: 0}}
    advisory: {has: open_cut}
    symbol: FS
    value: prism_weight / (water_unit_weight * prism_head)
    at_least: 1.5
    default_limit: true
    remedy: Lower the head, or load the surface with a filter.
    examples:
      - {given: {prism_weight: 16.38, water_unit_weight: 9.81, prism_head: 0.8571}, value: 1.948, status: pass}

  phreatic-line:
    title: Phreatic line inside the slope
    mode: slope_seepage
    source: Viswanadham, NPTEL lecture 18, problem 6
    source_status: quoted
    definition: >-
      The least distance from the phreatic line to the unprotected downstream slope. It is negative if water seeps
      out of the slope.
    when: {has: embankment}
    value: phreatic_cover
    above: 0
    remedy: Add or lengthen a drain at the downstream toe.
    examples:
      - {given: {phreatic_cover: -4}, status: fail}

  toe-exit-gradient:
    title: Exit gradient at the toe
    mode: boiling
    source: Harza's ratio, applied to a mean gradient
    source_status: quoted
    definition: >-
      The critical gradient of the soil at the toe, divided by the mean gradient along the last part of the flow
      path.
    when: {has: embankment, exit_gradient: {above: 0}}
    symbol: FS
    value: critical_gradient / exit_gradient
    at_least: 3
    default_limit: true
    remedy: Add or lengthen a drain, or deepen the cutoff.
    examples:
      - {given: {critical_gradient: 1, exit_gradient: 0.5}, value: 2, status: fail}

  allowable-loss:
    title: Loss of water
    mode: water_loss
    source: The project's allowable loss
    source_status: project
    definition: The total seepage along the specified length of the dam.
    when: {has: embankment, loss: limited}
    value: total_seepage
    at_most: allowable_loss
    remedy: Add a core or a cutoff, or shorten a drain that is longer than it needs to be.
    examples:
      - {given: {total_seepage: 1600 m3/day, allowable_loss: 2000 m3/day}, status: pass}

  filter-retention:
    title: Retention of the finer soil
    mode: erosion
    source: Terzaghi's filter rule, as quoted in secondary sources. They give 4 to 5, and seepcheck takes the stricter
    source_status: quoted
    definition: >-
      D15 of the soil that the water enters, divided by D85 of the soil that it leaves. The worst boundary with no
      specified fines content is checked.
    when: {has: embankment}
    value: receiving_d15 / eroding_d85
    at_most: 4
    remedy: Put a graded filter between the two soils, or use a finer grading for the coarser one.
    examples:
      - {given: {filter_d15: 0.6 mm, base_d85: 0.2 mm}, value: 3, status: pass}

  filter-category:
    title: Retention by the category of fines
    mode: erosion
    source: FEMA (2011), as quoted in a digest of DM 7.1, tables 6-11 to 6-13
    source_status: quoted
    definition: >-
      The greatest D15 allowed depends on which of four categories the base soil is in. The fines content and D85 of
      its part finer than 4.75 mm set the limit.
    when: {has: embankment}
    value: category_d15
    at_most: greatest_d15
    remedy: Put a graded filter between the two soils, or use a finer grading for the coarser one.
    examples:
      - {given: {category_d15: 1 mm, greatest_d15: 0.7 mm}, status: fail}

  filter-least-size:
    title: Least grain size of the drain
    mode: drainage
    source: The least D15 quoted in the USACE RMC internal erosion manuals and in a digest of DM 7.1
    source_status: quoted
    definition: D15 of the drain.
    when: {has: embankment}
    value: filter_d15
    at_least: 0.1 mm
    remedy: Use a drain material with fewer fines.
    examples:
      - {given: {filter_d15: 0.04 mm}, status: fail}

  freeboard:
    title: Freeboard
    mode: overtopping
    source: >-
      seepcheck's own default. It lies between the 3 ft of 44 CFR 65.10 for levees, the 0.9 m quoted from the USBR
      for dams, and the 1 ft of an NRCS standard for ponds
    source_status: default
    definition: The height of the crest above the still headwater. Waves, wind and settlement may need more.
    when: {has: embankment}
    value: freeboard
    at_least: {usual: 0.9 m, unusual: 0.6 m, extreme: 0.3 m}
    us_limit: {usual: 3 ft, unusual: 2 ft, extreme: 1 ft}
    default_limit: true
    remedy: Raise the crest, or enlarge the spillway.
    examples:
      - {given: {freeboard: 0.5}, status: fail}
      - {given: {freeboard: 0.5, kind: extreme}, status: pass}

  filter-permeability:
    title: Permeability of the drain
    mode: drainage
    source: Terzaghi's filter rule, as quoted in the USACE RMC internal erosion manuals (4 to 5)
    source_status: quoted
    definition: D15 of the drain, divided by D15 of the soil that it protects.
    when: {has: embankment}
    value: filter_d15 / base_d15
    at_least: 4
    remedy: Use a coarser drain.
    examples:
      - {given: {filter_d15: 0.6 mm, base_d15: 0.2 mm}, value: 3, status: fail}
