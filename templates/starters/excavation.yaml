# A wide cut over an aquifer. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, positive upwards. Numbers are in m or kN/m3, unless you write a unit.
format: 1
title: Excavation over an aquifer
structure:
  type: excavation
  ground_level: 0
  depth: auto                # auto finds the deepest safe cut
  # drawdown: auto           # or specify the depth, and find how far wells must lower the aquifer's level
  # slab: {thickness: auto, unit_weight: 23, drained: false, under_water: true}   # or size a ballast slab
layers:
  - {name: clay, bottom: -11, unit_weight: 18}
  - {name: sand, unit_weight: 20, aquifer: true}
cases:
  - name: design
    headwater: -5            # piezometric level in the aquifer
    # tailwater: -4          # water level in the cut, if it is flooded
