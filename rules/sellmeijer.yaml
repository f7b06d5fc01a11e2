format: 1
id: sellmeijer
title: Backward erosion piping, by Sellmeijer's revised rule
edition: as quoted by the USACE RMC manuals and GeoProb-Pipe
note: >-
  The rule is for uniform fine to medium sand under a level roof. In tests with a single hole in the cover,
  piping occurred at about half the head that the rule predicts.
rules:
  sellmeijer-piping:
    title: Piping under the embankment
    mode: piping
    source: >-
      Sellmeijer and others (2011), as quoted by others. Dutch practice derives the factor from a required
      reliability
    source_status: quoted
    definition: >-
      The critical head divided by the acting head. The acting head is first reduced by 0.3 times the thickness of
      the cover.
    when: {has: embankment, sand: roofed, piping_head: {above: 0}}
    symbol: FS
    value: sellmeijer_head / piping_head
    at_least: 1.35
    default_limit: true
    remedy: Widen the base with a low-permeability berm, or put a cutoff through the sand.
    examples:
      - {given: {sellmeijer_head: 2.257, piping_head: 2.3}, value: 0.981, status: fail}
