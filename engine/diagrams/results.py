"""The figures that follow from a section's results, whatever type of structure it came from."""

from ..analysis.analysis import Analysis
from ..figures import Deferred, Drawing, Figure
from ..heads.confined import ConfinedHeads
from ..heads.series import SeriesHeads
from ..heads.unconfined import UnconfinedHeads
from . import khosla
from .floor_plan import gradient_plan
from .flow_nets import confined_nets, unconfined_nets
from .khosla import Tabulation
from .pressures import prism_chart, series_charts, uplift_chart


def figures(analysis: Analysis, own: list[Figure]) -> list[Figure | Deferred]:
    """`own` are the structure's figures, of which the first is its dimensioned section."""
    heads = analysis.heads
    found: list[Figure | Deferred] = [*own[:1]]
    if own and isinstance(own[0], Drawing):
        if isinstance(heads, ConfinedHeads) and analysis.heave:
            found += confined_nets(own[0], heads)
        elif isinstance(heads, UnconfinedHeads):
            found += unconfined_nets(own[0], heads)
    found += own[1:]
    if isinstance(heads, ConfinedHeads):
        found += gradient_plan(heads)
    if isinstance(heads, SeriesHeads):
        found += series_charts(heads)
    if analysis.floor_pressure:
        found += uplift_chart(analysis.floor_pressure)
    if analysis.heave:
        found += prism_chart(analysis.heave)
    return found


def tabulations(analysis: Analysis) -> list[Tabulation]:
    if analysis.floor_pressure is None:
        return []
    return [khosla.tabulation(analysis.floor_pressure.khosla)]
