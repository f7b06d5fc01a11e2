# One row of sheet piles. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, positive upwards. Numbers are in m, m/s or kN/m3, unless you write a unit.
format: 1
title: Sheet pile wall
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: 0
  embedment: auto            # depth below the downstream bed; auto finds the depth needed
  # filter: {thickness: 0.5, unit_weight: 20, width: 6}   # free-draining weight on the downstream bed
layers:                      # from the top down; if the wall reaches rock, end with {name: rock, soil: rock}
  - {name: sand, bottom: -15, unit_weight: 20, k: 1e-5}   # or kx and kz in place of k
cases:
  - name: design
    headwater: 5
    tailwater: 0
points:                      # optional: where to report the head; x is measured downstream from the wall
  A: {x: 2, level: -4}
