format: 1
title: Round shaft with a drained plug
structure:
  type: cofferdam
  shape: circular
  width: 9
  outside_bed: 0
  embedment: auto
  plug: {top: -5, thickness: auto, unit_weight: 22, drained: true}
layers:
  - {name: fill, bottom: -2, unit_weight: 18, k: 2e-5}
  - {name: coarse sand, soil: coarse_sand, bottom: -9, unit_weight: 20, k: 4e-4}
  - {name: medium sand, soil: medium_sand, bottom: -14, unit_weight: 20, k: 1.5e-4}
  - {name: fine sand, soil: fine_sand, bottom: -30, unit_weight: 20, k: 3e-5}
cases:
  - {name: normal, headwater: -2, tailwater: -5}
  - {name: winter, headwater: -1, tailwater: -5}
