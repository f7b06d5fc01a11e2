"""Which way of finding heads suits a section."""

from ..case_sheet import CaseSheet
from .confined import ConfinedHeads
from .interface import Heads
from .sealed import SealedHeads
from .series import SeriesHeads
from .unconfined import UnconfinedHeads


def heads_for(sheet: CaseSheet) -> Heads | None:
    """None if no water flows through the ground."""
    section = sheet.section
    if section.is_dry:
        return None
    if section.embankment:
        return UnconfinedHeads(sheet, section.embankment)
    if section.column_flow or section.is_open_cut:
        return SeriesHeads(sheet)
    if section.is_sealed:
        return SealedHeads(sheet)
    if section.walls or section.floor:
        return ConfinedHeads(sheet)
    return None
