# A pit beside a river, solved in three dimensions. The walls are sized for its corners.
format: 1
title: Pumping station pit
structure:
  type: cofferdam
  shape: rectangular
  width: 10
  length: 16
  outside_bed: 0
  formation: -3
  embedment: auto
layers:
  - {name: coarse sand, bottom: -7, unit_weight: 20, kx: 4e-4, kz: 2e-4}
  - {name: fine sand, bottom: -25, unit_weight: 20, k: 1e-4}
cases:
  - {name: pumped out, headwater: 0.3, tailwater: -3}
