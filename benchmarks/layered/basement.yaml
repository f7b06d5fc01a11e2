format: 1
title: Basement dig over two aquifers
rules: [classical, eurocode7-2004]
structure: {type: excavation, ground_level: 20, depth: auto, over_dig: 0.3}
layers:
  - {name: made ground, bottom: 18.8, unit_weight: 18, k: 5e-7}
  - {name: brown clay, soil: firm_clay, bottom: 14, unit_weight: 19, k: 2e-9, undrained_strength: 60}
  - {name: grey clay, soil: hard_clay, bottom: 8, unit_weight: 20, k: 5e-9, undrained_strength: 110}
  - {name: sand seam, bottom: 7, unit_weight: 20, k: 4e-5, aquifer: true}
  - {name: mottled clay, soil: hard_clay, bottom: 0, unit_weight: 20.5, k: 1e-9, undrained_strength: 200}
  - {name: basal sand, bottom: -9, unit_weight: 20, k: 1e-4, aquifer: true}
cases:
  - {name: summer, headwater: 15, aquifers: {sand seam: 15, basal sand: 12}}
  - {name: winter, headwater: 16.5, aquifers: {sand seam: 16.5, basal sand: 14}}
