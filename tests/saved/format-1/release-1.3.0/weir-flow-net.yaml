# The block of Ghosh's NPTEL lecture 22, with its hand flow net beside the solver.
# The transcript gives Nd and the drops; the length, the soil, k and Nf are assumed.
format: 1
title: Uplift from a hand flow net
structure:
  type: weir
  upstream_bed: 0
  downstream_bed: 0
  floor: {length: 14, underside: -2}
  body: {outline: [[0, -2], [14, -2], [14, 1], [4, 8], [0, 8]], unit_weight: 24}
  foundation: {friction_angle: 32}
layers:
  - {name: sand, soil: fine_sand, bottom: -10, unit_weight: 20, k: 1e-5}
cases:
  - name: full
    headwater: 7
    tailwater: 0
    flow_net: {Nf: 2.5, Nd: 7, drops: {a: 1, b: 2, c: 3, d: 4, e: 5, f: 6}}
points:
  a: {x: 0, level: -2}
  b: {x: 2.8, level: -2}
  c: {x: 5.6, level: -2}
  d: {x: 8.4, level: -2}
  e: {x: 11.2, level: -2}
  f: {x: 14, level: -2}
