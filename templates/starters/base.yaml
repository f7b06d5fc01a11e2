# A rectangular base under listed loads. Run it with: seepcheck check FILE --pdf report.pdf
# A bare number is in m, kN or kPa. Text carries its own unit: 8 ft, 200 kip.
format: 1
title: Rectangular base
structure:
  type: base
  length: 6                  # in the direction of flow
  width: 4
  foundation:                # sliding needs the first, and bearing the second
    friction_angle: 35
    allowable_pressure: 150
cases:
  - name: design
    loads:                   # down and downstream are positive; x is from the upstream edge
      - {name: concrete, vertical: 900, x: 2.2}
      - {name: uplift, vertical: -300, x: 2.0}
      - {name: water, horizontal: 250, height: 1.1}
