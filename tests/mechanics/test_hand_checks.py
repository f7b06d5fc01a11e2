"""The hand methods that stand beside the solver, each against hand arithmetic or an exact value."""

import math

from pytest import approx
from seepcheck.mechanics.hand_checks import (
    blanket,
    closed_forms,
    conformal,
    dam_formulas,
    hand_net,
    layered_flow,
)
from seepcheck.mechanics.hand_checks.layered_flow import Band


def test_blanket_theory():
    leakage = blanket.leakage_length(1e-4, 10, 1e-6, 2.5)
    assert leakage.value == approx(50)
    at_the_toe = blanket.head_at_the_toe(5, leakage, 25)
    assert at_the_toe.value == approx(2)
    assert blanket.head_beyond_the_toe(at_the_toe, 25, 75, leakage).value == approx(2 / math.e)
    assert blanket.underseepage(1e-4, 10, 5, leakage, 25).value == approx(4e-5)


def test_the_elliptic_integral_at_its_known_values():
    assert conformal.elliptic_k(0) == approx(math.pi / 2)
    assert conformal.elliptic_k(0.5**0.5) == approx(math.gamma(0.25) ** 2 / (4 * math.sqrt(math.pi)))


def test_a_wall_halfway_through_a_layer_passes_half_of_k_times_h():
    modulus = closed_forms.wall_modulus(5, 10)
    assert modulus.value == approx(0.5**0.5)
    integral = conformal.elliptic_k(modulus.value)
    assert closed_forms.flow_in_a_layer(1e-5, 4, integral, integral).value == approx(2e-5)


def test_a_very_thick_layer_is_deep_ground():
    modulus = closed_forms.wall_modulus(5, 5000)
    in_a_layer = closed_forms.exit_gradient_in_a_layer(4, math.pi / 2, 5000, modulus)
    assert closed_forms.deep_exit_gradient(4, 5).value == approx(0.25465, rel=1e-4)
    assert in_a_layer.value == approx(0.25465, rel=1e-4)


def test_the_modulus_of_a_floor():
    assert closed_forms.floor_modulus(20, 10).value == approx(math.tanh(math.pi / 2))


def test_the_seepage_face_of_a_dam():
    # At 45°, with d = 5 and H = 3: Schaffernak gives √2 (5 − 4), and Casagrande √34 − 4.
    face = dam_formulas.schaffernak_face(5, 3, 45)
    assert face.value == approx(2**0.5)
    assert dam_formulas.schaffernak_flow(1e-6, face, 45).value == approx(1e-6)
    assert dam_formulas.casagrande_face(5, 3, 45).value == approx(34**0.5 - 4)
    assert dam_formulas.casagrande_flow(1e-6, 2, 30).value == approx(5e-7)


def test_the_flow_through_a_dam():
    assert dam_formulas.kozeny_flow(1e-6, 12, 5).value == approx(1e-6)
    assert dam_formulas.dupuit_flow(1e-6, 12, 5, 1).value == approx(1e-6)


def test_a_flow_net_in_an_anisotropic_soil():
    k = hand_net.equivalent_k(9e-6, 1e-6)
    assert hand_net.flow_by_net(k, 6, 4, 12).value == approx(6e-6)


def test_flow_along_and_across_layers():
    bands = [Band("sand", 1, 4e-5), Band("silt", 1, 1e-5)]
    assert layered_flow.k_along(bands).value == approx(2.5e-5)
    assert layered_flow.k_across(bands).value == approx(1.6e-5)
