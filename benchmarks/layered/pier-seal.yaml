format: 1
title: Bridge pier with a seal on piles
rules: [classical, eurocode7-2004]
structure:
  type: cofferdam
  shape: rectangular
  width: 8
  length: 15
  outside_bed: 0
  embedment: 4
  plug:
    top: -4
    thickness: auto
    unit_weight: 23
    drained: false
    piles: {count: auto, diameter: 0.6, bond: 70, capacity: 600, length: 14}
layers:
  - {name: river silt, bottom: -1.5, unit_weight: 17, k: 1e-6}
  - {name: sand, bottom: -9, unit_weight: 19.5, k: 2e-4}
  - {name: gravel, bottom: -14, unit_weight: 21, k: 2e-3}
  - {name: dense sand, bottom: -40, unit_weight: 20.5, k: 8e-5}
cases:
  - {name: low water, headwater: 2, tailwater: -4}
  - {name: flood, headwater: 4.5, tailwater: -4}
