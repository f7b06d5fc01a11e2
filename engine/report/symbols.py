"""The symbols of one report. Each has one meaning in it, and all are listed at the back."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count

from markupsafe import Markup, escape

from ..formulas.quantity import Term
from ..formulas.typeset import symbol
from ..units import Kind


@dataclass
class _Meaning:
    kind: Kind
    labels: list[str]
    values: list[float] = field(default_factory=list)


class Symbols:
    def __init__(self) -> None:
        self._meanings: dict[str, _Meaning] = {}
        self.renamed: dict[str, str] = {}
        """By label, the symbols that had to give way to another meaning."""

    def __call__(self, term: Term, value: float | None = None) -> Markup:
        """Two terms share a symbol if they have one label, or one value, as a wall's embedment and its prism do."""
        label = term.meaning or term.label
        if not term.symbol or not label:
            return symbol(term.symbol)
        text = term.symbol
        for number in count(2):
            known = self._meanings.setdefault(text, _Meaning(term.kind, [label]))
            equal = (
                value is not None
                and known.kind == term.kind
                and any(math.isclose(value, x) for x in known.values)
            )
            if label in known.labels or equal:
                break
            text = self.renamed[label] = f"{term.symbol}{',' if '_' in term.symbol else '_'}{number}"
        if label not in known.labels:
            known.labels.append(label)
        if value is not None and len(known.values) < 200:
            known.values.append(value)
        return symbol(text)

    def __contains__(self, text: str) -> bool:
        return text in self._meanings

    def listed(self, unit: Callable[[Kind], str]) -> list[tuple[Markup, str, str]]:
        ordered = sorted(self._meanings.items(), key=lambda item: (item[0].lower(), item[0]))
        return [(symbol(text), known.labels[0], unit(known.kind)) for text, known in ordered]


def with_symbols(text: str) -> Markup:
    """A text in which {d_c} stands for a symbol."""
    parts = re.split(r"\{([^{} ]{1,12})\}", text)
    return Markup("").join(symbol(part) if index % 2 else escape(part) for index, part in enumerate(parts))
