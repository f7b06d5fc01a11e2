import pytest
from hypothesis import given
from hypothesis import strategies as st
from seepcheck import units as u
from seepcheck.parsing.numbers import read_number

FOOT, POUND = 0.3048, 0.0044482216


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("2,44 m", u.LENGTH, 2.44),
        ("0,250", u.LENGTH, 0.25),
        ("1 250,5", u.LENGTH, 1250.5),
        ("1,250.5", u.LENGTH, 1250.5),
        ("1.250,5", u.LENGTH, 1250.5),
        ("−3.5\u00a0M", u.LENGTH, -3.5),
        ("–0,5", u.LENGTH, -0.5),
        ("010", u.LENGTH, 10),
        ("8 ft", u.LENGTH, 8 * FOOT),
        ("8' 6\"", u.LENGTH, 8.5 * FOOT),
        ("8′-6″", u.LENGTH, 8.5 * FOOT),
        ("-8 ft 6 in", u.LENGTH, -8.5 * FOOT),
        ("6 1/2 in", u.LENGTH, 6.5 * 0.0254),
        ("6½ in", u.LENGTH, 6.5 * 0.0254),
        ("20 1/2'", u.LENGTH, 20.5 * FOOT),
        ("-20-3/4 ft", u.LENGTH, -20.75 * FOOT),
        ("2½", u.LENGTH, 2.5),
        ("5⅓ in", u.LENGTH, 16 / 3 * 0.0254),
        ("8' 6 1/4\"", u.LENGTH, 102.25 * 0.0254),
        ("10 k/ft", u.FORCE_PER_LENGTH, 1e4 * POUND / FOOT),
        ("10 ft-k", u.MOMENT, 1e4 * POUND * FOOT),
        ("11/16 in", u.LENGTH, 11 / 16 * 0.0254),
        ("5/4 in", u.LENGTH, 1.25 * 0.0254),
        ("1 5/4 in", u.LENGTH, 2.25 * 0.0254),
        ("2' 9/8\"", u.LENGTH, 25.125 * 0.0254),
        ("9.5 in", u.LENGTH, 9.5 * 0.0254),
        ("5×10⁻⁴ cm/s", u.VELOCITY, 5e-6),
        ("5 x 10^-4", u.VELOCITY, 5e-4),
        ("10⁻⁵ m s⁻¹", u.VELOCITY, 1e-5),
        ("1,5E-05", u.VELOCITY, 1.5e-5),
        ("4 m/day", u.VELOCITY, 4 / 86400),
        ("5.83 cumec", u.FLOW, 5.83),
        ("100 cusecs", u.FLOW, 100 * FOOT**3),
        ("100 CFS", u.FLOW, 100 * FOOT**3),
        ("2 m³/s", u.FLOW, 2),
        ("120 pcf", u.UNIT_WEIGHT, 120 * POUND / FOOT**3),
        ("1.76 t/m3", u.UNIT_WEIGHT, 1.76 * 9.81),
        ("1.76 Mg/m³", u.UNIT_WEIGHT, 1.76 * 9.81),
        ("2000 kg/m^3", u.UNIT_WEIGHT, 19.62),
        ("20 KN/M3", u.UNIT_WEIGHT, 20),
        ("1 N/mm2", u.PRESSURE, 1000),
        ("20 %", u.FRACTION, 0.2),
        ("30°", u.ANGLE, 30),
        ("1V:2.5H", u.SLOPE, 2.5),
    ],
)
def test_spellings(text, kind, expected):
    assert read_number(text, kind) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "kind", "says"),
    [
        ("1,250", u.FLOW, "may mean 1.250 or 1250"),
        ("2.44 kPa", u.LENGTH, "a length belongs"),
        ("2 tons", u.FORCE, "not a known unit"),
        ("nan", u.LENGTH, "not a number"),
        (".inf", u.LENGTH, "not a number"),
        ("1e999", u.LENGTH, "beyond any real value"),
        ("1.2.3", u.LENGTH, "one decimal mark"),
        ("1:2", u.SLOPE, "which part is horizontal"),
        ("0.3", u.GRAIN, "mm or in m"),
        ("30%", u.ANGLE, "an angle belongs"),
        ("6 5/4 ft", u.LENGTH, "not a known unit"),
        ("1/2", u.LENGTH, "not a known unit"),
        ("10 k", u.FORCE, "not a known unit"),
        ("2-3", u.LENGTH, "not a known unit"),
    ],
)
def test_what_is_unclear_is_refused(text, kind, says):
    with pytest.raises(ValueError, match=says):
        read_number(text, kind)


@given(st.floats(-1e9, 1e9).filter(lambda x: abs(x) > 1e-20))
def test_any_float_reads_back(number):
    assert read_number(repr(number), u.LENGTH) == number


@given(st.text("0123456789.,-+eEx×^ '\"/mftin⁻²½%:", max_size=14))
def test_any_text_is_a_finite_number_or_a_refusal(text):
    try:
        assert abs(read_number(text, u.LENGTH)) < 1e20
    except ValueError as error:
        assert str(error).endswith((".", "?"))
