format: 1
id: usace-2005
title: US Army Corps of Engineers practice
edition: EM 1110-2-2100 (2005) and ETL 1110-2-569 (2005)
note: >-
  The limits were confirmed in secondary sources only, and for usual loads only. Unusual and extreme cases
  use the limit for usual loads, which is the strictest, unless an office supplies others. Sliding is not covered.
parameters:
  flotation_usual: {value: 1.3, symbol: FS_usual, title: Flotation factor for usual loads}
  flotation_unusual: {value: 1.3, symbol: FS_unusual, title: "Flotation factor for unusual loads (not confirmed, so taken as for usual loads)"}
  flotation_extreme: {value: 1.3, symbol: FS_extreme, title: "Flotation factor for extreme loads (not confirmed, so taken as for usual loads)"}
  compression_usual: {value: 100%, symbol: r_usual, title: Share of the base in compression for usual loads}
  compression_unusual: {value: 100%, symbol: r_unusual, title: "Share in compression for unusual loads (not confirmed, so taken as for usual loads)"}
  compression_extreme: {value: 100%, symbol: r_extreme, title: "Share in compression for extreme loads (not confirmed, so taken as for usual loads)"}
rules:
  usace-flotation:
    title: Flotation (USACE)
    mode: flotation
    source: EM 1110-2-2100 (2005), with the formula of ETL 1110-2-307 (1987), paragraph 5
    source_status: quoted
    definition: The weight divided by the uplift. Free water on the structure is subtracted from both.
    when: {has: base, net_uplift_load: {above: 0}}
    symbol: FS_f
    value: (weight_load - water_load) / net_uplift_load
    at_least: {usual: flotation_usual, unusual: flotation_unusual, extreme: flotation_extreme}
    remedy: Add permanent weight, or relieve the uplift.
    examples:
      - {given: {weight_load: 900, water_load: 300, net_uplift_load: 400}, value: 1.5, limit: 1.3, status: pass}
      - {given: {weight_load: 800, water_load: 300, net_uplift_load: 400, kind: extreme}, value: 1.25, status: fail}

  usace-base-compression:
    title: Base in compression
    mode: tension
    source: EM 1110-2-2100 (2005), table 3-5
    source_status: quoted
    definition: The share of the base's length that stays in contact with the foundation.
    when: {has: base}
    symbol: r
    value: contact_length / base_length
    at_least: {usual: compression_usual, unusual: compression_unusual, extreme: compression_extreme}
    remedy: Lengthen the base, or add weight on the side that lifts.
    examples:
      - {given: {contact_length: 4.8, base_length: 6}, value: 0.8, status: fail}

  usace-levee-exit-gradient:
    title: Exit gradient at a levee's toe
    mode: boiling
    source: ETL 1110-2-569 (2005), as quoted by Nix (2011)
    source_status: quoted
    definition: The greatest mean upward gradient across the top stratum, at or beyond the landside toe.
    when: {has: embankment, base: layers}
    value: stratum_gradient
    at_most: 0.5
    remedy: Add a seepage berm, relief wells or a cutoff.
    examples:
      - {given: {exit_gradient: 0.5}, status: pass}
