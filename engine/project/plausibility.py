"""Values that are possible but unlikely."""

import re
from collections.abc import Iterator

from ..errors import Problem
from ..formulas.tables import shipped_table
from ..parsing.keys import inputs
from ..parsing.numbers import Typed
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
    typed = [(item.key, item.value.text) for item in inputs(project) if isinstance(item.value, Typed)]
    if any(re.match(r"-?\d+,\d{1,2}\b", text) for _, text in typed):
        for key, text in typed:
            if re.match(r"-?[1-9]\d{0,2}\.\d{3}\b", text):
                yield Problem(
                    key, f"'{text}' was read with a decimal point, though other numbers have commas."
                )


def _likely(soil: str, k: float) -> bool:
    least, greatest = (
        shipped_table(f"likely_k_{end}").look_up(lambda _: soil) for end in ("least", "greatest")
    )
    return least.value <= k <= greatest.value
