format: 1
title: River wall beside a dry dock
structure: {type: sheet_pile, upstream_bed: -1, downstream_bed: -4, embedment: auto, over_dig: 0.5}
layers:
  - {name: silt, bottom: -2.5, unit_weight: 17.5, k: 2e-6}
  - {name: loose sand, soil: fine_sand, bottom: -7, unit_weight: 19, k: 1.5e-4}
  - {name: silty sand, soil: fine_sand, bottom: -10.5, unit_weight: 19.5, k: 3e-5}
  - {name: dense sand, soil: medium_sand, bottom: -17, unit_weight: 20.5, k: 6e-5}
  - {name: till, soil: hard_clay, bottom: -26, unit_weight: 21, k: 2e-8, undrained_strength: 160}
  - {name: mudstone, soil: rock}
cases:
  - {name: mean tide, headwater: 0.5, tailwater: -4}
  - {name: spring tide, headwater: 1.6, tailwater: -4}
  - {name: surge, kind: extreme, headwater: 2.4, tailwater: -4}
