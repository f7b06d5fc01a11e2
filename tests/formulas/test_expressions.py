import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from seepcheck.formulas.dimensions import dimension
from seepcheck.formulas.expression import ExpressionError, parse
from seepcheck.formulas.quantity import Quantity, Term, drift, worked
from seepcheck.report.amounts import Amounts
from seepcheck.report.formulas import in_numbers, in_symbols
from seepcheck.units import LENGTH, NUMBER, PRESSURE


@pytest.mark.parametrize(
    ("text", "expected"),
    [("1 + 2 * 3^2", 19), ("-2^2", -4), ("2^3^2", 512), ("max(1, 5, 3) / 2", 2.5), ("tan(45) + acos(0)", 91)],
)
def test_arithmetic(text, expected):
    assert parse(text).evaluate({}) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "open('x')",
        "a[0]",
        "(1).real",
        "[1]",
        "a if b else c",
        "'a'",
        "a < b",
        "1 # 2",
        "1e999",
        "True",
    ],
)
def test_anything_but_arithmetic_is_refused(text):
    with pytest.raises(ExpressionError):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "1 / 0",
        "sqrt(-1)",
        "9^9^9^9",
        "(-8)^0.5",
        "min(1, 1e299 * 1e299)",
        "1 / (1e299 * 1e299)",
        "tan(90)",
        "ln(0)",
    ],
)
def test_no_finite_value_is_an_error(text):
    with pytest.raises(ExpressionError):
        parse(text).evaluate({})


def test_dimensions():
    known = {"h": LENGTH.dimension, "p": PRESSURE.dimension}.get
    assert dimension(parse("sqrt(h^2 + 1) / 2").tree, known) == LENGTH.dimension
    assert dimension(parse("(h^3)^(1/3)").tree, known) == LENGTH.dimension
    for text in ("h + p", "min(h, p)", "sin(h)", "h^(h / h)"):
        with pytest.raises(ExpressionError):
            dimension(parse(text).tree, known)


def test_error_is_carried_through_a_formula():
    result = worked(parse("10 / i"), {"i": Quantity(2, error=0.5)})
    assert (drift(result, 1), drift(result, -1)) == pytest.approx((10 / 1.5 - 5, 5 - 10 / 2.5))


@given(st.text(max_size=30) | st.text("ab1.e+-*/^(), sqrtmin", max_size=20))
@settings(max_examples=500)
def test_any_text_gives_a_value_or_a_clean_error(text):
    try:
        formula = parse(text)
        assert math.isfinite(formula.evaluate(dict.fromkeys(formula.names, 2.0)))
    except ExpressionError as error:
        assert str(error)


def grow(inner):
    return st.one_of(
        st.builds("({}) {} ({})".format, inner, st.sampled_from("+-*/^"), inner),
        st.builds("{}({})".format, st.sampled_from(["-", "abs", "sqrt", "sin", "atan", "exp"]), inner),
        st.builds("min({}, {})".format, inner, inner),
    )


FORMULAS = st.recursive(st.sampled_from(["a", "b", "c", "2", "0.5", "pi", "1e-5"]), grow, max_leaves=7)


def as_python(html):
    """Read the page as a person would, by the usual order of operations, into Python's own arithmetic."""
    html = re.sub(
        "×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)",
        lambda m: "*10**" + m[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")),
        html,
    )
    html = html.replace("|", "abs(", 1).replace("|", ")")
    for old, new in {
        '<span class="frac"><span class="num">': "((",
        '</span><span class="den">': ")/(",
        "</span></span>": "))",
        "<sup>": "**(",
        "</sup>": ")",
        **{"×": "*", "·": "*", "−": "-", "√": "sqrt", "π": "pi"},
    }.items():
        html = html.replace(old, new)
    return html


@given(FORMULAS, st.sampled_from([None, 12]), st.booleans())
@settings(max_examples=600)
def test_what_is_typeset_is_what_is_evaluated(text, digits, in_table):
    values = {"a": 1.5, "b": -2.25, "c": 3e-4}
    formula = parse(text)
    try:
        expected = formula.evaluate(values)
    except ExpressionError:
        assume(False)
    assume(abs(expected) < 1e6 and text.count("abs") < 2)
    inputs = {name: Quantity(number, term=Term(name, NUMBER, "")) for name, number in values.items()}
    quantity = worked(formula, inputs)
    page = str(
        in_numbers(quantity, Amounts(), NUMBER, digits, in_table)
        if digits
        else in_symbols(quantity, Amounts(), NUMBER, lambda term, value: term.symbol)
    )
    names = {
        **values,
        **{name: getattr(math, name) for name in ("sqrt", "exp", "pi")},
        "sin": lambda x: math.sin(math.radians(x)),
        "atan": lambda x: math.degrees(math.atan(x)),
    }
    assert eval(as_python(page), names) == pytest.approx(expected, rel=1e-6, abs=1e-9), page
