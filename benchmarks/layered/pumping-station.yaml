format: 1
title: Pumping station pit in seven layers
rules: [classical, eurocode7-2004]
structure:
  type: cofferdam
  shape: rectangular
  width: 11
  length: 21
  outside_bed: 0
  formation: -6
  embedment: auto
  over_dig: 0.5
  surcharge: 10
layers:
  - {name: fill, bottom: -1.4, unit_weight: 18, k: 1e-5}
  - {name: alluvial clay, soil: firm_clay, bottom: -3.6, unit_weight: 18, k: 1e-8, undrained_strength: 50}
  - {name: terrace gravel, bottom: -8.2, unit_weight: 20, k: 8e-4}
  - {name: silt, bottom: -10.1, unit_weight: 19, k: 1e-6}
  - {name: upper sand, bottom: -15, unit_weight: 20, k: 1e-4}
  - {name: stiff clay, soil: hard_clay, bottom: -22.5, unit_weight: 20, k: 1e-9, undrained_strength: 140}
  - {name: lower sand, bottom: -36, unit_weight: 20, k: 4e-5}
cases:
  - {name: summer, headwater: -2.1, tailwater: -6.5}
  - {name: winter, headwater: -0.9, tailwater: -6.5}
  - {name: flood, kind: unusual, headwater: 0.4, tailwater: -6}
