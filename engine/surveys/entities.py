"""The points of one entity of a DXF drawing, in the drawing's own units."""

import math
from itertools import pairwise
from typing import Any

from ..geometry import Point
from .arcs import arc_points, bulge_points
from .points import Unreadable

Point3 = tuple[float, float, float]

ANNOTATIONS = frozenset(
    {"TEXT", "MTEXT", "ATTDEF", "DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "HATCH", "POINT"}
)
"""These are no part of a line, and are passed over."""
_SPLINE_FRAME = 16
"""The flag of a polyline's vertex that only steers its curve, and does not lie on it."""


def name_of(entity: Any) -> str:
    """The handle is what a CAD program's LIST command shows."""
    return f"the {entity.dxftype()} with handle {entity.dxf.handle}"


def points_of(entity: Any, sag: float) -> list[Point3]:
    """A curve is followed to within `sag`. Raises `Unreadable` for what is not a line or a curve."""
    kind = entity.dxftype()
    if kind == "LINE":
        return [entity.dxf.start.xyz, entity.dxf.end.xyz]
    if kind in ("ARC", "CIRCLE"):
        return _in_world(entity, _arc(entity, sag), entity.dxf.center.z)
    if kind == "LWPOLYLINE":
        corners = [(float(x), float(y), float(bulge)) for x, y, bulge in entity.get_points("xyb")]
        return _in_world(entity, _polyline(corners, entity.closed, sag), entity.dxf.elevation)
    if kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        return _old_polyline(entity, sag)
    # A spline with only fit points has a shape that depends on the program that draws it.
    if kind == "ELLIPSE" or (kind == "SPLINE" and len(entity.control_points)):
        return [point.xyz for point in entity.flattening(sag)]
    raise Unreadable(
        f"It holds {name_of(entity)}, which cannot be read as a line. "
        "Explode it or convert it to a polyline, or move it to another layer."
    )


def _arc(entity: Any, sag: float) -> list[Point]:
    centre = entity.dxf.center.x, entity.dxf.center.y
    if entity.dxf.radius <= 0:
        return [centre]
    start, sweep = 0.0, 360.0
    if entity.dxftype() == "ARC":
        start = entity.dxf.start_angle % 360
        if entity.dxf.end_angle == entity.dxf.start_angle:
            return [centre]
        sweep = (entity.dxf.end_angle - start) % 360 or 360
    return arc_points(centre, entity.dxf.radius, math.radians(start), math.radians(sweep), sag)


def _polyline(corners: list[Point3], closed: bool, sag: float) -> list[Point]:
    """Each corner is its x, its y, and the bulge of the segment that starts there."""
    if closed:
        corners = corners + corners[:1]
    points = [corner[:2] for corner in corners[:1]]
    for start, end in pairwise(corners):
        points += bulge_points(start[:2], end[:2], start[2], sag)[1:]
    return points


def _old_polyline(entity: Any, sag: float) -> list[Point3]:
    vertices = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & _SPLINE_FRAME]
    if entity.is_3d_polyline:
        points = [vertex.location.xyz for vertex in vertices]
        return points + points[:1] if entity.is_closed else points
    corners = [(vertex.location.x, vertex.location.y, vertex.bulge) for vertex in vertices]
    return _in_world(entity, _polyline(corners, entity.is_closed, sag), entity.dxf.elevation.z)


def _in_world(entity: Any, points: list[Point], elevation: float) -> list[Point3]:
    """An entity that was mirrored keeps its coordinates in axes of its own."""
    axes = entity.ocs()
    found = []
    for x, y in points:
        world_x, world_y, world_z = axes.to_wcs((x, y, elevation))
        found.append((world_x, world_y, world_z))
    return found
