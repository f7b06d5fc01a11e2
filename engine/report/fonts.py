"""The report's fonts, and embedding them as the same bytes on every machine."""

import io
from collections.abc import Iterable
from functools import partial
from importlib.resources import files
from typing import Protocol

FONT_SCHEME = "seepcheck-font:"
FONTS = {"Inter-Regular.otf": 400, "Inter-SemiBold.otf": 700}


def font(name: str) -> bytes:
    return (files("seepcheck.templates") / "fonts" / name).read_bytes()


class UsedFont(Protocol):
    """What is touched of a font that WeasyPrint is about to embed."""

    file_content: bytes
    index: int
    subset: object


class RepeatableFonts(dict[object, UsedFont]):
    """Stands in for a document's fonts, and takes over cutting each down to the letters in use.

    WeasyPrint cuts with libharfbuzz-subset if that is installed, and otherwise stamps the font with the time.
    """

    def __setitem__(self, key: object, used: UsedFont) -> None:
        used.subset = partial(_subset, used)
        super().__setitem__(key, used)


def _subset(used: UsedFont, glyphs: Iterable[int], hinting: bool) -> None:
    if used.file_content in map(font, FONTS):
        return  # The report's own fonts are small, and go in whole.
    from fontTools import subset
    from fontTools.ttLib import TTFont, TTLibError

    options = subset.Options(
        retain_gids=True,
        passthrough_tables=True,
        ignore_missing_glyphs=True,
        hinting=hinting,
        notdef_outline=True,
    )
    options.drop_tables += ["GSUB", "GPOS", "SVG"]
    cutter, smaller = subset.Subsetter(options), io.BytesIO()
    cutter.populate(gids=glyphs)
    try:
        face = TTFont(io.BytesIO(used.file_content), fontNumber=used.index, recalcTimestamp=False)
        cutter.subset(face)
        face.save(smaller)
    except TTLibError:
        return  # A font that cannot be cut goes in whole.
    used.file_content = smaller.getvalue()
