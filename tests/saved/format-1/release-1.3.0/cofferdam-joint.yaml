# Embedment and plug sized together, for the least cost.
format: 1
title: Cofferdam in layered sand
structure:
  type: cofferdam
  width: 10
  outside_bed: 0
  formation: -3
  embedment: auto
  plug: {thickness: auto, unit_weight: 22, drained: true}
layers:
  - {name: medium sand, bottom: -8, unit_weight: 20, k: 2e-4}
  - {name: fine sand, bottom: -20, unit_weight: 19.5, k: 5e-5}
cases:
  - {name: flood, headwater: 1.5, tailwater: -3}
sizing:
  embedment: {min: 2, max: 14, step: 0.25, cost: 900}
  plug.thickness: {min: 0.3, max: 3, step: 0.1, cost: 1100}
