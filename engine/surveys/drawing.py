"""The points on one layer of a DXF drawing. Its x is the offset, and its y is the level."""

import io
import logging
import math
from typing import Any

from ..errors import suggestion
from ..parsing.survey_files import SurveyFile
from ..units import read_unit
from .chains import Piece, chain
from .entities import ANNOTATIONS, name_of, points_of
from .points import Placed, Points, Unreadable

_INSTALL = "DXF files need ezdxf. Install seepcheck with its 'dxf' extra, or run: pip install ezdxf"
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 10: "yd", 21: "ft"}
"""By the value of $INSUNITS. The US survey foot, 21, differs from the foot by two parts in a million."""
_FLAT_WITHIN = 1e-3
"""In m, across the plane of the drawing."""
_LEAST_LIKELY_WIDTH = 1.0
"""In m. A narrower line was probably drawn in metres, in a drawing that is set to millimetres."""
_DECIMALS = 6
"""Coordinates are rounded to a micrometre, so that a vertical line is exactly vertical."""

logging.getLogger("ezdxf").setLevel(logging.CRITICAL)


def read_drawing(data: bytes, named: SurveyFile, closed: bool, sag: float) -> Points:
    """Curves are followed to within `sag`, in m. Raises `Unreadable`."""
    try:
        import ezdxf  # noqa: F401
    except ImportError:
        raise Unreadable(_INSTALL) from None
    try:
        document, drawn_in = _opened(data)
        entities = _on_layer(document, named.layer)
        unit = named.units or drawn_in
        if not unit:
            raise Unreadable(
                "The drawing does not say which units it is in. Add them after the layer, as in 'units: mm'."
            )
        pieces = _pieces(entities, read_unit(unit)[0], sag)
    except Unreadable:
        raise
    except Exception:  # A damaged drawing can fail anywhere in its library.
        raise Unreadable("The file is damaged, or is not a DXF drawing. Save it again as DXF.") from None
    placed = chain(pieces, closed)
    source = "the project" if named.units else "the drawing"
    reading = f"Its coordinates are in {unit}, as {source} says."
    return Points(placed, True, reading, _warnings(placed, named.units, drawn_in))


def _opened(data: bytes) -> tuple[Any, str]:
    """The drawing and its unit, if it has one. Nothing is repaired, because a repair may drop a line."""
    from ezdxf.document import Drawing
    from ezdxf.filemanagement import dxf_stream_info
    from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader

    if data.startswith(b"AutoCAD Binary DXF"):
        tags = list(binary_tags_loader(data))
    else:
        data = data.removeprefix(b"\xef\xbb\xbf")
        encoding = dxf_stream_info(io.StringIO(data.decode("latin-1"), newline=None)).encoding
        tags = list(ascii_tags_loader(io.StringIO(data.decode(encoding, "replace"), newline=None)))
    # ezdxf gives metres to a drawing that has no header, so the units are taken from the file's own tags.
    unit = ""
    for index, tag in enumerate(tags):
        if tag.code == 9 and tag.value.strip() == "$INSUNITS":
            unit = _UNITS.get(int(tags[index + 1].value), "")
    return Drawing.load(iter(tags)), unit


def _layer_of(entity: Any) -> str:
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    if entity.dxf.is_supported("layer"):
        return str(decode_dxf_unicode(entity.dxf.layer))
    # Of an entity that it does not know, such as a profile of Civil 3D, ezdxf keeps only the tags.
    for subclass in entity.xtags.subclasses:
        for tag in subclass:
            if tag.code == 8:
                return str(decode_dxf_unicode(tag.value))
    return "0"


def _on_layer(document: Any, layer: str) -> list[Any]:
    """The entities of a layer in the model space. A layer's name has no letter case."""
    found = []
    layers = set()
    blocks_seen: set[str] = set()
    for entity in document.modelspace():
        if entity.dxftype() in ANNOTATIONS:
            continue
        layers.add(_layer_of(entity))
        if _layer_of(entity).casefold() == layer.casefold():
            found.append(entity)
        elif _block_has(document, entity, layer, blocks_seen):
            raise Unreadable(f"Some of its lines are inside a block, {name_of(entity)}. Explode that block.")
    if not found:
        raise Unreadable(f"The model space has no lines on that layer. {suggestion(layer, sorted(layers))}")
    return found


def _block_has(document: Any, entity: Any, layer: str, seen: set[str]) -> bool:
    """Whether an entity places a block with lines on a layer. A block's layer 0 takes the entity's layer."""
    if entity.dxftype() != "INSERT" or entity.dxf.name in seen or layer == "0":
        return False
    seen.add(entity.dxf.name)
    for inner in document.blocks.get(entity.dxf.name) or ():
        if inner.dxftype() not in ANNOTATIONS and _layer_of(inner).casefold() == layer.casefold():
            return True
        if _block_has(document, inner, layer, seen):
            return True
    return False


def _pieces(entities: list[Any], metres: float, sag: float) -> list[Piece]:
    """The points of each entity, in m. `metres` is the length of one unit of the drawing."""
    pieces = []
    for entity in entities:
        points, name = points_of(entity, sag / metres), name_of(entity)
        if not all(math.isfinite(value) for point in points for value in point):
            raise Unreadable(f"A coordinate of {name} is not a number. Draw it again.")
        if any(abs(z - points[0][2]) * metres > _FLAT_WITHIN for _, _, z in points):
            raise Unreadable(
                f"The z of {name} varies, as it does in a plan. "
                "Draw the section flat, with the offset as x and the level as y."
            )
        piece = []
        for x, y, _ in points:
            piece.append(Placed((round(x * metres, _DECIMALS), round(y * metres, _DECIMALS)), name))
        pieces.append(piece)
    return pieces


def _warnings(placed: list[Placed], stated: str, drawn_in: str) -> tuple[str, ...]:
    if stated and drawn_in and not math.isclose(read_unit(stated)[0], read_unit(drawn_in)[0]):
        return (f"The drawing says that it is in {drawn_in}, but was read in {stated}, as the project says.",)
    xs = [each.point[0] for each in placed]
    width = max(xs) - min(xs)
    if not stated and width < _LEAST_LIKELY_WIDTH:
        return (
            f"It is only {width:.3g} m wide, because the drawing says that it is in {drawn_in}. "
            "If that is wrong, add the true units after the layer, as in 'units: m'.",
        )
    return ()
