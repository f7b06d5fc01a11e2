"""Numbers as a reader sees them: in SI or US units, and with enough digits never to contradict a verdict."""

import math
import re
from dataclasses import dataclass

from ..checking.check import Check
from ..formulas.conditions import compare
from ..units import GRAIN, LENGTH, Kind, in_us_units

DIGITS = 4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int = DIGITS, decimals: int = 0) -> str:
    """To significant digits, but never fewer decimals than asked, in a form that `float` reads."""
    if value and not 1e-3 <= abs(value) < 1e7:
        mantissa, power = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.') if '.' in mantissa else mantissa}e{int(power)}"
    places = max(digits - 1 - math.floor(math.log10(abs(value))), decimals) if value else 0
    text = f"{value + 0.0:.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@dataclass(frozen=True)
class Amounts:
    us: bool = False
    plain: bool = False
    """Keep to ASCII, for a terminal."""

    def converted(self, value: float, kind: Kind) -> float:
        if kind == GRAIN:
            return value * 1000
        return in_us_units(value, kind) if self.us else value

    def unit(self, kind: Kind) -> str:
        unit = "mm" if kind == GRAIN else kind.us_unit if self.us else kind.unit
        if self.plain:
            return unit
        raised = (
            re.sub(r"\^?(-?\d)(?![.\d])", lambda found: found[1].translate(_RAISED), unit)
            if "." not in unit
            else unit
        )
        return raised.replace("deg", "°").replace(" ", "·")

    def _rounded(self, value: float, kind: Kind, digits: int) -> str:
        if not math.isfinite(value):
            return "inf"
        if digits < 11:  # A processor's round-off must not tip a figure that ends in 5.
            value = float(f"{value:.11g}")
        # A level keeps its millimetres however high the datum is, and round-off is not a length.
        if kind == LENGTH:
            return rounded(round(self.converted(value, kind), 12), digits, 3)
        return rounded(self.converted(value, kind), digits)

    def number(self, value: float, kind: Kind, digits: int = DIGITS) -> str:
        text = self._rounded(value, kind, digits)
        if self.plain:
            return text
        mantissa, _, power = text.replace("inf", "∞").partition("e")
        return mantissa.replace("-", "−") + (f"×10{power.translate(_RAISED)}" if power else "")

    def show(self, value: float, kind: Kind, digits: int = DIGITS) -> str:
        unit, space = self.unit(kind), " " if self.plain else "\u00a0"
        return self.number(value, kind, digits) + (unit if unit in ("", "°") else space + unit)

    def roughly(self, value: float, kind: Kind) -> str:
        """An estimate of error, to one digit."""
        return self.show(value, kind._replace(name="an error"), 1)

    def length(self, value: float) -> str:
        return self.show(value, LENGTH)

    def digits(self, check: Check) -> int:
        """The fewest digits at which the printed value and limit compare as the real ones do."""
        if check.value is None or check.limit is None:
            return DIGITS
        wanted = compare(check.value.value, check.limit.value)
        for digits in range(DIGITS, 13):
            value, limit = (
                float(self._rounded(q.value, check.kind, digits)) for q in (check.value, check.limit)
            )
            if (value > limit) - (value < limit) == wanted:
                break
        return digits

    def value(self, check: Check) -> str:
        return self.show(check.value.value, check.kind, self.digits(check)) if check.value else "-"

    def limit(self, check: Check) -> str:
        if check.limit is None:
            return "-"
        signs = {"at_least": "≥ >=", "at_most": "≤ <=", "above": "> >", "below": "< <"}[
            check.rule.rule.comparison
        ]
        return f"{signs.split()[self.plain]} {self.show(check.limit.value, check.kind, self.digits(check))}"


def utilisation(ratio: float | None) -> str:
    """Two decimals, or as many more as it takes to show which side of 1 it is on."""
    if ratio is None:
        return "-"
    if ratio >= 1000:
        return "> 999"
    texts = (f"{round(ratio, 11):.{places}f}" for places in range(2, 12))
    return next((text for text in texts if compare(float(text), 1) == compare(ratio, 1)), "1.00")
