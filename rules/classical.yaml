format: 1
id: classical
title: Classical criteria
rules:
  terzaghi-heave:
    title: Heave of the soil prism
    mode: heave
    source: Terzaghi (1922), with Harr's (1962) limit, as quoted in Viswanadham's NPTEL lecture 18
    definition: Submerged weight of a prism D deep and D/2 wide, over the excess water pressure on its base.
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
    definition: The least ratio of submerged weight to excess water pressure, over prisms up to D deep, anywhere on the exit.
    when: {has: [wall, floor], critical_prism_head: {above: 0}}
    unless: {soil_weight: omitted}
    symbol: FS
    value: critical_prism_weight / (water_unit_weight * critical_prism_head)
    at_least: 4
    remedy: Load the exit, or relieve the pressure under the weak depth.
    examples:
      - given: {critical_prism_weight: 43.05, water_unit_weight: 10, critical_prism_head: 2.214}
        value: 1.944
        status: fail

  harza-exit-gradient:
    title: Exit gradient (Harza)
    mode: boiling
    source: Harza (1935), as quoted in Viswanadham's NPTEL lecture 18
    definition: Critical gradient of the soil at the exit, over the greatest exit gradient.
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
    definition: Steep contacts plus a third of the flat ones, as far as the first unfiltered outlet, over the head.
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
    definition: Depth of a spillway's cutoff, of a weir's deepest cutoff, or of a wall's embedment.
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
    source: The SCS weir formula, second-hand from a course's answer key and a public calculator; not confirmed in the handbook
    definition: What the notch carries with its freeboard, against the design discharge.
    when: {has: drop}
    value: weir_capacity
    at_least: discharge
    remedy: Deepen the notch, or lengthen the weir.
    examples:
      - {given: {weir_capacity: 0.95, discharge: 5.83}, status: fail}

  basin-length:
    title: Length of the basin
    mode: basin
    source: Rand (1955), second-hand from design programs that quote him
    definition: The apron beyond the headwall reaches as far as the nappe lands.
    when: {has: drop}
    value: basin_length
    at_least: nappe_length
    remedy: Lengthen the apron.
    examples:
      - {given: {basin_length: 1, nappe_length: 3.45}, status: fail}

  sidewall-height:
    title: Sidewalls above the tailwater
    mode: side_spill
    source: seepcheck's own; no source confirms a freeboard, so none is asked for
    definition: At the sill, where they are lowest, the sidewalls stand above the tailwater.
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
    definition: The resultant lies inside the middle third of the base, and the net load is downward.
    when: {has: base}
    value: abs(eccentricity)
    below: base_length / 6
    remedy: Lengthen the base, or add weight on the side that lifts.
    examples:
      - {given: {eccentricity: -1, base_length: 6}, value: 1, status: fail}

  flotation:
    title: Flotation
    mode: flotation
    source: Sahoo, NPTEL lecture 35, which asks only that the weights exceed the uplift
    definition: Total weights of concrete, earth and water, over the whole uplift, with still tailwater off both.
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
    definition: Weight of the floor, over the pressure under it less the water on it, at its weakest point.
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
    definition: Friction on the net load, plus adhesion on the area in contact, over the load along the base.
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
    definition: The greatest contact pressure, net of uplift.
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
    definition: Total weight of the cover over the water pressure under it, where that is least, with still tailwater off both.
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
    definition: Where the cover's k is not known, each boundary within it, under the aquifer's whole head.
    when: {has: open_cut}
    screening: State k for each layer of the cover, since a tight upper layer could lift on its own.
    symbol: FS
    value: (inner_cover_weight - inner_cover_water) / (inner_cover_pressure - inner_cover_water)
    at_least: 1.2
    default_limit: true
    remedy: State the permeabilities, so that the real pressure is checked.
    examples:
      - {given: {inner_cover_weight: 18, inner_cover_pressure: 49}, status: not_checked}

  plug-uplift:
    title: Uplift of a sealed plug
    mode: plug_uplift
    source: Vertical equilibrium
    definition: Total weight of the plug and the hold of any piles, over the water pressure under it, with any water on it off both.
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
    source: Statics, for a plain strip that is simply supported; no source confirms the limit
    definition: Tension in the seal between its piles, under the net uplift.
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
      Terzaghi (1943), and Bjerrum and Eide (1956) with Skempton's factor, all second-hand; the limit is that of
      the Caltrans Trenching and Shoring Manual, as quoted
    definition: Bearing capacity of the clay under the floor, over the net load beside the cut. Walls are not counted.
    when: {has: [wall, open_cut], clay: [known, partly_known], basal_load: {above: 0}}
    symbol: FS
    value: basal_factor * basal_strength / basal_load
    at_least: 1.5
    remedy: Dig less deep or under water, unload the ground beside the cut, or strengthen the clay.
    examples:
      - {given: {basal_factor: 5.7, basal_strength: 20, basal_load: 155.7}, value: 0.732, status: fail}

  quick-condition:
    title: Quick condition
    mode: {cover_uplift: {has: open_cut}, heave: {}}
    source: Vanishing effective stress, as in Ghosh's NPTEL lecture 54
    definition: Effective weight over excess water pressure, at the depth where that is least.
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
    definition: Least distance from the phreatic line to the bare downstream slope; negative if water seeps from it.
    when: {has: embankment}
    value: phreatic_cover
    above: 0
    remedy: Add or lengthen a drain at the downstream toe.
    examples:
      - {given: {phreatic_cover: -4}, status: fail}

  toe-exit-gradient:
    title: Exit gradient at the toe
    mode: boiling
    source: Harza's ratio, on a mean gradient
    definition: Critical gradient of the soil at the toe, over the mean gradient along the last of the flow path.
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
    definition: Seepage over the stated length of the dam.
    when: {has: embankment, loss: limited}
    value: total_seepage
    at_most: allowable_loss
    remedy: Add a core or a cutoff, or shorten a drain that is longer than it needs to be.
    examples:
      - {given: {total_seepage: 1600 m3/day, allowable_loss: 2000 m3/day}, status: pass}

  filter-retention:
    title: Retention of the finer soil
    mode: erosion
    source: Terzaghi's filter rule, as quoted in secondary sources; they give 4 to 5, and the stricter is taken
    definition: D15 over the D85 of the soil that the water comes from, at the worst boundary whose fines are not stated.
    when: {has: embankment}
    value: receiving_d15 / eroding_d85
    at_most: 4
    remedy: Put a graded filter between the two, or make the coarser finer.
    examples:
      - {given: {filter_d15: 0.6 mm, base_d85: 0.2 mm}, value: 3, status: pass}

  filter-category:
    title: Retention by the category of fines
    mode: erosion
    source: FEMA (2011), second-hand from a digest of DM 7.1, tables 6-11 to 6-13
    definition: The four categories of base soil, by the fines and D85 of its part finer than 4.75 mm.
    when: {has: embankment}
    value: category_d15
    at_most: greatest_d15
    remedy: Put a graded filter between the two, or make the coarser finer.
    examples:
      - {given: {category_d15: 1 mm, greatest_d15: 0.7 mm}, status: fail}

  filter-least-size:
    title: Least grain size of the drain
    mode: drainage
    source: The least D15 that the USACE RMC internal erosion manuals and a digest of DM 7.1 quote
    definition: D15 of the drain.
    when: {has: embankment}
    value: filter_d15
    at_least: 0.1 mm
    remedy: Use a cleaner drain.
    examples:
      - {given: {filter_d15: 0.04 mm}, status: fail}

  freeboard:
    title: Freeboard
    mode: overtopping
    source: >-
      seepcheck's own, between the 3 ft of 44 CFR 65.10 for levees, the 0.9 m quoted from the USBR for dams, and
      the 1 ft of an NRCS standard for ponds
    definition: The crest above the still headwater. Waves, wind and settlement may need more.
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
    definition: D15 of the drain over D15 of the soil that it protects.
    when: {has: embankment}
    value: filter_d15 / base_d15
    at_least: 4
    remedy: Use a coarser drain.
    examples:
      - {given: {filter_d15: 0.6 mm, base_d15: 0.2 mm}, value: 3, status: fail}
