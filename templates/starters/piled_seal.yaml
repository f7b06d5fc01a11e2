# A bridge pier's cofferdam, with a seal that piles hold down. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, up positive. A bare number is in m, kN, kPa or kN/m3; text carries its own unit.
format: 1
title: Pier cofferdam
structure:
  type: cofferdam
  shape: rectangular         # or circular, with the width as its diameter and no length
  width: 6
  length: 12
  outside_bed: 0
  embedment: 3               # of the walls, below the seal
  plug:
    top: -3                  # the underside of the footing
    thickness: auto          # or state it, and make the count auto
    unit_weight: 23
    drained: false
    piles:
      count: 32              # spread evenly over the floor
      diameter: 0.4          # or the side of a square pile
      bond: 10 psi           # between a pile and the seal; take it from your own specification
      capacity: 250          # of one pile against pull-out
      length: 12             # below the seal. Without it, the soil that the piles lift is not judged.
layers:
  - {name: sand, soil: medium_sand, unit_weight: 19.5}
cases:
  - {name: flood, headwater: 4, tailwater: -3}
