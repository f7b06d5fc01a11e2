"""Numbers as people type them: decimal commas, pasted signs, powers of ten, feet and inches."""

import math
import re
import unicodedata

from .. import units
from ..units import Kind

_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_PASTED = str.maketrans(
    {**dict.fromkeys("−–—‐‑‒", "-"), **dict.fromkeys("′’‘", "'"), **dict.fromkeys("”“", '"'), "⁄": "/"}
)
_DIGITS = r"\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?(?![\d\"])|\d[\d.,]*|[.,]\d+"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?) ?(?:10 ?\^ ?(?P<power>[+-]?\d+)|(?P<digits>{_DIGITS})"
    r"(?: ?[eE](?P<e>[+-]?\d+)| ?[x×*·] ?10 ?\^ ?(?P<times>[+-]?\d+))?) ?(?P<unit>.*)",
    re.ASCII,
)
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[+-]?)(?:(?P<feet>\d+) ?(?:'|ft\.?|feet|foot)[ -]*)?"
    r"(?P<inches>\d+(?:\.\d+)?(?![\d/]))?[ -]?(?:(?P<top>\d+)/(?P<under>[1-9]\d*))?"
    r" ?(?:\"|''|in\.?|inch|inches)",
    re.ASCII | re.IGNORECASE,
)
_MIXED = re.compile(r"([+-]?)(\d+)[ -]([1-9]\d?)/([1-9]\d?)(?![\d./]) ?(.*)", re.ASCII)
_SLOPE = re.compile(r"([\d.]+) ?([hv]) ?: ?([\d.]+) ?([hv])", re.IGNORECASE)


class Typed(float):
    """A number that remembers how it was typed, so that a report can show both."""

    text: str = ""
    unit: str = ""
    bare: bool = False
    """Whether it had no unit. In a US project, `text` and `unit` are then given the one that it was read in."""


class Auto(float):
    """A dimension left to sizing. It is NaN, so no check of the geometry can hold or fail on it."""

    def __repr__(self) -> str:
        return "auto"

    def __format__(self, spec: str) -> str:
        return "auto"


AUTO = Auto("nan")


def read_number(text: str, kind: Kind, us: bool = False) -> Typed:
    """The value of `text` in the standard unit of `kind`. Raises ValueError with the likely fix."""
    value, unit = split_number(text, slope=kind is units.SLOPE)
    bare = not unit
    if bare and kind is units.GRAIN:
        raise ValueError(f"'{text}' could be in mm or in m. Write the unit that it was measured in.")
    if us and re.match(r"(t|tf)\b", unit, re.IGNORECASE):
        raise ValueError(
            f"'{text}' could be in short tons or in tonnes. Convert it to lb or kip, or write tsf or tonne."
        )
    if bare and us and kind.us_unit != kind.unit:
        text, unit = f"{text.strip()} {kind.us_unit}", kind.us_unit
    typed = Typed(_in_standard_unit(value, unit, kind, text) if unit else value)
    typed.text, typed.unit, typed.bare = text.strip(), unit, bare
    return typed


def _in_standard_unit(value: float, unit: str, kind: Kind, text: str) -> float:
    try:
        size, found = units.read_unit(unit)
    except ValueError as error:
        known = " or ".join(dict.fromkeys([kind.unit, kind.us_unit]))
        fix = f"Check its spelling, or convert the value to {known}." if known else f"Write {kind.name}."
        raise ValueError(f"{error} in '{text}'. {fix}") from None
    if kind is units.SLOPE and found in (units.ANGLE, units.FRACTION):
        if value <= 0 or (found is units.ANGLE and value * size >= 90):
            raise ValueError(f"'{text}' is not a slope. An angle is from the horizontal, between 0° and 90°.")
        return 1 / (math.tan(math.radians(value * size)) if found is units.ANGLE else value * size)
    if found.dimension != kind.dimension or (found is units.ANGLE) != (kind is units.ANGLE):
        raise ValueError(
            f"'{text}' is {found.name}, but {kind.name} belongs here. Check the key, or calculate {kind.name} "
            "from this value. Do not just change the unit: the same number with another unit would be a wrong value."
        )
    return value * size


def split_number(text: str, slope: bool = False) -> tuple[float, str]:
    """The number in `text`, and the unit that follows it."""
    if len(text) > 80:
        raise ValueError("this is too long to be a number. Write one number and its unit.")
    plain = _plain(text)
    if slope and (rise := re.fullmatch(r"1 in ([\d.]+)", plain, re.IGNORECASE)):
        plain = f"1V:{rise[1]}H"
    if slope and ":" in plain:
        return _slope(plain), ""
    return _mixed_fraction(plain) or _feet_and_inches(plain) or _decimal_number(plain, text)


def _mixed_fraction(plain: str) -> tuple[float, str] | None:
    """A whole number and a proper fraction, such as `2 1/2 ft`."""
    found = _MIXED.fullmatch(plain)
    if not found:
        return None
    sign, whole, numerator, denominator, unit = found.groups()
    fraction = int(numerator) / int(denominator)
    if fraction >= 1:
        return None
    return _signed(sign, int(whole) + fraction), unit


def _feet_and_inches(plain: str) -> tuple[float, str] | None:
    """Feet with inches, such as `5 ft 6 in`, or inches with a fraction, such as `3/4 in`."""
    found = _FEET_AND_INCHES.fullmatch(plain)
    if not found:
        return None
    has_both_units = found["feet"] and found["inches"]
    if not (found["top"] or has_both_units):
        return None
    inches = float(found["inches"] or 0)
    if found["top"]:
        inches += int(found["top"]) / int(found["under"])
    if found["feet"]:
        return _signed(found["sign"], int(found["feet"]) + inches / 12), "ft"
    return _signed(found["sign"], inches), "in"


def _signed(sign: str, value: float) -> float:
    return -value if sign == "-" else value


def _decimal_number(plain: str, text: str) -> tuple[float, str]:
    """Digits, with or without a power of ten. Messages quote `text`, which is what was typed."""
    found = _NUMBER.fullmatch(plain)
    if not found:
        raise ValueError(f"'{text}' is not a number. Write one such as 2.5, with a unit if it needs one.")
    power = found["power"] or found["e"] or found["times"] or "0"
    digits = _decimal(found["digits"] or "1", text, scientific=power != "0")
    value = float(f"{found['sign']}{digits}e{power}")
    if not math.isfinite(value) or abs(value) > 1e15 or 0 < abs(value) < 1e-30:
        raise ValueError(f"'{text}' is beyond any real value. Check its exponent.")
    return value, found["unit"].strip()


def has_improper_inches(text: str) -> bool:
    """`61/2 in` is 30.5 in, but may be 6 1/2 in with its space lost."""
    found = _FEET_AND_INCHES.fullmatch(_plain(text))
    return bool(found and found["top"] and int(found["top"]) >= int(found["under"]))


def _plain(text: str) -> str:
    text = _SUPERSCRIPTS.sub(r"^\g<0>", re.sub("(?=[¼-¾⅐-⅞])", " ", text))
    text = unicodedata.normalize("NFKC", text).translate(_PASTED)
    return " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").split())


def _decimal(digits: str, text: str, scientific: bool) -> str:
    """Digits with the grouping taken out, and a point as the decimal mark."""
    grouped = " " in digits or "'" in digits
    digits = digits.replace(" ", "").replace("'", "")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not (grouped or scientific):
        raise ValueError(
            f"'{text}' may mean {digits.replace(',', '.')} or {digits.replace(',', '')}. "
            "Write the one that you mean."
        )
    if re.fullmatch(r"\d*[.,]\d+|\d+\.?", digits):
        return digits.replace(",", ".")
    for group, mark in ((",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{group}]\d{{3}})+([{mark}]\d+)?", digits):
            return digits.replace(group, "").replace(mark, ".")
    raise ValueError(f"'{text}' is not a number. Write it with one decimal mark, such as 1250.5.")


def _slope(text: str) -> float:
    found = _SLOPE.fullmatch(text)
    parts = {found[2].lower(): found[1], found[4].lower(): found[3]} if found else {}
    try:
        return float(parts["h"]) / float(parts["v"])
    except (KeyError, ValueError, ZeroDivisionError):
        raise ValueError(
            f"'{text}' does not say which part is horizontal. Mark each part with H or V, as in '2H:1V'."
        ) from None
