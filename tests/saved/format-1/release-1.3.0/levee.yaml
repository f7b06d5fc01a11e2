# Problem 6 of Viswanadham's NPTEL lecture 18, reading its drain as 27 m long. The unit weight is assumed.
format: 1
title: Levee with a horizontal drain
structure:
  type: earth_dam
  height: 25
  crest_width: 12
  upstream_slope: 2
  downstream_slope: 2
  length: 1 km
  fill: {k: 0.3 m/day, unit_weight: 20}
  drain: {length: 27}
cases:
  - {name: flood, headwater: 23}
