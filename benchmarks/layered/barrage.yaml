format: 1
title: Barrage floor on river sands
rules: [classical, khosla]
structure:
  type: weir
  upstream_bed: 100
  downstream_bed: 99.5
  floor: {length: 32, top: 99.5, thickness: 2.2, unit_weight: 24, crest_at: 9}
  cutoffs:
    upstream: {at: 0, depth: auto}
    downstream: {at: end, depth: auto}
layers:
  - {name: medium sand, soil: medium_sand, bottom: 93, unit_weight: 19.5, k: 3e-4}
  - {name: coarse sand, soil: coarse_sand, bottom: 88, unit_weight: 20, k: 7e-4}
  - {name: fine sand, soil: fine_sand, bottom: 80, unit_weight: 20, k: 9e-5}
  - {name: clay, soil: hard_clay, bottom: 65, unit_weight: 20, k: 1e-8}
cases:
  - {name: pond, headwater: 103, tailwater: 99.5}
  - {name: flood, kind: unusual, headwater: 104.5, tailwater: 102}
