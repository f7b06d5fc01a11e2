format: 1
id: sellmeijer
title: Backward erosion piping, by Sellmeijer's revised rule
edition: as quoted by the USACE RMC manuals and GeoProb-Pipe
note: It is for uniform fine to medium sand under a level roof. At a single hole in a cover, tests failed at about half of its head.
rules:
  sellmeijer-piping:
    title: Piping under the embankment
    mode: piping
    source: Sellmeijer and others (2011), second-hand; Dutch practice derives the factor from a required reliability
    definition: The critical head, over the head less 0.3 of the cover's thickness.
    when: {has: embankment, sand: roofed, piping_head: {above: 0}}
    symbol: FS
    value: sellmeijer_head / piping_head
    at_least: 1.35
    default_limit: true
    remedy: Widen the base with a tight berm, or cut the sand off.
    examples:
      - {given: {sellmeijer_head: 2.257, piping_head: 2.3}, value: 0.981, status: fail}
