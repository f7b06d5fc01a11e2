"""The solved head along a floor, where part of the floor may lie in rock that the solver does not see."""

import math
from functools import cached_property
from itertools import pairwise

from ...geometry import CLOSE, Line, Point, along, level_at
from ...heads.confined import ConfinedHeads
from ...section.floor import Face
from ...seepage.solver import Estimate

NOTE = "Where the floor lies in rock with no k, the head falls linearly along the contact."
_SAMPLES = 100


class SolvedContact:
    """Rock with no k carries no flow, but its joint with the concrete still holds water.

    Along that joint the head is taken to fall evenly from the soil on one side to the soil on the other, as it
    does in Bligh's method and under a gravity dam.
    """

    def __init__(self, heads: ConfinedHeads) -> None:
        self.heads = heads
        self.contact = heads.section.floor_profile.contact
        self.meets_rock = False

    def shares(self, face: Face, points: Line) -> list[Estimate]:
        """The share of the driving head that is left at some points of a face, the last of which is at its far end."""
        found = self._as_solved(face.start, face.end, points)
        before = sum(
            math.dist(start, end) for start, end in pairwise(self.contact[: face.index_on_contact + 1])
        )
        for index, point in enumerate(points):
            if math.isnan(found[index].value):
                self.meets_rock = True
                share = level_at(self._by_distance, before + math.dist(face.start, point))
                found[index] = Estimate(share, share)
        return found

    def _as_solved(self, start: Point, end: Point, points: Line) -> list[Estimate]:
        if end[0] - start[0] > CLOSE:
            return [*self.heads.shares(points[:-1], 1), *self.heads.shares(points[-1:], -1)]
        # The soil is on the downstream side of a step up, and on the upstream side of a step down.
        return list(self.heads.shares(points, 1 if end[1] > start[1] else -1))

    @cached_property
    def _by_distance(self) -> Line:
        """The solved shares against the distance along the contact, from the inlet to the outlet."""
        found = [(0.0, self.heads.sheet.value("head") / self.heads.drive if self.heads.drive > 0 else 1.0)]
        before = 0.0
        for start, end in pairwise(self.contact):
            points = tuple(along(start, end, step / _SAMPLES) for step in range(1, _SAMPLES + 1))
            for point, share in zip(points, self._as_solved(start, end, points), strict=True):
                if not math.isnan(share.value):
                    found.append((before + math.dist(start, point), share.value))
            before += math.dist(start, end)
        return (*found, (before, 0.0))
