# No berm of a practical size passes.
format: 1
title: Levee on a leaky blanket
rules: [classical, usace-2005, sellmeijer]
structure:
  type: earth_dam
  height: 5.2
  crest_width: 4
  upstream_slope: 3
  downstream_slope: 3
  fill: {k: 1e-8, unit_weight: 19}
  berm: {width: auto, thickness: auto, k: 1e-4, unit_weight: 18}
layers:
  - {name: blanket, soil: medium_clay, bottom: -3.8, unit_weight: 18.5, k: 1e-6}
  - {name: sand, soil: fine_sand, bottom: -21, unit_weight: 20, k: 2e-4, grading: {d70: 0.3 mm}}
cases:
  - {name: design flood, headwater: 4.1}
  - {name: near the crest, kind: extreme, headwater: 4.9}
