# A pit between two walls. Run it with: seepcheck check FILE --pdf report.pdf
# Levels are elevations, up positive. A bare number is in m, m/s or kN/m3; text carries its own unit.
format: 1
title: Cofferdam
structure:
  type: cofferdam
  shape: long                # or rectangular, with a length; or circular, with the width as its diameter
  width: 12
  outside_bed: 0
  formation: -3              # the plug's underside; or leave this out and fix the plug's top
  embedment: auto            # below the formation
  plug:                      # optional
    thickness: 1
    unit_weight: 23
    drained: true            # false for a sealed plug, which takes the whole outside head
layers:                      # from the top; to seal the walls on rock, end with {name: rock, soil: rock}
  - {name: sand, bottom: -25, unit_weight: 20, k: 5e-5}
cases:
  - name: design
    headwater: 2
    tailwater: -3
    # given: {prism_head: 2.2}   # from a hand flow net or a piezometer; the embedment must then be stated
