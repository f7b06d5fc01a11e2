# After problem 4 of Viswanadham's NPTEL lecture 18. The transcript does not place the points: these are assumed.
format: 1
title: Reservoir cutoff with a stepped bed
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: -2
  embedment: 2
layers:
  - {name: fine sand, bottom: -7, unit_weight: 20, k: 4 m/day}
cases:
  - {name: design, headwater: 2, tailwater: -0.5}
points:
  A: {x: -2, level: -3}
  B: {x: 2, level: -5}
