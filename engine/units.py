"""Kinds of quantity and their units. Values are held in m, kN, s and degrees.

The list of units is closed on purpose: each spelling has one meaning whatever its letter case.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

GRAVITY = 9.81
FOOT = 0.3048
POUND = 4.4482216152605e-3

Dimension = tuple[float, float, float]
"""Powers of length, force and time."""


class Kind(NamedTuple):
    name: str
    dimension: Dimension
    unit: str
    us_unit: str


NUMBER = Kind("a plain number", (0, 0, 0), "", "")
COUNT = Kind("a whole number", (0, 0, 0), "", "")
FRACTION = Kind("a fraction", (0, 0, 0), "", "")
SLOPE = Kind("a slope", (0, 0, 0), "", "")
ANGLE = Kind("an angle", (0, 0, 0), "deg", "deg")
LENGTH = Kind("a length", (1, 0, 0), "m", "ft")
GRAIN = Kind("a grain size", (1, 0, 0), "m", "ft")
PER_LENGTH = Kind("one over a length", (-1, 0, 0), "m^-1", "ft^-1")
AREA = Kind("an area", (2, 0, 0), "m2", "ft2")
VOLUME = Kind("a volume", (3, 0, 0), "m3", "ft3")
LENGTH_PER_LENGTH = Kind("a length per unit length", (0, 0, 0), "m/m", "ft/ft")
AREA_PER_LENGTH = Kind("an area per unit length", (1, 0, 0), "m2/m", "ft2/ft")
VOLUME_PER_LENGTH = Kind("a volume per unit length", (2, 0, 0), "m3/m", "ft3/ft")
VOLUME_PER_AREA = Kind("a volume per unit area", (1, 0, 0), "m3/m2", "ft3/ft2")
VELOCITY = Kind("a velocity or permeability", (1, 0, -1), "m/s", "ft/s")
ACCELERATION = Kind("an acceleration", (1, 0, -2), "m/s2", "ft/s2")
FLOW = Kind("a flow", (3, 0, -1), "m3/s", "ft3/s")
FLOW_PER_LENGTH = Kind("a flow per unit length", (2, 0, -1), "m3/s/m", "ft3/s/ft")
WEIR_COEFFICIENT = Kind("a weir coefficient", (0.5, 0, -1), "√m/s", "√ft/s")
FORCE = Kind("a force", (0, 1, 0), "kN", "lbf")
FORCE_PER_LENGTH = Kind("a force per unit length", (-1, 1, 0), "kN/m", "lbf/ft")
MOMENT = Kind("a moment", (1, 1, 0), "kN m", "lbf ft")
PRESSURE = Kind("a pressure", (-2, 1, 0), "kPa", "psf")
UNIT_WEIGHT = Kind("a unit weight", (-3, 1, 0), "kN/m3", "pcf")

_KINDS = {
    kind.dimension: kind
    for kind in (
        *(NUMBER, LENGTH, AREA, VOLUME, VELOCITY, ACCELERATION, FLOW, FLOW_PER_LENGTH),
        *(PER_LENGTH, FORCE, FORCE_PER_LENGTH, MOMENT, PRESSURE, UNIT_WEIGHT),
    )
}

# A mass stands for its weight, so that 1 t/m3 is the default unit weight of water.
_SIZES: dict[Dimension, dict[str, float]] = {
    LENGTH.dimension: {
        "m metre metres meter meters": 1,
        "km": 1e3,
        "cm": 1e-2,
        "mm": 1e-3,
        "um μm micron microns": 1e-6,
        "ft foot feet '": FOOT,
        'in inch inches "': FOOT / 12,
        "yd yard yards": 3 * FOOT,
    },
    FORCE.dimension: {
        "kn": 1,
        "n": 1e-3,
        "mn": 1e3,
        "t tf tonne tonnes": GRAVITY,
        "kg kgf": GRAVITY / 1e3,
        "g gm": GRAVITY / 1e6,
        "lb lbs lbf": POUND,
        "kip kips": 1e3 * POUND,
    },
    (0, 0, 1): {
        "s sec second": 1,
        "min minute": 60,
        "h hr hour": 3600,
        "d day": 86400,
        "yr year": 365.25 * 86400,
    },
    (3, 0, 0): {"l litre litres liter liters": 1e-3, "cc": 1e-6, "cum": 1},
    FLOW.dimension: {"cumec cumecs": 1, "cusec cusecs cfs": FOOT**3, "lps": 1e-3, "gpm": 6.30901964e-5},
    MOMENT.dimension: {"knm": 1},
    FORCE_PER_LENGTH.dimension: {"plf": POUND / FOOT, "klf": 1e3 * POUND / FOOT},
    PRESSURE.dimension: {
        "kpa": 1,
        "pa": 1e-3,
        "mpa": 1e3,
        "bar": 100,
        "psf": POUND / FOOT**2,
        "ksf": 1e3 * POUND / FOOT**2,
        "tsf": 2e3 * POUND / FOOT**2,
        "psi": 144 * POUND / FOOT**2,
    },
    UNIT_WEIGHT.dimension: {"pcf": POUND / FOOT**3, "kcf": 1e3 * POUND / FOOT**3},
}
_UNITS = {
    name: (size, dimension)
    for dimension, sizes in _SIZES.items()
    for names, size in sizes.items()
    for name in names.split()
}
_PLAIN = {
    **dict.fromkeys(["%", "percent"], (0.01, FRACTION)),
    **dict.fromkeys(["deg", "degree", "degrees", "°", "o"], (1.0, ANGLE)),
    "rad": (180 / math.pi, ANGLE),
    "√m/s": (1.0, WEIR_COEFFICIENT),
    "√ft/s": (math.sqrt(FOOT), WEIR_COEFFICIENT),
}
_KIPS = {"k/ft": "kip/ft", "k-ft": "kip ft", "ft-k": "kip ft", "k-ft/ft": "kip", "ft-k/ft": "kip"}
"""Anywhere else, k is a permeability."""
_FACTOR = re.compile(r"([/*·. -]*)([^\d^/*·. -]+)\^?(-?[1-4])?")
_US = re.compile(
    r"""\b(ft|foot|feet|in|inch|inches|yd|yards?|lbs?|lbf|kips?|cusecs?|cfs|gpm|[pkt]sf|psi|[pk][cl]f)(?![a-z])|['"]"""
)


