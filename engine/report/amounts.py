"""Numbers as a reader sees them: in SI or US units, and with enough digits never to contradict a verdict."""

import math
import re
from dataclasses import dataclass

from ..checking.check import Check
from ..formulas.conditions import compare
from ..units import GRAIN, LENGTH, NUMBER, VOLUME, Kind, in_us_units, is_us_unit, read_unit

DIGITS = 4
_HAIR = 1e-4
"""A margin below this share of a limit is too small to be worth more digits."""
QUOTED = r"(?<!\w)'[^']{1,200}'(?!\w)"
_FIGURE = re.compile(
    QUOTED + r"|(?<![\w.])(?P<value>\d+(?:\.\d+)?(?:e-?\d+)?) (?P<unit>kN/m3|kPa|m3/s|m/s|m|ft)(?![\w/])"
)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int = DIGITS, decimals: int = 0, zeros: int = 0) -> str:
    """To significant digits, but never fewer decimals than asked, in a form that `float` reads.

    Of the noughts that end it, those in the first `zeros` decimals stay.
    """
    if value and not 1e-3 <= abs(value) < 1e7:
        mantissa, power = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.') if '.' in mantissa else mantissa}e{int(power)}"
    places = max(digits - 1 - math.floor(math.log10(abs(value))), decimals) if value else 0
    whole, _, fraction = f"{value + 0.0:.{places}f}".partition(".")
    return f"{whole}.{fraction[:zeros]}{fraction[zeros:].rstrip('0')}".rstrip(".")


