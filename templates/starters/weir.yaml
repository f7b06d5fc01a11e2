# A weir on pervious ground. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, up positive, and x runs from the floor's upstream edge.
# A bare number is in m, m/s or kN/m3; text carries its own unit.
format: 1
title: Weir
rules: [classical]           # add khosla, bligh, eurocode7-2004, or a file of your own
structure:
  type: weir
  upstream_bed: 0
  downstream_bed: 0
  floor:
    length: 16
    underside: -1.8          # or points along it: [[0, -1], [5, -1], [8, -2]]
  cutoffs:                   # any names; depths are below the underside
    upstream: {at: 0, depth: 3}
    downstream: {at: end, depth: auto}
  # blanket: {length: 10}
  body:                      # optional: the whole concrete section, for flotation, sliding and no tension
    outline: [[0, -1.8], [16, -1.8], [16, 0], [6, 0], [4, 3], [2.5, 3], [2.5, 0], [0, 0]]
    unit_weight: 24
  foundation: {friction_angle: 30, allowable_pressure: 200}
  uplift: seepage            # or lane, bligh, khosla
layers:
  - {name: sand, soil: medium_sand, bottom: -14, unit_weight: 20, k: 1e-4}
cases:
  - name: design
    headwater: 3
    tailwater: 0
