# Problem 2 of Ghosh's NPTEL lecture 54: the floor burst at this depth, with the water table 4.84 m down.
format: 1
title: Excavation in stiff clay over sand
structure:
  type: excavation
  ground_level: 0
  depth: 7.5
layers:
  - {name: stiff clay, bottom: -11, unit_weight: 1.76 t/m3}
  - {name: sand, aquifer: true}
cases:
  - {name: at failure, headwater: -4.84}
