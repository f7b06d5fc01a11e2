"""What the structures that are dug share: a load beside the cut, and an allowance for digging too deep."""

from typing import Annotated

from ..formulas.quantity import Absent, Quantity
from ..geometry import CLOSE
from ..mechanics.basal_heave import BasalHeave
from ..parsing.fields import Measure, size
from ..site.cases import Case
from ..units import PRESSURE

Surcharge = Annotated[float | None, Measure(PRESSURE, "q_s", "Surcharge beside the cut", 0, 1e4)]
OverDig = Annotated[float | None, size("Δa", "Allowance for over-dig", zero=True, sizable=False)]


def pumped_down(case: Case, floor: float, by: float) -> Case:
    """A dry floor is kept dry as it is lowered."""
    if case.tailwater is None or case.tailwater > floor + CLOSE:
        return case
    return case.model_copy(update={"tailwater": min(case.tailwater, floor - by)})


def define_cut(heave: BasalHeave) -> None:
    sheet = heave.sheet
    if isinstance(sheet.definitions["surcharge"], Absent):
        sheet.define(surcharge=Quantity(0.0, note="None is stated."))
    sheet.add(heave.quantities())
    sheet.words.update(heave.words())
