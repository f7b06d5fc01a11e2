format: 1
title: Sewer trench over a confined gravel
rules: [classical, eurocode7-2004]
structure: {type: cofferdam, width: 4, outside_bed: 12, formation: 7.5, embedment: auto, surcharge: 10}
layers:
  - {name: road fill, bottom: 11, unit_weight: 19, k: 5e-5}
  - {name: silty sand, soil: fine_sand, bottom: 5, unit_weight: 19, k: 2e-5}
  - {name: sandy silt, bottom: 1.5, unit_weight: 19, k: 4e-6}
  - {name: clay, soil: firm_clay, bottom: -6, unit_weight: 19, k: 5e-9, undrained_strength: 70}
  - {name: gravel, bottom: -14, unit_weight: 21, k: 2e-3, aquifer: true}
cases:
  - {name: summer, headwater: 9.8, tailwater: 7.5, aquifers: {gravel: 9}}
  - {name: winter, headwater: 10.8, tailwater: 7.5, aquifers: {gravel: 10.5}}
  - {name: wet spring, kind: unusual, headwater: 10.8, tailwater: 7.5, aquifers: {gravel: 11.5}}
