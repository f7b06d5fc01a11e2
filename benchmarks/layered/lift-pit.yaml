format: 1
title: Lift pit with a filter floor
structure:
  type: cofferdam
  shape: rectangular
  width: 5
  length: 7
  outside_bed: 0
  formation: -4
  embedment: auto
  filter: {thickness: auto, unit_weight: 19}
layers:
  - {name: fill, bottom: -1, unit_weight: 18, k: 3e-5}
  - {name: medium sand, soil: medium_sand, bottom: -7, unit_weight: 19.5, k: 2e-4}
  - {name: fine sand, soil: fine_sand, bottom: -13, unit_weight: 20, k: 6e-5}
  - {name: silty sand, soil: fine_sand, bottom: -25, unit_weight: 20, k: 1.5e-5}
cases:
  - {name: normal, headwater: -2, tailwater: -4}
  - {name: winter, headwater: -1.3, tailwater: -4}
