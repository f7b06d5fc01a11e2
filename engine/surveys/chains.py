"""Joining the lines of a drawing end to end."""

import math
from itertools import product

from ..geometry import Point
from .points import Placed, Unreadable

Piece = list[Placed]
"""The points of one entity, in its own order."""

_JOINED_WITHIN = 1e-3
"""Two ends that are this close, in metres, are meant to meet."""


def chain(pieces: list[Piece], closed: bool) -> Piece:
    """All the pieces as one run of points. Raises `Unreadable` at a gap or a branch."""
    pieces = [piece for piece in pieces if not _is_a_dot(piece)]
    if not pieces:
        raise Unreadable("Its lines are less than 1 mm long. Check the units of the drawing.")
    # Piece n has the ends 2n and 2n + 1.
    ends = [end for piece in pieces for end in (piece[0], piece[-1])]
    partners = _partners(ends)
    loose = [number for number in range(len(ends)) if number not in partners]

    joined: Piece = []
    unused = set(range(len(pieces)))
    entry = loose[0] if loose else 0
    while entry // 2 in unused:
        unused.remove(entry // 2)
        piece = pieces[entry // 2]
        if entry % 2:
            piece, last = piece[::-1], entry - 1
        else:
            last = entry + 1
        joined += piece[1:] if joined else piece
        entry = partners.get(last, last)

    if unused:
        raise Unreadable(
            _gap(joined, [end for number in sorted(unused) for end in ends[2 * number : 2 * number + 2]])
        )
    if closed and loose:
        raise Unreadable(
            f"The outline is not closed. It ends at {_place(joined[0])} and at {_place(joined[-1])}. "
            "Join those two ends."
        )
    if not closed and not loose:
        raise Unreadable(
            f"It is a closed shape, through {_place(joined[0])}, but a line from left to right is needed. "
            "Keep only that line on the layer, and delete any copy of it."
        )
    return joined[:-1] if closed else joined


def _is_a_dot(piece: Piece) -> bool:
    return all(math.dist(placed.point, piece[0].point) <= _JOINED_WITHIN for placed in piece)


def _partners(ends: list[Placed]) -> dict[int, int]:
    """For each end that meets another, that other."""
    partners: dict[int, int] = {}
    squares: dict[tuple[int, int], list[int]] = {}
    for number, end in enumerate(ends):
        column, row = _square(end.point)
        near = []
        for square in product(range(column - 1, column + 2), range(row - 1, row + 2)):
            for other in squares.get(square, ()):
                if math.dist(ends[other].point, end.point) <= _JOINED_WITHIN:
                    near.append(other)
        if len(near) > 1 or any(other in partners for other in near):
            raise Unreadable(
                f"It is not one chain, because three or more ends meet at {_place(end)}. "
                "Delete any line that is drawn twice, and move any branch to another layer."
            )
        if near:
            partners[number], partners[near[0]] = near[0], number
        squares.setdefault((column, row), []).append(number)
    return partners


def _square(point: Point) -> tuple[int, int]:
    return math.floor(point[0] / _JOINED_WITHIN), math.floor(point[1] / _JOINED_WITHIN)


def _gap(joined: Piece, other_ends: list[Placed]) -> str:
    """A message that names the nearest two ends that do not meet."""
    pairs = product((joined[0], joined[-1]), other_ends)
    own, other = min(pairs, key=lambda pair: math.dist(pair[0].point, pair[1].point))
    return (
        f"It is not one chain, because there is a gap of {math.dist(own.point, other.point):.3g} m between "
        f"{_place(own)} and {_place(other)}. Join them, or move what is not part of the line to another layer."
    )


def _place(placed: Placed) -> str:
    x, level = placed.point
    return f"({x:.6g} m, {level:.6g} m) on {placed.where}"
