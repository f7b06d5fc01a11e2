# A straight drop spillway. Run it with: seepcheck check FILE --pdf report.pdf
# A bare number is in m, m3/s, kN/m3 or kPa. Text carries its own unit: 8 ft, 200 cfs, 20%.
format: 1
title: Drop spillway
rules: [classical]           # add scs-drop for the SCS proportions, scour and flanking
structure:
  type: drop_spillway
  discharge: 5.83
  weir_length: 4
  drop: 2.44                 # from the crest to the top of the end sill
  apron_length: 4.9          # the whole slab, from the cutoff to the toe wall
  apron_thickness: 0.3
  cutoff_depth: auto         # below the apron; any dimension may be auto
  toe_wall_depth: 1.5
  tailwater_depth: 0.4       # above the sill, at full flow
  backfill:
    case: C                  # A: a pond against the headwall. B: backfilled. C: a berm, with a pond above it.
    water_table: high        # high or low
    relative_permeability: equal   # the foundation's against the backfill's: greater, equal or less
    drain: a                 # a or b. Or leave these two out, and state saturation_height.
    unit_weight: 18
    saturated_unit_weight: 20
    earth_pressure_coefficient: 0.33
  concrete:                  # or `concrete: auto`. Without it, only the seepage checks are made.
    unit_weight: 24
    heel: 0.9                # apron upstream of the headwall
    headwall_thickness: 0.3
    notch_depth: 1.1         # walls above the crest
    sidewall_thickness: 0.3
    sidewall_end_height: 1.5
    footing_width: 0.6       # beyond each sidewall
    cutoff_thickness: 0.25
    toe_wall_thickness: 0.25
    sill_thickness: 0.25
  foundation:                # sliding needs the first, and bearing the second
    friction_angle: 32
    allowable_pressure: 150
layers:
  # The soil's class gives Lane's ratio. Heave and the exit gradient need its saturated unit weight.
  - {name: foundation, soil: well_graded, clay_content: 20%, unit_weight: 20}
