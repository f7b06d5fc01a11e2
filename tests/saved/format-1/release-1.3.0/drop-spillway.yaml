# A whole drop spillway, sized from its discharge, weir length and drop.
format: 1
title: Gully drop spillway, 2.44 m
rules: [classical, scs-drop]
report:
  company: Example office
  reference: GD-01
  revisions:
    - {revision: A, description: First issue}
structure:
  type: drop_spillway
  discharge: 5.83
  weir_length: 4
  drop: 2.44
  tailwater_depth: 1.1
  apron_length: auto
  apron_thickness: auto
  cutoff_depth: auto
  toe_wall_depth: auto
  concrete: auto
  backfill:
    case: C
    water_table: high
    relative_permeability: equal
    drain: a
    unit_weight: 18
    saturated_unit_weight: 20
    earth_pressure_coefficient: 0.33
  foundation: {friction_angle: 32, allowable_pressure: 150}
layers:
  - {name: foundation, soil: well_graded, clay_content: 20%, unit_weight: 20}
