"""The flow from a line of relief wells, and the head midway between two of them.

The formulas are for a long line of wells that pass through the whole of a confined layer. They are seepcheck's own
derivation, from the method of images. Lengths and heads are in m, and flows in m3/s.
"""

from ...formulas.quantity import Number, Quantity, Symbol, Term, calculate
from ...formulas.sheet import Definitions
from ...heads.unconfined import UnconfinedHeads
from ...section.wells import WellLine
from ...units import FLOW, FLOW_PER_LENGTH, LENGTH, NUMBER, VELOCITY

_TRANSMISSIVITY = FLOW_PER_LENGTH._replace(name="a transmissivity", unit="m2/s", us_unit="ft2/s")
RESULTS = {
    "well_flow": Term("Q_w", FLOW, "Flow from one well", "flow"),
    "well_midway_head": Term("h_m", LENGTH, "Head midway between two wells, above the tailwater", "flow"),
}
TERMS = {
    "well_shape_factor": Term("θ", NUMBER, "Shape factor of the line of wells"),
    "well_transmissivity": Term("T", _TRANSMISSIVITY, "Transmissivity of the layer that the wells relieve"),
    "well_outlet_head": Term("h_w", LENGTH, "Head at the wells' outlets, above the tailwater"),
    "well_line_head": Term("h_a", LENGTH, "Mean head along the line of wells, above the tailwater", "flow"),
    **RESULTS,
}

_K = Symbol("k_f", VELOCITY, "Horizontal permeability of the layer")
_THICKNESS = Symbol("d_f", LENGTH, "Thickness of the layer")
_ENTRY = Symbol("S", LENGTH, "Distance from the wells to the effective entry of the seepage")
_EXIT = Symbol("x_3", LENGTH, "Distance from the wells to the effective exit")
_UNRELIEVED = Symbol("h_0", LENGTH, "Head on the line with no wells")
_OUTLET = Symbol("h_w", LENGTH, "Head at the outlets")
_SPACING = Symbol("a", LENGTH, "Spacing of the wells")
_SHAPE = Symbol("θ", NUMBER, "Shape factor of the line of wells")
_T = Symbol("T", _TRANSMISSIVITY, "Transmissivity")


def flow_by_hand(
    transmissivity: Number,
    unrelieved: Number,
    outlet: Number,
    entry: Number,
    exit: Number,
    spacing: Number,
    shape_factor: Number,
) -> Quantity:
    """From one well, by blanket theory. Both heads are above the tailwater."""
    return calculate(
        "T * max(h0 - hw, 0) / (S * x3 / (S + x3) / a + theta)",
        T=_T(transmissivity),
        h0=_UNRELIEVED(unrelieved),
        hw=_OUTLET(outlet),
        S=_ENTRY(entry),
        x3=_EXIT(exit),
        a=_SPACING(spacing),
        theta=_SHAPE(shape_factor),
    )


def quantities(heads: UnconfinedHeads, line: WellLine) -> Definitions:
    sheet = heads.sheet

    def transmissivity() -> Quantity:
        k = sheet.permeability(line.screened.layer)[0]
        return calculate("k * d", k=_K(k), d=_THICKNESS(line.screened.thickness))

    def line_head() -> Quantity:
        found = heads.figure(heads.mean_along_the_wells(), "Over the depth of the layer.")
        return found._replace(inputs=sheet.need("relief_wells.at"))

    return {
        "well_shape_factor": "ln(relief_wells.spacing / (pi * relief_wells.diameter)) / (2 * pi)",
        "well_transmissivity": transmissivity,
        "well_outlet_head": "max(relief_wells.level - tailwater, 0)",
        "well_line_head": line_head,
        "well_flow": "well_transmissivity * max(well_line_head - well_outlet_head, 0) / well_shape_factor",
        "well_midway_head": sheet.noted(
            "well_line_head + well_flow * ln(2) / (2 * pi * well_transmissivity)",
            "Uplift and the exit gradient are checked midway between two wells.",
        ),
    }
