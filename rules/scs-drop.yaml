format: 1
id: scs-drop
title: SCS proportions of a straight drop spillway
edition: as quoted in secondary sources
note: >-
  No formula was confirmed in the SCS handbook itself. The SCS basin is not suitable for a loose bed
  such as sand, or for prolonged flow.
parameters:
  sidewall_freeboard: {value: 0.3 m, us_value: 1 ft, symbol: f_b, title: Freeboard of the sidewalls}
  scour_factor: {value: 1.5, symbol: n_s, title: Ratio of the deepest scour to the normal scour depth}
tables:
  least_apron:
    title: Least thickness of the apron
    symbol: t_min
    unit: m
    rows:
      - {drop: {at_most: 0.75}, value: 0.2}
      - {drop: {at_most: 1.75}, value: 0.25}
      - {drop: {above: 1.75}, value: 0.3}
  least_apron_us:
    title: Least thickness of the apron
    symbol: t_min
    unit: m
    rows:
      - {drop: {at_most: 2.5 ft}, value: 8 in}
      - {drop: {at_most: 5.75 ft}, value: 10 in}
      - {drop: {above: 5.75 ft}, value: 12 in}
rules:
  scs-headwall-extension:
    title: Headwall extension
    mode: flanking
    source: >-
      SCS proportions, from a public calculator. This is a weak, second-hand source, not confirmed in the handbook
    source_status: quoted
    definition: The length of the headwall beyond each side of the notch.
    when: {has: drop, extension: stated}
    value: concrete.headwall_extension
    at_least: max(3 * concrete.notch_depth + 0.6, 1.5 * drop)
    us_limit: max(3 * concrete.notch_depth + 0.6096, 1.5 * drop)
    remedy: Lengthen the extensions.
    examples:
      - {given: {concrete.headwall_extension: 3.7, concrete.notch_depth: 1.1, drop: 2.44}, limit: 3.9, status: fail}

  flank-creep:
    title: Creep round the headwall extension
    mode: flanking
    source: seepcheck's own default. No source confirms it
    source_status: default
    definition: The weighted creep length in plan, divided by the head. The limit is Lane's ratio for the foundation.
    when: {has: drop, extension: stated, head: {above: 0}}
    value: flank_creep / head
    at_least: lane_ratio
    default_limit: true
    remedy: Lengthen the extensions, or drain the backfill better.
    examples:
      - {given: {flank_creep: 9, head: 3, soil: well_graded, clay_content: 20%}, value: 3, limit: 4, status: fail}

  scs-basin-length:
    title: Length of the basin (SCS)
    mode: basin
    source: >-
      SCS proportions, from a public calculator. This is a weak, second-hand source, not confirmed in the handbook
    source_status: quoted
    definition: The length of the apron downstream of the headwall.
    when: {has: drop}
    value: basin_length
    at_least: 2.28 * concrete.notch_depth + 0.52 * drop
    warn:
      - when: {bed: loose}
        message: The SCS basin is not meant for a loose bed such as sand or silt. Protect the bed downstream.
    remedy: Lengthen the apron.
    examples:
      - {given: {basin_length: 3.8, concrete.notch_depth: 1.1, drop: 2.44}, limit: 3.777, status: pass}

  scs-sidewall-height:
    title: Height of the sidewalls
    mode: side_spill
    source: >-
      SCS proportions, from a public calculator. This is a weak, second-hand source, not confirmed in the handbook
    source_status: quoted
    definition: The height of the sidewalls above the apron, at the end sill.
    when: {has: drop}
    value: concrete.sidewall_end_height
    at_least: 2 * concrete.notch_depth
    remedy: Raise the sidewalls.
    examples:
      - {given: {concrete.sidewall_end_height: 2, concrete.notch_depth: 1.1}, limit: 2.2, status: fail}

  sidewall-slope:
    title: Slope of the sidewalls
    mode: side_spill
    source: seepcheck's own default. No source confirms it
    source_status: default
    definition: >-
      The sidewalls must fall from the headwall no more steeply than 1 on 2, like the fill behind them. A small
      tolerance is allowed.
    when: {has: drop}
    value: concrete.sidewall_end_height
    at_least: wall_height - (basin_length + 0.1) / 2
    us_limit: wall_height - (basin_length + 0.0762) / 2
    default_limit: true
    remedy: Raise the sidewalls, or lengthen the basin.
    examples:
      - {given: {concrete.sidewall_end_height: 2, wall_height: 3.778, basin_length: 3.557}, limit: 1.9495, status: pass}

  sidewall-freeboard:
    title: Freeboard of the sidewalls
    mode: side_spill
    source: seepcheck's own default. No source confirms it
    source_status: default
    definition: The sidewalls must stand above the tailwater at full flow, with freeboard.
    when: {has: drop}
    value: concrete.sidewall_end_height
    at_least: basin_water + sidewall_freeboard
    default_limit: true
    remedy: Raise the sidewalls.
    examples:
      - {given: {concrete.sidewall_end_height: 0.9, basin_water: 0.7}, limit: 1, status: fail}

  scs-end-sill:
    title: Height of the end sill
    mode: stilling
    source: >-
      SCS proportions, from a public calculator. This is a weak, second-hand source, not confirmed in the handbook
    source_status: quoted
    definition: The end sill must be at least one third as high as the notch is deep.
    when: {has: drop, end_sill: stated}
    value: sill_height
    at_least: concrete.notch_depth / 3
    remedy: Raise the sill.
    examples:
      - {given: {sill_height: 0.3, concrete.notch_depth: 1.1}, limit: 0.3667, status: fail}

  scs-longitudinal-sills:
    title: Height of the longitudinal sills
    mode: stilling
    source: >-
      SCS proportions, from a public calculator. This is a weak, second-hand source, not confirmed in the handbook
    source_status: quoted
    definition: The longitudinal sills must be at least one quarter as high as the notch is deep.
    when: {has: drop, long_sills: stated}
    value: concrete.longitudinal_sill_height
    at_least: concrete.notch_depth / 4
    remedy: Raise the sills.
    examples:
      - {given: {concrete.longitudinal_sill_height: 0.3, concrete.notch_depth: 1.1}, limit: 0.275, status: pass}

  apron-thickness:
    title: Thickness of the apron
    mode: thickness
    source: "seepcheck's own default, within the 0.20 to 0.30 m that a course's answer key gives for plain concrete"
    source_status: default
    definition: The least thickness of the apron depends on the height of the drop.
    when: {has: drop}
    value: apron_thickness
    at_least: least_apron
    us_limit: least_apron_us
    default_limit: true
    remedy: Thicken the apron.
    examples:
      - {given: {apron_thickness: 0.25, drop: 2.44}, limit: 0.3, status: fail}

  toe-scour:
    title: Scour at the toe wall
    mode: scour
    source: seepcheck's own default, based on Lacey's formula as exam solutions quote it
    source_status: default
    definition: >-
      The toe wall must reach below the deepest scour. Scour is measured from the downstream bed, at the level of
      the top of the sill.
    when: {has: drop}
    value: toe_wall_reach
    at_least: scour_factor * scour_depth
    default_limit: true
    remedy: Deepen the toe wall, or protect the bed.
    examples:
      - {given: {toe_wall_reach: 1.2, scour_depth: 0.85}, limit: 1.275, status: fail}
