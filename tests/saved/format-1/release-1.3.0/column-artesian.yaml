# Problem 3 of Viswanadham's NPTEL lecture 18: which soil goes quick first, and at what head.
# The lecture gives only the ratio of the permeabilities.
format: 1
title: Lake bed over an artesian aquifer
structure:
  type: column
  flow: up
  top: 0
layers:
  - {name: soil 1, thickness: 2, unit_weight: 18, k: 1e-6}
  - {name: soil 2, thickness: 3, unit_weight: 20, k: 2e-6}
cases:
  - {name: today, headwater: 2.5, tailwater: 1}
points:
  boundary: {level: -2}
