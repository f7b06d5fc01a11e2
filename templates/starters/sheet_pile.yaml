# One row of sheet piles. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, up positive. A bare number is in m, m/s or kN/m3; text carries its own unit.
format: 1
title: Sheet pile wall
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: 0
  embedment: auto            # below the downstream bed
  # filter: {thickness: 0.5, unit_weight: 20, width: 6}   # a free-draining weight on the exit
layers:                      # from the top; to seal a wall on rock, end with {name: rock, soil: rock}
  - {name: sand, bottom: -15, unit_weight: 20, k: 1e-5}   # or kx and kz
cases:
  - name: design
    headwater: 5
    tailwater: 0
points:                      # optional; x runs downstream from the wall
  A: {x: 2, level: -4}
