# The gully drop of Sahoo's NPTEL lecture 35, with concrete dimensions chosen for this example.
# Only the cutoff is sized. The soil has no unit weight, so nothing is solved.
format: 1
title: Gully drop spillway, as drawn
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
  apron_length: 4.9
  apron_thickness: 0.3
  cutoff_depth: auto
  toe_wall_depth: 0.9
  tailwater_depth: 0.4
  backfill:
    case: C
    water_table: high
    relative_permeability: equal
    drain: a
    unit_weight: 18
    saturated_unit_weight: 20
    earth_pressure_coefficient: 0.33
  concrete:
    unit_weight: 24
    heel: 0.8
    headwall_thickness: 0.3
    notch_depth: 1.1
    sidewall_thickness: 0.3
    sidewall_end_height: 1.5
    footing_width: 0.6
    cutoff_thickness: 0.25
    toe_wall_thickness: 0.25
    sill_thickness: 0.25
  foundation: {friction_angle: 32, allowable_pressure: 150}
layers:
  - {name: foundation, soil: well_graded, clay_content: 20%}
