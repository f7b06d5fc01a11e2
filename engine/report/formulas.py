"""A quantity's formula as the report prints it: in symbols, and with its numbers in."""

import contextlib
from collections.abc import Callable

from markupsafe import Markup, escape

from ..formulas.expression import ExpressionError
from ..formulas.quantity import Quantity
from ..formulas.typeset import ATOM, PRODUCT, SUM, Piece, Typesetter
from ..units import LENGTH, NUMBER, Dimension, Kind, kind_of
from .amounts import DIGITS, Amounts, rounded
from .symbols import Symbols


def in_symbols(quantity: Quantity, amounts: Amounts, kind: Kind, symbols: Symbols) -> Markup:
    def name(key: str) -> Piece:
        return symbols(quantity.inputs[key].term, quantity.inputs[key].value), ATOM

    return _typeset(quantity, amounts, kind, name, "·", False)


def in_numbers(
    quantity: Quantity, amounts: Amounts, kind: Kind, digits: int = 0, in_table: bool = False
) -> Markup:
    """With digits enough that a calculator gives the printed result. A table's leaves the units out."""
    more = _digits_needed(quantity, amounts, kind, digits or amounts.usual(kind))

    def name(key: str) -> Piece:
        value, own = quantity.inputs[key].value, quantity.inputs[key].term.kind
        usual, extra = amounts.usual(own), more
        if more and in_table and own == LENGTH and amounts.printed(value, own, usual) == round(value, 3):
            # Parts of a millimetre are shown only if the result's third digit hangs on them.
            extra = _digits_needed(quantity, amounts, kind, 3)
        return _figure(value, amounts, own, usual + extra, in_table)

    return _typeset(quantity, amounts, kind, name, "×", in_table)


def _digits_needed(quantity: Quantity, amounts: Amounts, kind: Kind, digits: int) -> int:
    """Beyond the usual. The difference of two near figures needs most."""
    assert quantity.formula is not None
    printed = amounts.printed(quantity.value, kind, digits)
    allowed = abs(printed) * 4 * 10.0 ** -max(digits, 3)
    for more in range(6):
        values = {
            n: amounts.printed(q.value, q.term.kind, amounts.usual(q.term.kind) + more)
            for n, q in quantity.inputs.items()
        }
        with contextlib.suppress(ExpressionError):
            redone = quantity.formula.evaluate(values)
            if abs(redone - quantity.value) <= allowed or amounts.printed(redone, kind, digits) == printed:
                return more
    return 2


def _figure(value: float, amounts: Amounts, kind: Kind, digits: int, in_table: bool) -> Piece:
    text = amounts.number(value, kind, digits) if in_table else amounts.show(value, kind, digits)
    if value < 0:
        return escape(text), SUM
    return escape(text), ATOM if text.replace(".", "").isdecimal() else PRODUCT


def _typeset(
    quantity: Quantity, amounts: Amounts, kind: Kind, name: Callable[[str], Piece], times: str, in_table: bool
) -> Markup:
    assert quantity.formula is not None

    def number(value: float, dimension: Dimension) -> Piece:
        exact = next((count for count in range(DIGITS, 17) if float(rounded(value, count)) == value), 17)
        own = kind_of(dimension) if value else NUMBER
        return _figure(value, amounts, own, DIGITS if amounts.us and own is not NUMBER else exact, in_table)

    setter = Typesetter(name, number, lambda key: quantity.inputs[key].term.kind.dimension, times, in_table)
    return setter(quantity.formula.tree, kind.dimension)
