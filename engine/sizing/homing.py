"""Where each solve is dear: from a first guess, straight to the least step that holds."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence

from .roots import interpolated

_MOST_TRIES = 24


def homed(
    excess: Callable[[float], float], steps: Sequence[float], guess: float, jumps: list[float]
) -> list[float]:
    """The steps that were tried. Among them, if any holds, are one that holds and its neighbour that fails.

    No jump is passed without a look at the step beyond it.
    """
    known: dict[float, float] = {}
    below, above, spans = -1, len(steps), list[int]()
    while above - below > 1 and len(known) < _MOST_TRIES:
        index = min(max(bisect_left(steps, guess - 1e-9), below + 1), above - 1)
        x = steps[index]
        known[x] = excess(x)
        below, above = (below, index) if known[x] <= 0 else (index, above)
        guess = min([_next_guess(known, x), *(jump for jump in jumps if x < jump)])
        if below >= 0 and above < len(steps):
            spans.append(above - below)
            if not steps[below] <= guess <= steps[above] or (len(spans) > 2 and 2 * spans[-1] > spans[-3]):
                guess = steps[(below + above) // 2]
    return sorted(known)


def _next_guess(known: dict[float, float], last: float) -> float:
    """On a power law through the two that came nearest; at first, in proportion; failing that, by a long stride."""
    near = sorted(known, key=lambda x: abs(known[x]))[:2]
    stride = known[last] if len(near) == 1 else math.copysign(1, known[last])
    if len(near) == 2 and -math.inf < (known[near[0]] - known[near[1]]) * (near[0] - near[1]) < 0:
        stride = interpolated({math.log(x / last): known[x] for x in near})
    return last * math.exp(min(max(stride, -0.7), 0.9))
