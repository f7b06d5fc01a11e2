# Problem 1 of Ghosh's NPTEL lecture 54. No rule applies to horizontal flow, so the verdict is incomplete.
format: 1
title: Drain pipe blocked by two plugs
water_unit_weight: 9.807
structure:
  type: column
  flow: horizontal
layers:
  - {name: sand, thickness: 1.5, k: 2e-5}
  - {name: mixture, thickness: 0.5, k: 1e-5}
cases:
  - {name: after the storm, headwater: 3.3, tailwater: 0}
points:
  C: {x: 1.5}
  D: {x: 0.75}
  E: {x: 1.75}
