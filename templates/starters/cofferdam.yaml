# A pit between two walls. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, positive upwards. Numbers are in m, m/s or kN/m3, unless you write a unit.
format: 1
title: Cofferdam
structure:
  type: cofferdam
  shape: long                # or rectangular (add a length), or circular (the width is the diameter)
  width: 12
  outside_bed: 0
  formation: -3              # level of the plug's underside; or leave this out and give plug.top
  embedment: auto            # depth of the walls below the formation; auto finds the depth needed
  plug:                      # optional: concrete or stone on the floor of the pit
    thickness: 1
    unit_weight: 23
    drained: true            # false for a sealed plug, which must resist the full outside water pressure
layers:                      # from the top down; to seal the walls on rock, end with {name: rock, soil: rock}
  - {name: sand, bottom: -25, unit_weight: 20, k: 5e-5}
cases:
  - name: design
    headwater: 2
    tailwater: -3
    # given: {prism_head: 2.2}   # from a hand flow net or a piezometer; the embedment cannot then be auto
