# A whole drop spillway in US customary units: bare numbers are in ft, cfs, pcf and psf.
format: 1
title: Farm drop spillway, 8 ft
units: us
rules: [classical, scs-drop]
report: {paper: letter}
structure:
  type: drop_spillway
  discharge: 200
  weir_length: 14
  drop: 8
  tailwater_depth: 3.5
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
    unit_weight: 115
    saturated_unit_weight: 125
    earth_pressure_coefficient: 0.33
  foundation: {friction_angle: 32, allowable_pressure: 3000}
layers:
  - {name: foundation, soil: well_graded, clay_content: 20%, unit_weight: 125}
