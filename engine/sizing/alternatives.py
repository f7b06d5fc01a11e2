"""Different ways to mend a failing design, each sized, for comparison side by side."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..checking.design import Design
from ..formulas.defaults import default
from ..formulas.quantity import Quantity
from ..structures.registry import guide_of
from ..structures.sizing_guide import Alternative
from .homing import homed
from .single import steps


class Option(NamedTuple):
    name: str
    title: str
    size: float | None
    """The least that clears all that it can; None if it clears nothing."""
    pumping: Quantity | None
    """In the load case that has most."""
    left: tuple[str, ...]
    """The rules that it does not clear, or that cannot then be checked."""


def options(design: Design) -> Iterator[Option]:
    if not any(case.given for case in design.project.cases):
        for alternative in guide_of(design.project.structure).alternatives(design.site):
            yield _sized(design, alternative)


def _failing(design: Design) -> set[str]:
    return {
        c.rule.id
        for rule in design.required
        for c in design.checks(rule)
        if c.status == "fail" and not c.advisory
    }


def _excess(design: Design, without: set[str]) -> float:
    """What stands just at its limit whatever the size, as a least cutoff may, does not steer the search."""
    checks = [
        c for rule in design.required if rule.id not in without for c in design.checks(rule) if not c.advisory
    ]
    worst = max(
        (c.excess for c in checks if c.status == "fail" or (c.value and abs(c.excess) > 1e-9)), default=-1
    )
    return max(worst, 1e-6) if any(check.noisy for check in checks) else worst


def _sized(design: Design, alternative: Alternative) -> Option:
    @cache
    def at(x: float) -> Design:
        structure, cases = alternative.build(x)
        return Design(
            design.project.model_copy(update={"structure": structure, "cases": cases}), design.rules
        )

    name, title, reach, _ = alternative
    step = default("step", us=design.site.us)
    allowed = [x for x in steps(reach[:2], step) if at(x).possible and not (reach.breaks and at(x).unkeyed)]
    jumps = [x + default("key_depth") for x in reach.breaks]

    spread = sorted({allowed[(len(allowed) - 1) * n**2 // 16] for n in range(5)}) if allowed else []
    spread = sorted(
        {
            *spread,
            *(max((x for x in allowed if x < edge), default=spread[0]) for edge in reach.breaks if spread),
        }
    )

    def search(without: set[str]) -> list[float]:
        """A few steps across the range come first, as a rule may hold only in the middle of it."""
        start = next((x for x in spread if _excess(at(x), without) <= 0), spread[0])
        return sorted({*spread, *homed(lambda x: _excess(at(x), without), allowed, start, jumps)})

    beyond = min((_failing(at(x)) for x in allowed and search(set())), key=len, default=_failing(design))
    if beyond >= _failing(design):
        return Option(
            name, title, None, None, tuple(sorted(_failing(design) & {c.rule.id for c in design.all_checks}))
        )
    size = min(search(beyond), key=lambda x: max(_excess(at(x), beyond), 0))
    left = (c.rule.id for c in at(size).all_checks if c.status in ("fail", "not_checked") and not c.advisory)
    flows = ([sheet.find(flow) for flow in ("total_seepage", "seepage")] for sheet in at(size).sheets)
    rates = [next((rate for rate in own if isinstance(rate, Quantity)), None) for own in flows]
    most = max(filter(None, rates), key=lambda rate: rate.value) if all(rates) else None
    return Option(name, title, size, most, tuple(dict.fromkeys(left)))
