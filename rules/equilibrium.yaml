format: 1
id: equilibrium
title: Equilibrium, with no factor of safety
note: >-
  Equilibrium is checked whichever rule sets are chosen. A check is shown only if it does not pass. Only an
  override can waive it.
rules:
  equilibrium-heave:
    title: Heave of the soil prism
    mode: heave
    source: Statics
    source_status: mechanics
    definition: The submerged weight of the soil prism, divided by the excess water pressure on its base.
    when: {has: [wall, floor, column], prism_head: {above: 0}}
    unless: {soil_weight: omitted}
    value: prism_weight / (water_unit_weight * prism_head)
    at_least: 1
    remedy: Deepen the wall, load the exit, or lower the head.
    examples: [{given: {prism_weight: 19, water_unit_weight: 10, prism_head: 2}, status: fail}]

  equilibrium-weakest-prism:
    title: Heave of the weakest prism
    mode: heave
    source: Statics
    source_status: mechanics
    definition: Submerged weight divided by excess water pressure, for the weakest prism.
    when: {has: [wall, floor], critical_prism_head: {above: 0}}
    unless: {soil_weight: omitted}
    value: critical_prism_weight / (water_unit_weight * critical_prism_head)
    at_least: 1
    remedy: Load the exit, or lower the head.
    examples: [{given: {critical_prism_weight: 19, water_unit_weight: 10, critical_prism_head: 2}, status: fail}]

  equilibrium-boiling:
    title: Boiling at the exit
    mode: boiling
    source: Statics
    source_status: mechanics
    definition: The critical gradient divided by the exit gradient.
    when: {has: [wall, floor, embankment], exit_gradient: {above: 0}}
    unless: {soil_weight: omitted}
    value: critical_gradient / exit_gradient
    at_least: 1
    remedy: Add or deepen a cutoff, or lower the head.
    examples: [{given: {critical_gradient: 0.9, exit_gradient: 1}, status: fail}]

  equilibrium-cover:
    title: Uplift of the cover
    mode: cover_uplift
    source: Statics
    source_status: mechanics
    definition: The weight of the cover divided by the water pressure under it.
    when: {has: [wall, floor, open_cut, embankment]}
    unless: {soil_weight: omitted}
    value: (cover_weight - cover_water) / (cover_pressure - cover_water)
    at_least: 1
    remedy: Add weight, or lower the head.
    examples: [{given: {cover_weight: 50, cover_pressure: 51}, status: fail}]

  equilibrium-effective-stress:
    title: Effective stress in the ground
    mode: {boiling: {has: embankment}, heave: {}}
    source: Statics
    source_status: mechanics
    definition: >-
      Total stress divided by water pressure, at the weakest point in any soil. The pressure of any still water is
      subtracted from both.
    when: {has: [wall, floor, embankment]}
    unless: {soil_weight: omitted}
    value: (quick_total_stress - quick_standing_water) / (quick_pore_pressure - quick_standing_water)
    at_least: 1
    remedy: Load the exit, deepen any wall or cutoff, or lower the head.
    examples: [{given: {quick_total_stress: 40, quick_pore_pressure: 41}, status: fail}]

  equilibrium-floor:
    title: Uplift of the floor
    mode: floor_uplift
    source: Statics
    source_status: mechanics
    definition: The weight of the floor divided by the net water pressure under it.
    when: {has: gravity_floor, floor_top: stated, floor_head: {above: 0}}
    value: floor_weight / floor_pressure
    at_least: 1
    remedy: Add weight, or lower the head.
    examples: [{given: {floor_weight: 24, floor_pressure: 25}, status: fail}]

  equilibrium-plug:
    title: Uplift of a sealed plug
    mode: plug_uplift
    source: Statics
    source_status: mechanics
    definition: The weight of the plug plus the resistance of any piles, divided by the water pressure under it.
    when: {has: pit, plug: sealed, plug_pressure: {above: 0}}
    value: (plug_weight + plug_anchorage - plug_water) / (plug_pressure - plug_water)
    at_least: 1
    remedy: Add weight, or lower the head.
    examples: [{given: {plug_weight: 50, plug_pressure: 51}, status: fail}]

  equilibrium-basal-heave:
    title: Basal heave
    mode: basal_heave
    source: Undrained bearing capacity
    source_status: mechanics
    definition: The bearing capacity of the clay under the floor, divided by the net load beside the cut.
    when: {has: [wall, open_cut], clay: [known, partly_known], basal_load: {above: 0}}
    value: basal_factor * basal_strength / basal_load
    at_least: 1
    remedy: Dig less deep, or strengthen the clay.
    examples: [{given: {basal_factor: 5.7, basal_strength: 20, basal_load: 115}, status: fail}]

  equilibrium-flotation:
    title: Flotation
    mode: flotation
    source: Statics
    source_status: mechanics
    definition: The total weight divided by the total uplift.
    when: {has: base, uplift_load: {above: 0}}
    value: weight_load / uplift_load
    at_least: 1
    remedy: Add weight, or lower the head.
    examples: [{given: {weight_load: 99, uplift_load: 100}, status: fail}]

  equilibrium-sliding:
    title: Sliding
    mode: sliding
    source: Statics
    source_status: mechanics
    definition: Friction plus adhesion, divided by the load along the base.
    when: {has: base, shear_load: {above: 0}}
    value: (normal_load * tan(foundation.friction_angle) + foundation.adhesion * contact_area) / shear_load
    at_least: 1
    remedy: Add weight, or lower the head.
    examples: [{given: {normal_load: 99, foundation.friction_angle: 45, foundation.adhesion: 0, contact_area: 1, shear_load: 100}, status: fail}]

  equilibrium-overturning:
    title: Overturning
    mode: tension
    source: Statics
    source_status: mechanics
    definition: The resultant must lie within the base.
    when: {has: base}
    value: abs(eccentricity)
    below: base_length / 2
    remedy: Lengthen the base, or add weight on the side that lifts.
    examples: [{given: {eccentricity: 3.1, base_length: 6}, status: fail}]
