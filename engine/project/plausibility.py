"""Values that are possible but unlikely."""

import re
from collections.abc import Iterator

from ..errors import Problem, dotted
from ..formulas.tables import shipped_table
from ..parsing.keys import inputs
from ..parsing.numbers import Typed, has_improper_inches
from ..structures.sheets import is_on_a_strip
from ..units import FLOW, FORCE, GRAIN, LENGTH, MOMENT, PRESSURE, SLOPE, is_us_unit
from .project import Project
from .validation import soils_of


def unlikely_values(project: Project) -> Iterator[Problem]:
    for key, soil in soils_of(project):
        weight = soil.saturated_weight(project.water_unit_weight)
        if weight is not None and not 14 <= weight <= (30 if soil.is_rock else 24):
            yield Problem((*key, "unit_weight"), f"{weight:.3g} kN/m3 is unusual for a saturated soil.")
        if soil.permeability and soil.permeability[1] > soil.permeability[0]:
            yield Problem((*key, "kz"), "is above kx, which is unusual in ground laid down in layers.")
        if (
            soil.permeability
            and soil.soil
            and not soil.is_rock
            and not _likely(soil.soil, soil.permeability[0])
        ):
            message = (
                f"{soil.permeability[0]:.3g} m/s is unlikely for {soil.soil}. Check the value and its unit."
            )
            yield Problem((*key, "k" if soil.k else "kx"), message)
    yield from _mixed_units(project)
    for item in inputs(project.structure, ("structure",)):
        if item.measure and item.measure.kind is SLOPE and _is_bare(item.value) and 15 <= item.value < 90:
            yield Problem(
                item.key, f"was read as {item.value:g}H:1V. An angle needs its sign: {item.value:g}°."
            )
        if item.key[-1] == "friction_angle" and _is_bare(item.value) and 0 < item.value < 2:
            yield Problem(item.key, f"was read as {item.value:g}°. It is the angle, and not its tangent.")
    for item in inputs(project):
        if isinstance(item.value, Typed) and re.match(r"tf?/(ft|in)", item.value.unit, re.IGNORECASE):
            yield Problem(item.key, f"'{item.value.text}' was read in tonnes. For short tons, write tsf.")
        for x in _numbers(item.value):
            if isinstance(x, Typed) and has_improper_inches(x.text):
                read = f"'{x.text}' was read as {x / 0.0254:.4g} in."
                yield Problem(item.key, f"{read} If a space is missing before its fraction, put it in.")
    typed = [(item.key, item.value.text) for item in inputs(project) if isinstance(item.value, Typed)]
    if any(re.match(r"-?\d+,\d{1,2}\b", text) for _, text in typed):
        for key, text in typed:
            if re.match(r"-?[1-9]\d{0,2}\.\d{3}\b", text):
                yield Problem(
                    key, f"'{text}' was read with a decimal point, though other numbers have commas."
                )


def _is_bare(value: object) -> bool:
    return value.bare if isinstance(value, Typed) else type(value) is float


def _numbers(value: object) -> Iterator[float]:
    if isinstance(value, tuple):
        for item in value:
            yield from _numbers(item)
    elif isinstance(value, float):
        yield value


def _mixed_units(project: Project) -> Iterator[Problem]:
    """A bare number is in the project's units, whatever those of the numbers round it."""
    stated = [
        (i, i.measure.kind, x) for i in inputs(project) if i.measure and i.stated for x in _numbers(i.value)
    ]
    us = project.units == "us"
    doubtful = [
        (item, kind, x) for item, kind, x in stated if x and kind in (LENGTH, FLOW, FORCE, MOMENT, PRESSURE)
    ]
    others = (
        x.text
        for _, kind, x in (doubtful if us else stated)
        if isinstance(x, Typed)
        and not x.bare
        and kind.unit != kind.us_unit
        and kind not in (GRAIN, PRESSURE)
        and is_us_unit(x.unit) != us
    )
    bare = {item.key: kind for item, kind, x in doubtful if _is_bare(x)}
    if bare and (other := next(others, None)):
        (key, kind), rest = next(iter(bare.items())), [dotted(key) for key in bare][1:]
        also = f" So too: {', '.join(rest[:8])}{', and more' if rest[8:] else ''}." if rest else ""
        read = f"has no unit, and so was read in {kind.us_unit if us else kind.unit}"
        yield Problem(key, f"{read}, though the file also has '{other}'. Give it its unit.{also}")
    if us and (
        kips := next(
            (
                x.text
                for _, _, x in doubtful
                if isinstance(x, Typed) and re.match("kip|klf|[kt]sf", x.unit.lower())
            ),
            None,
        )
    ):
        for key, kind in ((key, kind) for key, kind in bare.items() if kind in (FORCE, MOMENT, PRESSURE)):
            yield Problem(
                key, f"has no unit, and so was read in {kind.us_unit}, though the file also has '{kips}'."
            )
    for item, kind, x in doubtful if is_on_a_strip(project.structure) and not us else ():
        whole = (
            item.measure
            and isinstance(x, Typed)
            and item.measure.or_per_length
            and item.measure.kind_with(x.unit) == kind
        )
        if whole and isinstance(x, Typed) and is_us_unit(x.unit):
            yield Problem(
                item.key,
                f"'{x.text}' was taken on a strip 1 m wide. If it is for each foot, write '{x.text}/ft'.",
            )


def _likely(soil: str, k: float) -> bool:
    least, greatest = (
        shipped_table(f"likely_k_{end}").look_up(lambda _: soil) for end in ("least", "greatest")
    )
    return least.value <= k <= greatest.value
