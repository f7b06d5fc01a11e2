# A weir on pervious ground. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, positive upwards, and x is measured from the upstream edge of the floor.
# Numbers are in m, m/s or kN/m3, unless you write a unit, as in 8 ft.
format: 1
title: Weir
rules: [classical]           # you can add khosla, bligh, eurocode7-2004, or your own rule file
structure:
  type: weir
  upstream_bed: 0
  downstream_bed: 0
  floor:
    length: 16
    underside: -1.8          # one level, or [x, level] points along the floor: [[0, -1], [5, -1], [8, -2]]
  cutoffs:                   # choose any names; each depth is measured from the underside of the floor
    upstream: {at: 0, depth: 3}
    downstream: {at: end, depth: auto}
  # blanket: {length: 10}
  body:                      # optional: the whole concrete section, to check flotation, sliding and tension
    outline: [[0, -1.8], [16, -1.8], [16, 0], [6, 0], [4, 3], [2.5, 3], [2.5, 0], [0, 0]]
    unit_weight: 24
  foundation: {friction_angle: 30, allowable_pressure: 200}
  uplift: seepage            # method for the pressure under the floor: seepage, lane, bligh or khosla
layers:
  - {name: sand, soil: medium_sand, bottom: -14, unit_weight: 20, k: 1e-4}
cases:
  - name: design
    headwater: 3
    tailwater: 0