@lru_cache(maxsize=512)
def read_unit(text: str) -> tuple[float, Kind]:
    """The size of a unit such as `cm/s` or `kN m-3`, and what it measures."""
    spelt = re.sub(r"\bMg\b", "t", text).lower().replace(" per ", "/").replace("**", "^").rstrip(". ")
    spelt = spelt.removeprefix("1") if spelt.startswith("1/") else spelt
    spelt = _KIPS.get(spelt, spelt)
    if spelt in _PLAIN:
        return _PLAIN[spelt]
    size, dimension, position = 1.0, [0.0, 0.0, 0.0], 0
    while position < len(spelt) or not position:
        found = _FACTOR.match(spelt, position)
        if not found or found[2] not in _UNITS or len(spelt) > 40:
            raise ValueError(f"'{text}' is not a known unit")
        power = int(found[3] or 1) * (-1 if "/" in found[1] else 1)
        factor, powers = _UNITS[found[2]]
        size *= factor**power
        dimension = [have + power * add for have, add in zip(dimension, powers, strict=True)]
        position = found.end()
    return size, kind_of((dimension[0], dimension[1], dimension[2]))


def kind_of(dimension: Dimension) -> Kind:
    """The kind with this dimension, made up from its powers where none has a name."""
    if dimension in _KINDS:
        return _KINDS[dimension]

    def spell(*names: str) -> str:
        pairs = zip(names, dimension, strict=True)
        return " ".join(name if power == 1 else f"{name}^{power:g}" for name, power in pairs if power)

    unit = spell("m", "kN", "s")
    return Kind(f"a quantity in {unit}", dimension, unit, spell("ft", "lbf", "s"))


def in_us_units(value: float, kind: Kind) -> float:
    length, force, _ = kind.dimension
    return float(value / (FOOT**length * POUND**force))


def is_us_unit(text: str) -> bool:
    return _US.search(text.lower()) is not None


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10 and so on, at any scale, that is at least this."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * size for size in (1, 2, 5, 10, 20) if power * size >= least * (1 - 1e-9))
