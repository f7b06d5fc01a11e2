# The sand would lift the blanket at the toe. Relief wells lower its head, and their spacing is sized.
format: 1
title: Levee with relief wells
rules: [classical, usace-2005]
structure:
  type: earth_dam
  height: 5
  crest_width: 4
  upstream_slope: 3
  downstream_slope: 3
  fill: {k: 1e-8, unit_weight: 20}
  drain: {length: 6}
  relief_wells: {at: 36, layer: sand, spacing: auto, diameter: 0.3, level: 0.3}
layers:
  - {name: blanket, soil: medium_clay, bottom: -2.5, unit_weight: 18.5, k: 5e-7}
  - {name: sand, soil: medium_sand, bottom: -14, unit_weight: 20, k: 6e-4}
cases:
  - {name: flood, headwater: 4}
