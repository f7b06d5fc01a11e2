format: 1
title: Gully drop on layered ground, sized as a whole
rules: [classical, scs-drop]
structure:
  type: drop_spillway
  discharge: 4.5
  weir_length: auto
  drop: 2
  tailwater_depth: 0.9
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
  foundation: {friction_angle: 30, allowable_pressure: 150}
layers:
  - {name: loam, soil: well_graded, clay_content: 20%, thickness: 2.5, unit_weight: 19.5, k: 3e-6}
  - {name: sandy clay, soil: firm_clay, thickness: 3, unit_weight: 19.5, k: 6e-7}
  - {name: stiff clay, soil: hard_clay, thickness: 12, unit_weight: 20.5, k: 2e-8}
