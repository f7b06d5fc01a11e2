# A pier cofferdam whose seal is held down by piles. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, positive upwards. Numbers are in m, kN, kPa or kN/m3, unless you write a unit.
format: 1
title: Pier cofferdam
structure:
  type: cofferdam
  shape: rectangular         # or circular: the width is then the diameter, and there is no length
  width: 6
  length: 12
  outside_bed: 0
  embedment: 3               # depth of the walls below the seal
  plug:
    top: -3                  # level of the top of the seal, which is the underside of the footing
    thickness: auto          # or specify the thickness, and set the pile count to auto
    unit_weight: 23
    drained: false
    piles:
      count: 32              # number of piles, spread evenly over the floor
      diameter: 0.4          # for square piles, write side in place of diameter
      bond: 10 psi           # bond stress between a pile and the seal; take it from your own specification
      capacity: 250          # pull-out capacity of one pile
      length: 12             # below the seal; without it, uplift of the soil around the piles is not assessed
layers:
  - {name: sand, soil: medium_sand, unit_weight: 19.5}
cases:
  - {name: flood, headwater: 4, tailwater: -3}
