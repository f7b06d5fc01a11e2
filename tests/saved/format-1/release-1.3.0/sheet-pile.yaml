# A wall in a layer of sand, sized by the solver. An exact solution stands beside it in the report.
format: 1
title: Sheet pile wall in sand
rules: [classical, eurocode7-2004]
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: 0
  embedment: auto
layers:
  - {name: sand, bottom: -15, unit_weight: 20, k: 1e-5}
cases:
  - {name: design, headwater: 5, tailwater: 0}
