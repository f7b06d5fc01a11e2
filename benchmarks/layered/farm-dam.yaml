format: 1
title: Farm dam with a cutoff to the clay
structure:
  type: earth_dam
  height: 7
  crest_width: 4
  upstream_slope: 3
  downstream_slope: 2.5
  fill: {kx: 4e-8, kz: 1e-8, unit_weight: 19.5}
  drain: {length: 9}
  cutoff: {at: 21, depth: auto}
layers:
  - {name: topsoil, soil: soft_clay, bottom: -0.8, unit_weight: 17.5, k: 5e-7}
  - {name: silty sand, soil: fine_sand, bottom: -3.5, unit_weight: 19, k: 2e-5}
  - {name: gravel, soil: coarse_gravel, bottom: -6, unit_weight: 21, k: 5e-4}
  - {name: clay, soil: hard_clay, bottom: -18, unit_weight: 20, k: 2e-9}
cases:
  - {name: full supply, headwater: 5.5}
  - {name: spilling, kind: unusual, headwater: 6.2}
