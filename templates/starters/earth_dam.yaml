# An earth dam or levee. Run it with: seepcheck check FILE --pdf report.pdf
# The base is at level 0, and x runs from the upstream toe.
# A bare number is in m, m/s or kN/m3; text carries its own unit.
format: 1
title: Earth dam
structure:
  type: earth_dam
  height: 12
  crest_width: 5
  upstream_slope: 3          # run for a rise of 1
  downstream_slope: 2.5
  length: 300                # optional, for the total loss
  allowable_loss: 200 m3/day
  fill: {k: 1e-6, unit_weight: 20, grading: {d15: 0.02 mm, d85: 0.4 mm}}   # or kx and kz
  drain:
    length: 12               # from the downstream toe; may be auto. For a wedge, add kind: toe and height.
    grading: {d15: 0.5 mm}
  # berm: {width: auto, thickness: 1.5, k: 1e-4, unit_weight: 19}
  # zones:
  #   - {name: core, outline: [[33, 0], [44, 0], [40, 11], [37, 11]], k: 1e-8}
# layers:                    # without these the base is impervious
#   - {name: alluvium, bottom: -6, unit_weight: 19, k: 5e-6}
cases:
  - name: design
    headwater: 10
    tailwater: 0
