# Flow through soil layers in series. Run it with: seepcheck check FILE --pdf report.pdf
# Numbers are in m, m2, m/s or kN/m3, unless you write a unit, as in 150 mm or 3e-3 cm/s.
format: 1
title: Soil column
structure:
  type: column
  flow: up                   # direction of flow: up, down or horizontal
  top: 0                     # level of the top of the column, or of its axis if it is horizontal
  area: 1                    # optional: the cross-sectional area, to calculate the flow rate
layers:                      # from the top (or the inlet, if horizontal); void_ratio is for the seepage velocity
  - {name: silt, thickness: 2, unit_weight: 18, void_ratio: 0.9, k: 1e-6}
  - {name: silty sand, thickness: 3, unit_weight: 20, void_ratio: 0.6, k: 2e-6}
cases:
  - name: design
    headwater: 2.5           # water level at the inlet
    tailwater: 1
points:                      # where to report the head; give a level, or x in a horizontal column
  A: {level: -2}
