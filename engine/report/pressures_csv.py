"""A dam's phreatic line and pore pressures, for a slope stability program."""

from ..assessment import Assessment
from ..errors import OutputError
from ..files import as_text, csv_bytes
from ..formulas.quantity import Absent

_HEADER = ("case", "kind", "x (m)", "level (m)", "total head (m)", "pore pressure (kPa)")


def pressures_csv(result: Assessment) -> bytes:
    try:
        rows: list[tuple[str | float, ...]] = [
            (as_text(case.name), kind, *(round(figure, 4) + 0.0 for figure in (x, *point)))
            for case in result.cases.values()
            for kind, x, point in case.analysis.for_slope_stability()
        ]
    except Absent as absence:
        raise OutputError(f"There are no pore pressures to write. {absence.reason}") from None
    return csv_bytes(_HEADER, rows)
