# The bridge pier cofferdam of Viswanadham's NPTEL lecture 18, with the lecture's own heads.
# The lecture gives no width, so 20 m is assumed. It passes Terzaghi's check, as the lecture finds (5.77),
# but not Harza's; and with the ground going on outside, the solver finds far higher heads under the clay.
format: 1
title: Bridge pier cofferdam
water_unit_weight: 10
structure:
  type: cofferdam
  width: 20
  outside_bed: -0.81
  formation: -4.005
  embedment: 10.495
  plug: {thickness: 1, unit_weight: 23, drained: true}
layers:
  - {name: clay, bottom: -8.31, unit_weight: 20, k: 5e-7}
  - {name: sand 1, bottom: -11.31, unit_weight: 20, k: 1e-3}
  - {name: sand 2, bottom: -18, unit_weight: 20, k: 1e-3}
cases:
  - name: high tide
    headwater: 5.25
    tailwater: -4.005
    given: {prism_head: 2.214, exit_gradient: 0.52}
