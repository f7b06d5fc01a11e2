# An earth dam or levee. Run it with: seepcheck check FILE --pdf report.pdf
# The base of the dam is at level 0, and x is measured from the upstream toe.
# Numbers are in m, m/s or kN/m3, unless you write a unit, as in 8 ft.
format: 1
title: Earth dam
structure:
  type: earth_dam
  height: 12
  crest_width: 5
  upstream_slope: 3          # horizontal run for a rise of 1, so 3 means 3H:1V
  downstream_slope: 2.5
  length: 300                # optional: the length along the crest, for the total seepage loss
  allowable_loss: 200 m3/day
  fill: {k: 1e-6, unit_weight: 20, grading: {d15: 0.02 mm, d85: 0.4 mm}}   # or kx and kz in place of k
  drain:
    length: 12               # from the downstream toe; may be auto. For a toe drain, add kind: toe and a height.
    grading: {d15: 0.5 mm}
  # berm: {width: auto, thickness: 1.5, k: 1e-4, unit_weight: 19}
  # zones:
  #   - {name: core, outline: [[33, 0], [44, 0], [40, 11], [37, 11]], k: 1e-8}
# layers:                    # the foundation; without layers, the base is impervious
#   - {name: alluvium, bottom: -6, unit_weight: 19, k: 5e-6}
cases:
  - name: design
    headwater: 10
    tailwater: 0
