"""Makes the report's two fonts from Inter, with the Latin letters that it lacks taken from Noto Sans.

    python scripts/fonts.py INTER_FOLDER NOTO_FOLDER

Debian has them as fonts-inter (Inter 3.19) and fonts-noto-core (Noto Sans 2.004). The outlines are made
TrueType, since a browser prints any other kind as drawings and not as text.
"""

import sys
from pathlib import Path

from fontTools import subset, unicodedata
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FOLDER = Path(__file__).parent.parent / "templates" / "fonts"
SCRIPTS = ("Latn", "Grek", "Cyrl", "Zinh", "Zyyy")


def wanted(font: TTFont, scripts: tuple[str, ...]) -> set[int]:
    return {
        code for code in font.getBestCmap() if unicodedata.script(chr(code)) in scripts and code < 0x10000
    }


def make(inter: Path, noto: Path, style: str) -> None:
    font, other = TTFont(inter, recalcTimestamp=False), TTFont(noto)
    cutter = subset.Subsetter(subset.Options(layout_features=["kern", "mark", "mkmk"], notdef_outline=True))
    cutter.populate(unicodes=wanted(font, SCRIPTS))
    cutter.subset(font)
    letters, em = dict(font.getBestCmap()), font["head"].unitsPerEm
    sources = {name: (font, name) for name in font.getGlyphOrder()}
    for code in sorted(wanted(other, ("Latn", "Zinh")) - letters.keys()):
        letters[code] = f"noto{code:04X}"
        sources[letters[code]] = other, other.getBestCmap()[code]
    glyphs, widths = {}, {}
    for name, (source, original) in sources.items():
        shapes, scale = source.getGlyphSet(), em / source["head"].unitsPerEm
        outline, pen = DecomposingRecordingPen(shapes), TTGlyphPen(None)
        shapes[original].draw(outline)
        outline.replay(TransformPen(Cu2QuPen(pen, 2, source is font), (scale, 0, 0, scale, 0, 0)))
        glyphs[name], widths[name] = pen.glyph(), round(shapes[original].width * scale)
    for tag in font.keys()[1:]:  # Read every table while the glyphs are still in their first order.
        font[tag]
    font.ensureDecompiled()
    del font["CFF "]
    font.sfntVersion = "\0\1\0\0"
    builder = FontBuilder(font=font)
    builder.isTTF = True
    builder.setupGlyphOrder(list(sources))
    builder.setupCharacterMap(letters)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({n: (widths[n], getattr(g, "xMin", 0)) for n, g in glyphs.items()})
    builder.setupMaxp()
    builder.setupPost(keepGlyphNames=False)
    builder.save(FOLDER / f"Report-{style}.ttf")


if __name__ == "__main__":
    for ours, theirs in (("Regular", "Regular"), ("SemiBold", "Bold")):
        make(Path(sys.argv[1], f"Inter-{ours}.otf"), Path(sys.argv[2], f"NotoSans-{theirs}.ttf"), ours)
