"""What sizing keeps to for a wall's tip: it is keyed into a strong contrast in k, or stays clear of it."""

import math

from ..checking.design import Design
from ..formulas.defaults import default
from ..geometry import CLOSE
from ..site.soils import is_far_tighter


def moving_tips(first: Design, second: Design) -> set[str]:
    """The walls whose tips are at different levels in two designs."""
    found = set()
    for name in first.tips | second.tips:
        if name not in first.tips or name not in second.tips or first.tips[name][1] != second.tips[name][1]:
            found.add(name)
    return found


def clear_levels(design: Design, name: str) -> tuple[float, float]:
    """The lowest and the highest level to which a tip can move without coming near a strong contrast."""
    x, tip = design.tips[name]
    lowest, highest = -math.inf, math.inf
    for level in design.site.ground.strong_contrasts(x):
        if level < tip:
            lowest = max(lowest, level + default("key_depth"))
        else:
            highest = min(highest, level - default("key_depth"))
    return lowest, highest


def stays_keyed(before: Design, after: Design) -> bool:
    """Whether each wall that ends in rock, or in a soil far tighter than one above it, still reaches that."""
    ground = before.site.ground
    for name, (x, tip) in before.tips.items():
        if name not in after.tips or after.tips[name][1] <= tip + CLOSE:
            continue
        passed = [piece for piece in ground.column(x, ground.top) if piece.top > tip + CLOSE]
        key_level = ground.base(x) if tip <= ground.base(x) else math.inf
        if key_level == math.inf and any(is_far_tighter(passed[-1].layer, p.layer) for p in passed[:-1]):
            key_level = passed[-1].top
        if after.tips[name][1] > key_level - default("key_depth") + CLOSE:
            return False
    return True
