"""The report's fonts: which letters they have, and embedding them as the same bytes on every machine."""

import base64
import io
import unicodedata
from collections.abc import Iterable
from functools import cache, partial
from importlib.resources import files
from typing import Protocol

FONT_SCHEME = "seepcheck-font:"
FONTS = {"Report-Regular.ttf": 400, "Report-SemiBold.ttf": 700}
NO_LETTER = "□"


def font(name: str) -> bytes:
    return (files("seepcheck.templates") / "fonts" / name).read_bytes()


def data_url(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def standalone(html: str) -> str:
    """With the fonts written into the page. WeasyPrint is handed them instead, which is quicker."""
    for name in FONTS:
        html = html.replace(f'url("{FONT_SCHEME}{name}")', f"url({data_url(font(name), 'font/ttf')})")
    return html


@cache
def letter_widths() -> dict[str, float]:
    """Of each letter that the regular font has, as a share of its size."""
    from fontTools.ttLib import TTFont

    face = TTFont(io.BytesIO(font(next(iter(FONTS)))))
    # Left to itself, the library would first work out a name for every letter.
    face.setGlyphOrder([str(number) for number in range(face["maxp"].numGlyphs)])
    widths, size = face["hmtx"].metrics, face["head"].unitsPerEm
    return {chr(code): widths[glyph][0] / size for code, glyph in face.getBestCmap().items()}


def foreign_letters(text: str) -> str:
    """Those that the report's font lacks. Spaces and joiners need no shape."""
    lacking = (letter for letter in sorted(set(text)) if letter not in letter_widths())
    return "".join(c for c in lacking if not c.isspace() and unicodedata.category(c) != "Cf")


def named(letters: str) -> str:
    names = [f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in letters[:12]]
    return ", ".join(names) + (f" and {len(letters) - 12} more" if len(letters) > 12 else "")


class UsedFont(Protocol):
    """What is touched of a font that WeasyPrint is about to embed."""

    file_content: bytes
    index: int
    subset: object
    missing: dict[int, int]


class RepeatableFonts(dict[object, UsedFont]):
    """Stands in for a document's fonts, and takes over cutting each down to the letters in use.

    WeasyPrint cuts with libharfbuzz-subset if that is installed, and otherwise stamps the font with the time.
    """

    def __setitem__(self, key: object, used: UsedFont) -> None:
        used.subset = partial(_subset, used)
        super().__setitem__(key, used)

    @property
    def missing(self) -> str:
        """The letters that no font on this machine has."""
        return "".join(map(chr, sorted({code for used in self.values() for code in used.missing})))


def _subset(used: UsedFont, glyphs: Iterable[int], hinting: bool) -> None:
    from fontTools.ttLib import TTFont, TTLibError

    smaller = io.BytesIO()
    try:
        face = TTFont(io.BytesIO(used.file_content), fontNumber=used.index, recalcTimestamp=False)
        if used.file_content in map(font, FONTS):
            # No letter of our own is built from another, so the rest are just emptied: that is ten times as quick.
            face.recalcBBoxes, shapes, kept = False, face["glyf"], {0, *glyphs}
            for number, name in enumerate(face.getGlyphOrder()):
                if number not in kept:
                    shapes.glyphs[name] = type(shapes.glyphs[name])()
            for table in ("GPOS", "GSUB", "GDEF"):
                del face[table]
        else:
            from fontTools import subset

            options = subset.Options(
                retain_gids=True,
                passthrough_tables=True,
                ignore_missing_glyphs=True,
                hinting=hinting,
                notdef_outline=True,
            )
            options.drop_tables += ["GSUB", "GPOS", "SVG"]
            cutter = subset.Subsetter(options)
            cutter.populate(gids=glyphs)
            cutter.subset(face)
        face.save(smaller)
    except TTLibError:
        return  # A font that cannot be cut goes in whole.
    used.file_content = smaller.getvalue()
