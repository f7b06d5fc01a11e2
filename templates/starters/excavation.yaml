# A wide cut over an aquifer. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, up positive. A bare number is in m or kN/m3; text carries its own unit.
format: 1
title: Excavation over an aquifer
structure:
  type: excavation
  ground_level: 0
  depth: auto                # auto finds the deepest safe cut
  # drawdown: auto           # or state the depth, and find the lowering of the aquifer that it needs
  # slab: {thickness: auto, unit_weight: 23, drained: false, under_water: true}   # or the ballast
layers:
  - {name: clay, bottom: -11, unit_weight: 18}
  - {name: sand, unit_weight: 20, aquifer: true}
cases:
  - name: design
    headwater: -5            # the aquifer's water level
    # tailwater: -4          # water in the cut, if it is flooded
