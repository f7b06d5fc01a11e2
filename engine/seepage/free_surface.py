"""The phreatic line and the seepage face, read from a solution in local coordinates."""

import numpy as np

from .arrays import TOLERANCE, Floats, Ints, distance
from .contours import contours
from .domain import Tag
from .saturation import Water
from .triangulation import SIDES, Triangulation

CONTACT = 100 * TOLERANCE


def free_surface(mesh: Triangulation, water: Water, tailwater: float) -> tuple[Floats, Floats | None]:
    """The phreatic line and the exit point, if the water comes out on the downstream surface."""
    line = _line(mesh, water)
    top = _top_of_face(mesh, water, tailwater)
    if not len(line):
        return line, top
    if _touches(mesh, line[-1], Tag.DRAIN):
        return line, top if top is not None and top[1] > line[-1, 1] + TOLERANCE else None
    if not _touches(mesh, line[-1], Tag.DOWNSTREAM):
        return line, top
    if top is None or top[1] < line[-1, 1] - TOLERANCE:
        return line, line[-1]
    # The line meets the face at a tangent, so its last few points may pass the top of the face.
    return np.vstack([line[: max(int((line[:, 1] > top[1]).sum()), 1)], top]), top


def face_flow(mesh: Triangulation, water: Water, tailwater: float) -> float:
    """A node at the tailwater's edge shares its outflow between the face above it and the bed beside it."""
    z, sides = mesh.points[:, 1], _sides(mesh, Tag.DOWNSTREAM)
    seeping = (z[sides[:, 1]] > tailwater) & (water.outflows[sides[:, 1]] > 0)
    outlets = np.vstack([sides, _sides(mesh, Tag.DRAIN)])
    shares = np.bincount(sides[seeping].ravel(), minlength=len(z)) / np.maximum(
        np.bincount(outlets.ravel(), minlength=len(z)), 1
    )
    shares[np.setdiff1d(sides[z[sides] > tailwater], _sides(mesh, Tag.DRAIN))] = 1
    return float((shares * np.maximum(water.outflows, 0)).sum())


def _line(mesh: Triangulation, water: Water) -> Floats:
    """The boundary of the wet ground from its highest point on, taken up again behind each wall."""
    pieces = contours(mesh.points, mesh.triangles, water.pressure_heads, -1e-12)
    pieces = [piece for piece in pieces if (piece[0] != piece[-1]).any()]
    if not pieces:
        return np.empty((0, 2))
    pieces.sort(key=lambda piece: (-round(piece[0, 1], 6), piece[0, 0]))
    line = pieces.pop(0)
    for piece in pieces:
        if abs(piece[0, 0] - line[-1, 0]) < TOLERANCE and _touches(mesh, line[-1], Tag.WALL):
            line = np.vstack([line, piece])
    drains = mesh.points[_sides(mesh, Tag.DRAIN).T]
    if drains.size:
        caught = np.flatnonzero(distance(line[:, None], *drains).min(axis=1) < CONTACT)
        return line[: caught[0] + 1] if len(caught) else line
    return line


def _top_of_face(mesh: Triangulation, water: Water, tailwater: float) -> Floats | None:
    """Where the outflow, falling up the face, turns into a want of water between two nodes."""
    sides = _sides(mesh, Tag.DOWNSTREAM)
    nodes = np.unique(sides)
    seeping = nodes[
        (mesh.points[nodes, 1] > tailwater) & (water.outflows[nodes] > 1e-9 * water.outflows.max())
    ]
    if not len(seeping):
        return None
    x, z = mesh.points[seeping].T
    last = seeping[np.lexsort((x, -z))[0]]
    for above in sides[sides[:, 0] == last, 1]:
        wet, dry = water.excess[last], water.excess[above]
        if dry < 0 and mesh.points[above, 1] > mesh.points[last, 1]:
            return np.asarray(
                mesh.points[last] + wet / (wet - dry) * (mesh.points[above] - mesh.points[last])
            )
    return np.asarray(mesh.points[last])


def _sides(mesh: Triangulation, tag: Tag) -> Ints:
    """The sides with a tag, each with its lower node first."""
    owners, facing = np.nonzero(mesh.tags == tag)
    sides = mesh.triangles[owners[:, None], SIDES[facing]]
    return np.take_along_axis(sides, np.argsort(mesh.points[sides, 1], axis=1), axis=1)


def _touches(mesh: Triangulation, point: Floats, tag: Tag) -> bool:
    return bool((distance(point, *mesh.points[_sides(mesh, tag).T]) < CONTACT).any())
