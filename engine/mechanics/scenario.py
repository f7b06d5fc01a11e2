"""Other states that a load case can be in, besides the one that the file describes."""

from typing import Literal, NamedTuple


class Scenario(NamedTuple):
    label: str = ""
    """How a sentence about it starts, such as "With 'crane' absent"."""
    role: Literal["governs", "also", "doubt"] = "governs"
    """If it governs, its figure is shown wherever it is worse. One that must also hold is shown only if it
    does not. A doubt is what a missing input could mean, and can leave a check unchecked but not fail it."""
    advice: str = ""
    """What would settle a doubt."""
    before: tuple[str, ...] = ()
    """Dimensions of parts that are not there yet, and that it therefore does not size."""
    equilibrium_only: bool = False

    absent_loads: frozenset[int] = frozenset()
    uplift: Literal["seepage", "whole"] | None = None
    """In place of a hand method."""
    water_table: tuple[float, float] | None = None
    """Its level, and the level of the pervious soil that it feeds directly."""
    dug_to: float | None = None
    """The bare floor of a cut, at a stage of the dig."""
    over_dug: bool = False
    flooded: bool = False
    """Whether the cut is kept as full as it can be, up to the aquifer's level."""
    sealed_slab: bool = False
    aquifer: str = ""
    """A layer that is taken as one, though it is not marked."""
    loose: frozenset[str] = frozenset()
    """Aquifers that are taken as plain soil."""
    broken: tuple[tuple[str, tuple[float, float]], ...] = ()
    """Soils of a tight skin on the inlet, each with the k of the soil under it."""
    level_plane: bool = False
    computed: bool = False
    """Whether given values are set aside."""
    credit: float | None = None
    """Where missing soil values are tried, from 0 at the worst credible to 1 at the best."""
