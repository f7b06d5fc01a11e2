format: 1
id: eurocode7-2004
title: Eurocode 7, hydraulic failure
edition: EN 1997-1:2004, with the recommended factors of Annex A
note: >-
  Clauses and factors were confirmed in transcriptions and secondary sources, not in the published standard.
  A national annex can change the factors, and the verdict. Piping and internal erosion are not covered.
parameters:
  hyd_destabilising: {value: 1.35, symbol: "γ_G,dst", title: "HYD factor on a permanent unfavourable action (table A.17)"}
  hyd_stabilising: {value: 0.9, symbol: "γ_G,stb", title: "HYD factor on a permanent favourable action (table A.17)"}
  upl_destabilising: {value: 1.0, symbol: "γ_G,dst", title: "UPL factor on a permanent unfavourable action (table A.15)"}
  upl_stabilising: {value: 0.9, symbol: "γ_G,stb", title: "UPL factor on a permanent favourable action (table A.15)"}
  upl_variable: {value: 1.5, symbol: "γ_Q,dst", title: "UPL factor on a variable unfavourable action (table A.15)"}
  upl_resistance: {value: 1.4, symbol: "γ_s,t", title: "UPL factor on a pile's tensile resistance (table A.16), applied to its bond too"}
rules:
  ec7-hyd-effective:
    title: Hydraulic heave by seepage force
    mode: {cover_uplift: {has: open_cut}, heave: {}}
    source: EN 1997-1:2004, 2.4.7.5, equation 2.9b
    source_status: quoted
    definition: >-
      The design seepage force on the soil column must not exceed its design submerged weight. Both are per unit
      area.
    when: {has: [wall, floor, column, open_cut], prism_head: {above: 0}}
    symbol: S_dst;d
    value: hyd_destabilising * water_unit_weight * prism_head
    at_most: hyd_stabilising * prism_weight
    remedy: Deepen the wall, load the exit, or reduce the head.
    examples:
      - {given: {water_unit_weight: 9.81, prism_head: 0.928, prism_weight: 31.008}, value: 12.29, limit: 27.907, status: pass}

  ec7-hyd-weakest:
    title: Hydraulic heave of the weakest column
    mode: heave
    source: EN 1997-1:2004, 10.3, which requires equation 2.9b in every relevant soil column
    source_status: quoted
    definition: >-
      The design seepage force must not exceed the design submerged weight, at the depth where their ratio is worst.
    when: {has: [wall, floor], critical_prism_head: {above: 0}}
    symbol: S_dst;d
    value: hyd_destabilising * water_unit_weight * critical_prism_head
    at_most: hyd_stabilising * critical_prism_weight
    remedy: Add weight on the exit, or relieve the pressure under the weakest column.
    examples:
      - {given: {water_unit_weight: 10, critical_prism_head: 3, critical_prism_weight: 43}, value: 40.5, limit: 38.7, status: fail}

  ec7-hyd-total:
    title: Hydraulic heave by total stress
    mode: {cover_uplift: {has: open_cut}, heave: {}}
    source: EN 1997-1:2004, 2.4.7.5, equation 2.9a
    source_status: quoted
    definition: >-
      The design pore pressure at the base of the column must not exceed the design total stress there. The code
      allows this form or the seepage force form, and they can differ by a factor of two. This form affects the
      verdict only if the project makes it required.
    when: {has: [wall, floor, column, open_cut], prism_head: {above: 0}}
    advisory: true
    symbol: u_dst;d
    value: hyd_destabilising * prism_pore_pressure
    at_most: hyd_stabilising * prism_total_stress
    remedy: Deepen the wall, load the exit, or reduce the head.
    examples:
      - {given: {prism_head: 0.928, prism_pore_pressure: 40.496, prism_total_stress: 62.4}, value: 54.67, limit: 56.16, status: pass}

  ec7-upl:
    title: Uplift (UPL)
    mode: {flotation: {body: stated}, plug_uplift: {plug: sealed}, cover_uplift: {}}
    source: EN 1997-1:2004, 2.4.7.4, equation 2.8
    source_status: quoted
    definition: >-
      The design uplift must not exceed the design permanent weight plus the design resistance of any piles, per
      unit area. It is checked for a body or base, for a sealed plug, or else for a low-permeability cover at the
      exit. Still water on a cover is subtracted from both sides.
    when: {has: [base, wall, open_cut]}
    symbol: v_dst;d
    value: upl_destabilising * lifting_pressure + upl_variable * variable_lifting_pressure
    at_most: upl_stabilising * holding_pressure + resisting_pressure / upl_resistance
    remedy: Add permanent weight, or relieve the water pressure.
    examples:
      - {given: {lifting_pressure: 80, variable_lifting_pressure: 10, holding_pressure: 100}, value: 95, limit: 90, status: fail}

  ec7-upl-block:
    title: Uplift of the block of soil among the piles
    mode: plug_uplift
    source: EN 1997-1:2004, 7.6.3 and equation 2.8
    source_status: quoted
    definition: >-
      The uplift check for the seal together with the submerged soil down to the toes of its piles. No friction is
      counted.
    when: {has: pit, piles: stated}
    symbol: v_dst;d
    value: upl_destabilising * lifting_pressure
    at_most: upl_stabilising * (holding_pressure + block_weight)
    remedy: Lengthen the piles.
    examples:
      - {given: {lifting_pressure: 100, holding_pressure: 30, block_weight: 80}, limit: 99, status: fail}

  ec7-upl-exit:
    title: Uplift of a cover beyond the structure
    mode: cover_uplift
    source: EN 1997-1:2004, 2.4.7.4, equation 2.8
    source_status: quoted
    definition: >-
      The uplift check for a low-permeability layer at the exit. The structure itself has a separate uplift check.
    when: {has: floor}
    unless: {has: gravity_floor, body: none}
    symbol: v_dst;d
    value: upl_destabilising * (cover_pressure - cover_water)
    at_most: upl_stabilising * (cover_weight - cover_water)
    remedy: Load the exit, or relieve the water pressure.
    examples:
      - {given: {cover_pressure: 58.6, cover_weight: 58}, limit: 52.2, status: fail}

  ec7-upl-floor:
    title: Uplift of the floor (UPL)
    mode: floor_uplift
    source: EN 1997-1:2004, 2.4.7.4, equation 2.8
    source_status: quoted
    definition: The uplift check at the weakest point of a floor. The water on the floor is subtracted from both sides.
    when: {has: gravity_floor, floor_top: stated, floor_head: {above: 0}}
    symbol: v_dst;d
    value: upl_destabilising * floor_pressure
    at_most: upl_stabilising * floor_weight
    remedy: Thicken the floor, or deepen the upstream cutoff.
    examples:
      - {given: {floor_pressure: 22, floor_weight: 24}, limit: 21.6, status: fail}

  ec7-upl-within:
    title: Uplift within the cover (UPL)
    mode: cover_uplift
    source: EN 1997-1:2004, 2.4.7.4, equation 2.8
    source_status: quoted
    definition: >-
      Uplift at each boundary within the cover, under the full head of the aquifer. It is used where the cover's
      permeability is not known.
    when: {has: open_cut}
    screening: State k for each layer of the cover, because a low-permeability upper layer could lift on its own.
    symbol: v_dst;d
    value: upl_destabilising * (inner_cover_pressure - inner_cover_water)
    at_most: upl_stabilising * (inner_cover_weight - inner_cover_water)
    remedy: Specify the permeability of each layer, so that the actual pressure can be checked.
    examples:
      - {given: {inner_cover_weight: 60, inner_cover_pressure: 49}, status: pass}
