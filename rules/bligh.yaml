format: 1
id: bligh
title: Bligh's creep theory
edition: Bligh, as quoted in secondary sources
tables:
  bligh_coefficient:
    title: Bligh's coefficient of creep
    symbol: C_req
    take: highest
    rows:
      # Some notes misprint this row as 8.
      - {soil: very_fine_sand_or_silt, value: 18}
      - {soil: fine_sand, value: 15}
      - {soil: [medium_sand, clean_sand], value: 15, note: "Bligh gives no value for this soil, so seepcheck uses that for fine sand."}
      - {soil: coarse_sand, value: 12}
      - soil: [fine_gravel, medium_gravel, coarse_gravel, clean_gravel, boulders]
        value: 9
        note: The strict end of the range, 5 to 9, for soils with gravel.
parameters:
  floor_factor: {value: 1.3333333333333333, symbol: F, title: "Bligh's factor of 4/3 on the floor's thickness"}
rules:
  bligh-creep:
    title: Creep length (Bligh)
    mode: piping
    source: Bligh's creep theory
    source_status: quoted
    definition: The total length of contact divided by the head. Flat and steep contacts both count in full.
    when: {has: [floor, embankment], outlet: unfiltered, head: {above: 0}}
    unless: {contact: other}
    symbol: C_B
    value: creep_length / head
    at_least: bligh_coefficient
    remedy: Lengthen the floor or the blanket, or deepen a cutoff.
    examples:
      - {given: {creep_length: 50, head: 4, soil: coarse_sand}, value: 12.5, limit: 12, status: pass}

  bligh-floor-thickness:
    title: Floor thickness (Bligh)
    mode: floor_uplift
    source: Bligh's creep theory
    source_status: quoted
    definition: >-
      At every point, the submerged weight of the floor must balance the uplift head above its top, with one third
      to spare. That head comes from the project's uplift method.
    when: {has: gravity_floor}
    value: floor_thickness
    at_least: floor_factor * floor_head / (floor_specific_gravity - 1)
    remedy: Thicken the floor, or deepen the upstream cutoff.
    examples:
      - {given: {floor_thickness: 2, floor_head: 2.24, floor_specific_gravity: 2.24}, limit: 2.4086, status: fail}
