"""Small projects that name survey files."""

import pytest
import seepcheck
from seepcheck.errors import InputError
from support import write

WALL = """\
format: 1
title: Wall
structure:
  type: sheet_pile
  upstream_bed: 0
  downstream_bed: 0
  embedment: 3
layers:
  - name: sand
    bottom: BOTTOM
    unit_weight: 20
    k: 1e-5
cases:
  - {name: design, headwater: 2, tailwater: 0}
"""
DAM = """\
format: 1
title: Dam
structure:
  type: earth_dam
  height: 10
  crest_width: 4
  upstream_slope: 2
  downstream_slope: 2
  fill: {k: 1e-5, unit_weight: 20}
  zones:
    - {name: core, outline: OUTLINE, k: 1e-8}
cases:
  - {name: full, headwater: 8}
"""
BASE = "Offset (m),Level (m)\n-20,-10\n0,-12.5\n20,-11\n"
BASE_POINTS = ((-20, -10), (0, -12.5), (20, -11))


def wall_file(folder, bottom="base.csv", more=""):
    return write(folder, WALL.replace("BOTTOM", bottom) + more)


def bottom_of(folder, bottom="base.csv", more=""):
    return seepcheck.load(wall_file(folder, bottom, more)).layers[0].bottom


def outline_of(folder, outline):
    return seepcheck.load(write(folder, DAM.replace("OUTLINE", outline))).structure.zones[0].outline


def refused(read, *arguments):
    with pytest.raises(InputError) as caught:
        read(*arguments)
    return str(caught.value)


def near(line):
    return tuple(pytest.approx(point, abs=1e-6) for point in line)


def csv_of(line):
    return "Offset (m),Level (m)\n" + "".join(f"{x:.4f},{level:.4f}\n" for x, level in line)
