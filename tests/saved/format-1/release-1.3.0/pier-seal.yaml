# A bridge pier's cofferdam, with a seal poured under water and held down by the pier's own piles.
format: 1
title: Pier 3 cofferdam, with a piled seal
rules: [classical, eurocode7-2004]
structure:
  type: cofferdam
  shape: rectangular
  width: 6
  length: 12
  outside_bed: 0
  embedment: 3
  plug:
    top: -3
    thickness: auto
    unit_weight: 23
    drained: false
    piles: {count: 32, diameter: 0.4, bond: 10 psi, capacity: 250, length: 12}
layers:
  - {name: sand, soil: medium_sand, bottom: -9, unit_weight: 19.5}
  - {name: gravel, unit_weight: 21}
cases:
  - {name: flood, headwater: 4, tailwater: -3}
