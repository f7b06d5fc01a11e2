"""One dimension to size: the values that it may take, from the defaults, the ground and the user's own bounds."""

import math
from dataclasses import dataclass
from typing import Literal

from ..errors import Key
from ..formulas.defaults import default, practical_range
from ..parsing.keys import Input
from ..project.project import Project, site_of
from ..project.settings import Search
from ..project.sizable import kind_of_size
from ..structures.registry import guide_of
from ..structures.sizing_guide import Reach
from ..units import COUNT, FOOT, Kind

Origin = Literal["default", "user", "geometry"]
"""What sets one end of a range."""

_NO_SEARCH = Search.model_construct()


@dataclass(frozen=True)
class Dimension:
    """In metres, unless it is a count."""

    name: str
    key: Key
    value: float
    """NaN if it is `auto`."""
    kind: Kind
    step: float
    least: float
    most: float
    least_from: Origin
    most_from: Origin
    reach: Reach
    cost: float | None
    """Of one metre, or of one pile."""

    @property
    def is_auto(self) -> bool:
        return math.isnan(self.value)

    def steps_up_to(self, value: float) -> int:
        """The count of steps at a value, rounded up."""
        return math.ceil(value / self.step - 1e-4)

    def steps_down_to(self, value: float) -> int:
        return math.floor(value / self.step + 1e-4)

    def at(self, count: int) -> float:
        return round(count * self.step, 9)

    def steps(self, low: float, high: float) -> list[float]:
        """The whole steps within a range."""
        return [self.at(count) for count in range(self.steps_up_to(low), self.steps_down_to(high) + 1)]


def dimension_of(project: Project, item: Input) -> Dimension:
    reach = guide_of(project.structure).reach(item.name, site_of(project))
    return bounded(project, item.name, reach, item.key, float(item.value))


def dimension_in(project: Project, dimension: Dimension) -> Dimension:
    """The same dimension, in a project whose other dimensions are different."""
    reach = guide_of(project.structure).reach(dimension.name, site_of(project))
    return bounded(project, dimension.name, reach, dimension.key, dimension.value)


def bounded(project: Project, name: str, reach: Reach, key: Key = (), value: float = math.nan) -> Dimension:
    """The user's bounds replace the practical ones. Both ends are whole steps.

    A part that a remedy adds has no `key`.
    """
    guide = guide_of(project.structure)
    search, kind = project.sizing.get(name, _NO_SEARCH), kind_of_size(project, name)
    least, most = practical_range(project.structure.type, guide.limited_as(name) if key else name)
    least_from: Origin = "default"
    most_from: Origin = "default"
    following = guide.least_sizes(site_of(project)).get(name, 0)
    if following > least:
        least = following
    if search.min is not None:
        least, least_from = search.min, "user"
    if reach.low > least:
        least, least_from = reach.low, "geometry"
    if value > most:
        most, most_from = value, "user"
    if reach.high < most:
        most, most_from = reach.high, "geometry"
    if search.max is not None:
        most, most_from = search.max, "user"
        if least >= most and least_from == "default":
            least, least_from = reach.low, "geometry"
    elif least_from == "user" and least >= most:
        most = least + 10
    step = _step(project, name, search, kind)
    most = max(math.floor(most / step + 1e-4), 1) * step
    least = min(math.ceil(least / step - 1e-4) * step, most)
    cost = search.cost
    if cost and project.units == "us" and kind != COUNT:
        cost /= FOOT
    return Dimension(
        name, key, value, kind, step, round(least, 9), round(most, 9), least_from, most_from, reach, cost
    )


def _step(project: Project, name: str, search: Search, kind: Kind) -> float:
    if kind == COUNT:
        return float(max(round(search.step), 1))
    if "step" in search.model_fields_set:
        return float(search.step)
    if name.endswith("spacing"):
        return default("spacing_step", us=project.units == "us")
    is_cast = name.endswith("thickness") and "drop" in project.structure.VOCABULARY.parts
    return default("thickness_step" if is_cast else "step", us=project.units == "us")