@dataclass(frozen=True)
class Amounts:
    us: bool = False
    plain: bool = False
    """Keep to ASCII, for a terminal."""
    places: int | None = None
    """In a report, the decimals of a length, which follow those of the inputs."""

    def rule(self, rule_id: str) -> str:
        """A terminal names things as a file does, since its reader is about to edit one."""
        return rule_id

    def name(self, key: str) -> str:
        return key

    def say(self, text: str) -> str:
        """One of seepcheck's own sentences, with its figures in these units. What is in quotes is left alone."""

        def converted(found: re.Match[str]) -> str:
            if not found["unit"] or (self.plain and not self.us):
                return found[0]
            size, kind = read_unit(found["unit"])
            if is_us_unit(found["unit"]) == self.us:
                return f"{found['value']}{' ' if self.plain else chr(0xA0)}{self.unit(kind)}"
            digits = len(re.sub(r"e.*|\D", "", found["value"]).strip("0"))
            value = self.converted(float(found["value"]) * size, kind)
            # A figure of one digit is a round one, and is answered with another.
            near = float(f"{value:.{max(digits + (digits > 1) + (value > 1.5), 1)}g}")
            return self.show(near / self.converted(1, kind), kind)

        first, *rest = text.split(". State structure.")
        text = ", ".join([first, *rest]) if first.startswith("State structure.") else text
        text = re.sub(r"(\d) to ([\d.]+) m\b", r"\1 m to \2 m", text) if self.us else text
        return _FIGURE.sub(converted, text)

    def converted(self, value: float, kind: Kind) -> float:
        if kind == GRAIN:
            return value * 1000
        return in_us_units(value, kind) if self.us else value

    def unit(self, kind: Kind) -> str:
        unit = kind.us_unit if self.us else kind.unit
        if kind == GRAIN:
            unit = "mm"
        if self.plain:
            return unit
        raised = (
            re.sub(r"\^?(-?\d)(?![.\d])", lambda found: found[1].translate(_RAISED), unit)
            if "." not in unit
            else unit
        )
        return raised.replace("deg", "°").replace(" ", "·")

    def usual(self, kind: Kind) -> int:
        """The significant digits of a figure that nothing hangs on."""
        return 3 if self.places and kind in (LENGTH, NUMBER, VOLUME) else DIGITS

    def _rounded(self, value: float, kind: Kind, digits: int) -> str:
        if not math.isfinite(value):
            return "inf"
        value = self.converted(value, kind)
        if digits < 11:  # A processor's round-off must not tip a figure that ends in 5.
            value = float(f"{value:.11g}")
        # A level keeps its decimals however high the datum is, and round-off is not a length.
        value = round(value, 12) if kind == LENGTH else value
        if self.places is None or kind not in (LENGTH, NUMBER):
            return rounded(value, digits, 3 * (kind == LENGTH))
        places = self.places if kind == LENGTH else 2 * (abs(value) < 100)
        exact = math.isclose(value, float(rounded(value, DIGITS, places)), rel_tol=1e-9)
        exact = exact and (
            digits > 3 or abs(value) < 0.01 or math.isclose(value, round(value, 3), rel_tol=1e-9)
        )
        more = max(digits - 3, 0)
        return (
            rounded(value, max(digits, DIGITS), places)
            if exact
            else rounded(value, digits, places + more, places if kind == LENGTH else 12)
        )

    def printed(self, value: float, kind: Kind, digits: int) -> float:
        """What a reader would take a value to be."""
        return float(self._rounded(value, kind, digits)) / self.converted(1, kind)

    def exactly(self, value: float, kind: Kind) -> str:
        return self.number(value, kind, 6)

    def number(self, value: float, kind: Kind, digits: int = 0) -> str:
        text = self._rounded(value, kind, digits or self.usual(kind))
        if self.plain:
            return text
        mantissa, _, power = text.replace("inf", "∞").partition("e")
        return mantissa.replace("-", "−") + (f"×10{power.translate(_RAISED)}" if power else "")

    def show(self, value: float, kind: Kind, digits: int = 0) -> str:
        unit, space = self.unit(kind), " " if self.plain else "\u00a0"
        return self.number(value, kind, digits) + (unit if unit in ("", "°") else space + unit)

    def roughly(self, value: float, kind: Kind) -> str:
        """An estimate of error, to one digit."""
        return self.show(value, kind._replace(name="an error"), 1)

    def length(self, value: float) -> str:
        return self.show(value, LENGTH)

    def size(self, value: float, kind: Kind) -> str:
        """A dimension to build to: in US units, feet and inches where it is a whole number of inches."""
        inches = 12 * self.converted(value, kind)
        if not (self.us and kind == LENGTH and value > 0 and abs(inches - round(inches)) < 1e-6):
            return self.show(value, kind)
        parts = zip(divmod(round(inches), 12), ("ft", "in"), strict=True)
        return (" " if self.plain else "\u00a0").join(
            word for count, unit in parts if count for word in (str(count), unit)
        )

    def digits(self, check: Check) -> int:
        """The fewest digits at which the printed value and limit compare as the real ones do."""
        if check.value is None or check.limit is None:
            return self.usual(check.kind)
        wanted = {compare(check.value.value, check.limit.value)}
        if _just_meets_limit(check):
            wanted.add(0)
        for digits in range(self.usual(check.kind), 13):
            value, limit = (
                float(self._rounded(q.value, check.kind, digits)) for q in (check.value, check.limit)
            )
            ratio = (limit / value if check.wants_more else value / limit) if value and limit else None
            shown = utilisation(check.utilisation)
            # In a report, dividing the two must also give the utilisation that is printed.
            divides = (
                not (self.places and ratio and shown[0].isdigit())
                or digits > 4
                or f"{ratio:.{len(shown.partition('.')[2])}f}" == shown
            )
            if (value > limit) - (value < limit) in wanted and divides:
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
    """Two decimals, or more to show which side of 1 it is on. One that is barely under 1 prints as 1.00."""
    if ratio is None:
        return "-"
    if ratio >= 1000:
        return "> 999"
    if 1 - _HAIR <= ratio <= 1:
        return "1.00"
    for places in range(2, 12):
        text = f"{round(ratio, 11):.{places}f}"
        if compare(float(text), 1) == compare(ratio, 1):
            return text
    return "1.00"


def _just_meets_limit(check: Check) -> bool:
    """Whether a check holds by so little that its figure may print as the limit itself."""
    if check.status == "fail" or check.rule.rule.comparison not in ("at_least", "at_most"):
        return False
    return check.utilisation is not None and 1 - _HAIR <= check.utilisation <= 1
