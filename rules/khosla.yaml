format: 1
id: khosla
title: Khosla's method of independent variables
edition: Khosla, Bose and Taylor (1936), as quoted in secondary sources
tables:
  khosla_safe_gradient:
    title: Khosla's safe exit gradient
    source: The stricter end of each of Khosla's ranges.
    symbol: G_safe
    take: lowest
    rows:
      - {soil: [fine_gravel, medium_gravel, coarse_gravel, clean_gravel, boulders], value: 0.2, note: "Shingle: 1/4 to 1/5."}
      - {soil: coarse_sand, value: 0.16666666666666666, note: 1/5 to 1/6.}
      - {soil: fine_sand, value: 0.14285714285714285, note: 1/6 to 1/7.}
      - soil: [medium_sand, clean_sand]
        value: 0.14285714285714285
        note: "Khosla gives no value for this soil, so seepcheck uses that for fine sand."
rules:
  khosla-exit-gradient:
    title: Exit gradient (Khosla)
    mode: boiling
    source: Khosla's method of independent variables
    source_status: quoted
    definition: The exit gradient just downstream of a pile at the end of a floor, on deep, uniform ground.
    when: {has: gravity_floor}
    value: khosla_exit_gradient
    at_most: khosla_safe_gradient
    show: [khosla_head.*]
    warn:
      - when: {ground: other}
        message: >-
          Khosla's method assumes deep, uniform, isotropic ground. The ground here does not meet that assumption.
          The gradient from the seepage solution must pass as well.
    remedy: Deepen the downstream pile, or lengthen the floor.
    examples:
      - {given: {khosla_exit_gradient: 0.1079, soil: fine_sand}, limit: 0.14286, status: pass}

  khosla-solved-gradient:
    title: Solved exit gradient (Khosla's limit)
    mode: boiling
    source: Khosla's limit, applied to the gradient from the seepage solution
    source_status: quoted
    definition: >-
      The greatest exit gradient in the seepage solution. It is checked where the assumptions of Khosla's method do
      not hold.
    when: {has: gravity_floor, khosla_range: outside}
    value: exit_gradient
    at_most: khosla_safe_gradient
    remedy: Deepen the downstream pile, or lengthen the floor.
    examples:
      - {given: {exit_gradient: 0.15, soil: fine_sand}, limit: 0.14286, status: fail}
