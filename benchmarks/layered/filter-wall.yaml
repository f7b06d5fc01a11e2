format: 1
title: Canal wall with a filter at its toe
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: -1
  embedment: auto
  filter: {thickness: auto, width: 5, unit_weight: 19}
layers:
  - {name: medium sand, soil: medium_sand, bottom: -4, unit_weight: 19.5, k: 2e-4}
  - {name: fine sand, soil: fine_sand, bottom: -6.5, unit_weight: 19, kx: 8e-5, kz: 3e-5}
  - {name: gravelly sand, soil: coarse_sand, bottom: -11, unit_weight: 20.5, k: 2.5e-4}
  - {name: silt, bottom: -15, unit_weight: 19, k: 2e-6}
  - {name: sandstone, soil: rock}
cases:
  - {name: full supply, headwater: 3, tailwater: -0.5}
  - {name: drained outside, kind: unusual, headwater: 3, tailwater: -1}
