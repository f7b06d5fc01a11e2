# A barrage floor with a glacis and three piles, judged by three sets of rules.
format: 1
title: Barrage on sand
rules: [classical, khosla, bligh]
structure:
  type: weir
  upstream_bed: 100
  downstream_bed: 98.5
  blanket: {length: 8}
  floor:
    length: 32
    underside: [[0, 99], [9, 99], [16.5, 96.5], [32, 96.5]]
    top: [[0, 100], [6, 100], [6, 101.5], [9, 101.5], [18, 98.5], [32, 98.5]]
    unit_weight: 24
    crest_at: 7.5
  cutoffs:
    upstream: {at: 0, depth: 4}
    middle: {at: 9, depth: 4}
    downstream: {at: end, depth: auto}
layers:
  - {name: coarse sand, soil: coarse_sand, unit_weight: 20}
cases:
  - {name: pond, headwater: 103, tailwater: 98.5}
