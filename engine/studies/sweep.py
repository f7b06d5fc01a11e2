"""One project, checked over a range of one or two inputs."""

import math
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from .. import limits
from ..errors import InputError, Key, refusal
from ..figures import Axis, Chart, Series
from ..files import csv_bytes
from ..parsing.fields import bare_numbers
from ..parsing.numbers import read_number, split_number
from ..pipeline import project_from, run
from ..progress import tracked
from ..project.addressing import Directory, with_texts
from ..project.project import Project, source_of
from ..project.sizable import refuse_stale
from ..units import NUMBER, Kind, in_us_units
from .row_summary import REFUSED, RowSummary, columns, size_kinds, summarise


class Varied(NamedTuple):
    """An input, and the values that it takes in a sweep."""

    name: str
    key: Key
    kind: Kind
    texts: list[str]

    def value(self, text: str) -> float:
        return float(read_number(text, self.kind))


def read_range(project: Project, option: str) -> Varied:
    """From `NAME=FROM:TO:STEP`, with a unit at the end if it needs one."""
    name, _, span = option.partition("=")
    name = name.strip()
    try:
        directory = Directory(project)
        key = directory.find(name)
        measure = directory.measures[key]
        if measure is None:
            raise ValueError(f"'{name}' is not a number, so it cannot be varied over a range.")
        with bare_numbers(us=project.units == "us"):
            texts = [measure.parse(text).text for text in _values_in(span.strip())]
        kind = measure.kind_with(split_number(texts[0])[1])
        refuse_stale(project, key, [key])
    except ValueError as error:
        raise refusal(str(error), f"--vary {option}") from None
    return Varied(name, key, kind, texts)


def _values_in(span: str) -> list[str]:
    """Each value of `FROM:TO:STEP`, as text with its unit."""
    if span.count(":") != 2:
        raise ValueError("write the range as NAME=FROM:TO:STEP, such as embedment=4:12:0.5.")
    parts = [split_number(part) for part in span.split(":")]
    start, end, step = [number for number, _ in parts]
    units = {unit for _, unit in parts if unit}
    if len(units) > 1:
        raise ValueError("the range has more than one unit. Write one unit, at the end.")
    if step == 0 or not 0 <= (end - start) / step < limits.SWEEP_DESIGNS:
        raise ValueError(
            f"the step must lead from the first value to the last in fewer than {limits.SWEEP_DESIGNS} steps. "
            "Check its sign and its size."
        )
    count = math.floor((end - start) / step + 1e-9) + 1
    unit = units.pop() if units else ""
    texts = []
    for index in range(count):
        value = start + index * step
        if abs(value) < 1e-9 * abs(step):
            value = 0.0  # It differs from zero only by rounding.
        texts.append(f"{value:.12g} {unit}".strip())
    return texts


@dataclass(frozen=True)
class Sweep:
    varied: list[Varied]
    rows: list[tuple[tuple[str, ...], RowSummary]]
    us: bool

    def table(self) -> tuple[list[str], list[list[str | float]]]:
        """Inputs and sizes are in the project's units, and the rules' columns hold utilisations."""
        sizes, rules = columns([item for _, item in self.rows])
        kinds = size_kinds(sizes)
        header = [self._heading(varied.name, varied.kind) for varied in self.varied]
        header += [self._heading(name, kind) for name, kind in kinds.items()]
        header += [*rules, "verdict"]
        rows = []
        for texts, item in self.rows:
            cells: list[str | float] = []
            for varied, text in zip(self.varied, texts, strict=True):
                cells.append(self._converted(varied.value(text), varied.kind))
            for name, kind in kinds.items():
                cells.append(self._converted(item.sizes[name], kind) if name in item.sizes else "")
            cells += [item.by_rule.get(rule, "") for rule in rules]
            cells.append(item.verdict)
            rows.append(cells)
        return header, rows

    def _heading(self, name: str, kind: Kind) -> str:
        unit = kind.us_unit if self.us else kind.unit
        return f"{name} ({unit})" if unit else name

    def _converted(self, value: float, kind: Kind) -> float:
        return in_us_units(value, kind) if self.us else value

    def csv(self) -> bytes:
        return csv_bytes(*self.table())

    def chart(self) -> Chart:
        """Each rule against one input; or, for two, the governing rule at each value of the second."""
        first = self.varied[0]
        lines: dict[str, list[tuple[float, float]]] = {}
        for texts, item in self.rows:
            if len(texts) == 1:
                ratios = item.by_rule
            else:
                ratios = {f"{self.varied[1].name} = {texts[1]}": item.utilisation or ""}
            for label, ratio in ratios.items():
                if isinstance(ratio, float):
                    lines.setdefault(label, []).append((first.value(texts[0]), ratio))
        ends = first.value(first.texts[0]), first.value(first.texts[-1])
        series = [Series(label, tuple(points)) for label, points in lines.items()]
        # The chart is tall enough to show the lowest point of every line.
        ceiling = 2.0
        for line in series:
            ceiling = max(ceiling, 1.3 * min(y for _, y in line.points))
        series.append(Series("Limit", ((ends[0], 1), (ends[1], 1)), "limit"))
        axes = Axis(first.name, first.kind), Axis("Utilisation", NUMBER)
        return Chart(f"Utilisation against {first.name}", *axes, tuple(series), ceiling=ceiling)


def sweep(project: Project, varied: list[Varied]) -> Sweep:
    """Checks the project at every combination of the varied values."""
    if len(varied) > 2 or len({item.key for item in varied}) < len(varied):
        raise refusal("can be used once, or twice for two different inputs.", "--vary")
    if math.prod(len(item.texts) for item in varied) > limits.SWEEP_DESIGNS:
        raise refusal(
            f"gives more than the limit of {limits.SWEEP_DESIGNS} designs. Use larger steps or shorter ranges.",
            "--vary",
        )
    rows = []
    for texts in tracked(list(product(*(item.texts for item in varied))), "Checking the designs"):
        keys = with_texts(project, {item.key: text for item, text in zip(varied, texts, strict=True)})
        try:
            item = summarise(
                run(project_from(keys, source_of(project).files), margins=False, advise=False, brief=True)
            )
        except InputError as error:
            item = RowSummary(REFUSED, notes=tuple(map(str, error.problems)))
        rows.append((texts, item))
    return Sweep(varied, rows, project.units == "us")
