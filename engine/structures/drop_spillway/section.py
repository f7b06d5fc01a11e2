"""The shape of a drop spillway, as its mechanisms are handed it."""

from itertools import pairwise

from ...mechanics.case_sheet import CaseSheet
from ...mechanics.underflow import Underflow
from ...seepage.cross_section import Stretch, Wall
from .inputs import DropSpillwayInputs


def flow_under(spillway: DropSpillwayInputs, sheet: CaseSheet) -> Underflow:
    under, end = -spillway.apron_thickness, spillway.apron_length
    surface = (
        Stretch(((0, under),), "upstream"),
        Stretch(((0, under), (end, under)), "sealed"),
        Stretch(((end, under),), "downstream"),
    )
    walls = tuple(Wall(a[0], under, b[1]) for a, b in pairwise(spillway.contact) if b[1] < a[1])
    return Underflow(sheet, surface, walls)
