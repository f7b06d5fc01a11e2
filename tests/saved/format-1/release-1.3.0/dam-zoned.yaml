# A dam with a tight core and a rock toe, on alluvium with a cutoff.
format: 1
title: Zoned dam on alluvium
structure:
  type: earth_dam
  height: 15
  crest_width: 6
  upstream_slope: 3
  downstream_slope: 2.5
  length: 250
  allowable_loss: 400 m3/day
  fill: {k: 1e-5, unit_weight: 20}
  zones:
    - {name: core, outline: [[40, 0], [56, 0], [50, 14.5], [46, 14.5]], k: 1e-8}
  drain: {kind: toe, length: 12, height: 3}
  cutoff: {at: 48, depth: 6}
layers:
  - {name: alluvium, bottom: -9, unit_weight: 19.5, kx: 4e-6, kz: 2e-6}
cases:
  - {name: full, headwater: 13}
