# A base whose resultant leaves the middle third, so that its upstream edge lifts.
format: 1
title: Base with tension at the heel
rules: [classical, usace-2005]
structure:
  type: base
  length: 6
  width: 4
cases:
  - name: flood
    kind: unusual
    loads:
      - {name: concrete, vertical: 900, x: 2.2}
      - {name: uplift, vertical: -300, x: 2.0}
      - {name: water, horizontal: 700, height: 1.8}
