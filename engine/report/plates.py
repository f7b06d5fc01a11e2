"""The figures of a report: numbered, in its words, and set two abreast where they are small."""

from collections.abc import Iterable
from itertools import count, groupby
from typing import NamedTuple

from markupsafe import Markup

from ..figures import Amount, Bars, Chart, Dimension, Drawing, Figure, Stroke
from ..formulas.quantity import Term
from ..structures.vocabulary import terms_of
from ..units import FORCE, LENGTH
from .charts import FULL_WIDTH, HALF_WIDTH, bars_svg, chart_svg
from .section_svg import TALLEST, section_svg
from .symbols import Symbols
from .wording import Wording

_ONLY_DRAWN = (
    Term("H_1", FORCE, "Sum of the loads that push downstream"),
    Term("H_2", FORCE, "Sum of the loads that push upstream"),
    Term("R", FORCE, "Resultant of all the loads"),
)


class Plate(NamedTuple):
    number: int
    title: str
    svg: Markup
    caption: str


class Plates:
    def __init__(self, words: Wording) -> None:
        self.words, self._numbers, self._drawn = words, count(1), set[str]()
        self._explained: list[Term] = []

    def rows(
        self, figures: Iterable[Figure], small: bool = False, tallest: float = TALLEST
    ) -> list[list[Plate]]:
        rows: list[list[Figure]] = []
        for paired, run in groupby(figures, lambda figure: small or isinstance(figure, Chart)):
            found, abreast = list(run), 2 if paired else 1
            rows += [found[start : start + abreast] for start in range(0, len(found), abreast)]
        return [
            [self._plate(figure, HALF_WIDTH if len(row) > 1 else FULL_WIDTH, tallest) for figure in row]
            for row in rows
        ]

    def _plate(self, figure: Figure, width: float, tallest: float) -> Plate:
        words, caption = self.words, self.words.say(figure.caption)
        if isinstance(figure, Drawing):
            svg = section_svg(figure, words, width, tallest)
            caption += self._legend(figure)
            self._drawn.update(mark.symbol for mark in figure.marks if isinstance(mark, Amount | Dimension))
            self._explained += [
                Term(m.symbol, LENGTH, m.meaning)
                for m in figure.marks
                if isinstance(m, Dimension) and m.meaning
            ]
        elif isinstance(figure, Bars):
            svg = bars_svg(
                figure._replace(bars=tuple((words.name(n), low, high) for n, low, high in figure.bars))
            )
        else:
            x, y = (axis._replace(label=words.name(axis.label)) for axis in (figure.x, figure.y))
            series = tuple(line._replace(label=words.rule(line.label)) for line in figure.series)
            svg = chart_svg(figure._replace(x=x, y=y, series=series), words, width)
        return Plate(next(self._numbers), figure.title, svg, caption)

    def _legend(self, drawing: Drawing) -> str:
        """The sentences that follow a drawing's caption: what its marks mean, and its remarks."""
        text = ""
        if any(isinstance(mark, Stroke) and mark.style == "weakest" for mark in drawing.marks):
            text += " The weakest prism is outlined."
        if any(getattr(mark, "weak", False) for mark in drawing.marks):
            text += " A red dot marks where a failure mode is most critical."
        for label, value, kind in drawing.remarks:
            text += f" {label}: {self.words.show(value, kind)}."
        return text

    def list_symbols(self, symbols: Symbols) -> None:
        """Those that only a drawing has used."""
        for term in (
            *self._explained,
            *terms_of(type(self.words.result.project.structure)).values(),
            *_ONLY_DRAWN,
        ):
            if term.symbol in self._drawn and term.symbol not in symbols:
                symbols(term)
