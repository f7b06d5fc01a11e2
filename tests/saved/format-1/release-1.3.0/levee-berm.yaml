# A levee on a clay blanket over sand. Its berm is sized for the gradient through the blanket at its toe.
format: 1
title: Levee with a seepage berm
rules: [classical, sellmeijer]
structure:
  type: earth_dam
  height: 5
  crest_width: 4
  upstream_slope: 3
  downstream_slope: 3
  fill: {k: 1e-7, unit_weight: 20}
  drain: {length: 5}
  berm: {width: auto, thickness: 1.5, k: 5e-3, unit_weight: 19}
layers:
  - {name: blanket, bottom: -4, unit_weight: 18.5, k: 4e-7}
  - {name: sand, bottom: -12, unit_weight: 20, k: 1e-4, grading: {d70: 0.3 mm}}
cases:
  - {name: flood, headwater: 3.8}
sizing:
  berm.width: {max: 120, step: 1}
