# A rectangular base under listed loads. Run it with: seepcheck check FILE --pdf report.pdf
# Numbers are in m, kN or kPa, unless you write a unit, as in 8 ft or 200 kip.
format: 1
title: Rectangular base
structure:
  type: base
  length: 6                  # measured in the direction of flow
  width: 4
  foundation:                # sliding needs the friction angle; bearing needs the allowable pressure
    friction_angle: 35
    allowable_pressure: 150
cases:
  - name: design
    loads:                   # positive downwards and downstream; x is measured from the upstream edge
      - {name: concrete, vertical: 900, x: 2.2}
      - {name: uplift, vertical: -300, x: 2.0}
      - {name: water, horizontal: 250, height: 1.1}
