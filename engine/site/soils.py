"""Soils, and layers of them."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import model_validator

from .. import units
from ..formulas.defaults import default
from ..geometry import Line
from ..parsing.fields import Measure, Model, Name, Profile, mistake, size, weight
from ..units import LENGTH

SoilClass = Literal[
    "very_fine_sand_or_silt",
    "fine_sand",
    "medium_sand",
    "coarse_sand",
    "fine_gravel",
    "medium_gravel",
    "coarse_gravel",
    "boulders",
    "soft_clay",
    "medium_clay",
    "hard_clay",
    "hardpan",
    "firm_clay",
    "clean_gravel",
    "clean_sand",
    "well_graded",
    "rock",
]

PERMEABILITY = Measure(
    units.VELOCITY, "k", "Permeability", 1e-15, 10, advice="Give it the unit that it was measured in."
)

_SHARE = Measure(units.FRACTION, "", "", 0, 1, advice="Write a percentage with its sign: '20%'.")


# The names of the soils to which a file gives none.
FILL = "the fill"
BERM = "the berm"
DRAIN = "the drain"

CLAYS = ("soft_clay", "medium_clay", "firm_clay", "hard_clay", "hardpan")
SANDS_AND_GRAVELS = (
    *("fine_sand", "medium_sand", "coarse_sand", "clean_sand"),
    *("fine_gravel", "medium_gravel", "coarse_gravel", "clean_gravel", "boulders"),
)


def _passing(share: int) -> Measure:
    return Measure(units.GRAIN, f"D_{share}", f"Size that {share}% passes", 1e-9, 2)


class Grading(Model):
    """Only the sizes that are known."""

    d10: Annotated[float | None, _passing(10)] = None
    d15: Annotated[float | None, _passing(15)] = None
    d60: Annotated[float | None, _passing(60)] = None
    d70: Annotated[float | None, _passing(70)] = None
    d85: Annotated[float | None, _passing(85)] = None
    fines: Annotated[float | None, _SHARE.named("A", "Fines, under 0.075 mm")] = None
    dispersive: bool | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        sizes = [(key, size) for key in ("d10", "d15", "d60", "d70", "d85") if (size := getattr(self, key))]
        for (finer, low), (key, size) in pairwise(sizes):
            if size < low:
                raise mistake(key, f"is finer than {finer}, which is impossible. Check both.")
        silty = max((int(key[1:]) / 100 for key, size in sizes if size < 7.5e-5), default=0)
        if self.fines is not None and self.fines < silty:
            raise mistake(
                "fines",
                f"is below the {silty:.0%} that is finer than 0.075 mm according to the grain sizes. Check "
                "both.",
            )
        if self.dispersive:
            self.all_or_none("dispersive", "fines")
        return self


class VanGenuchten(Model):
    alpha: Annotated[
        float,
        Measure(
            units.PER_LENGTH, "α", "van Genuchten's alpha", 1e-3, 200, advice="Give it its unit, such as 1/m."
        ),
    ]
    n: Annotated[float, Measure(units.NUMBER, "n", "van Genuchten's n", 1.02, 15)]


class Soil(Model):
    soil: SoilClass | None = None
    clay_content: Annotated[float | None, _SHARE.named("", "Clay content")] = None
    unit_weight: Annotated[float | None, weight("γ", "Saturated unit weight", 9, 35)] = None
    specific_gravity: Annotated[float | None, Measure(units.NUMBER, "G_s", "Specific gravity", 1, 5.5)] = None
    void_ratio: Annotated[float | None, Measure(units.NUMBER, "e", "Void ratio", 0.01, 15)] = None
    k: Annotated[float | None, PERMEABILITY] = None
    kx: Annotated[float | None, PERMEABILITY.named("k_x", "Horizontal permeability")] = None
    kz: Annotated[float | None, PERMEABILITY.named("k_z", "Vertical permeability")] = None
    grading: Grading | None = None
    van_genuchten: VanGenuchten | None = None

    @model_validator(mode="after")
    def _one_way_each(self) -> Self:
        self.at_most_one("k", "kx")
        self.all_or_none("kx", "kz")
        self.at_most_one("unit_weight", "specific_gravity")
        if self.specific_gravity is not None:
            self.all_or_none("specific_gravity", "void_ratio")
        return self

    @property
    def permeability(self) -> tuple[float, float] | None:
        """Horizontal and vertical."""
        if self.kx is not None and self.kz is not None:
            return self.kx, self.kz
        return None if self.k is None else (self.k, self.k)

    @property
    def is_rock(self) -> bool:
        return self.soil == "rock"

    @property
    def is_impervious(self) -> bool:
        return self.is_rock and self.permeability is None

    @property
    def is_clay(self) -> bool:
        return self.soil in CLAYS

    @property
    def is_pervious(self) -> bool:
        """Whether it is a sand or a gravel, by its class or by its k."""
        if self.soil in SANDS_AND_GRAVELS:
            return True
        if self.is_clay:
            return False
        return self.permeability is not None and reaches(min(self.permeability), default("pervious_k"))

    def saturated_weight(self, water: float) -> float | None:
        if self.specific_gravity is not None and self.void_ratio is not None:
            return water * (self.specific_gravity + self.void_ratio) / (1 + self.void_ratio)
        return self.unit_weight


class NamedSoil(Soil):
    name: Name


class Layer(NamedSoil):
    bottom: Annotated[float | Line | None, Profile(units.LENGTH, "", "Level of the base", -1e5, 1e5)] = None
    thickness: Annotated[float | None, size("", "Thickness", sizable=False)] = None
    aquifer: bool = False
    undrained_strength: Annotated[
        float | None, Measure(units.PRESSURE, "s_u", "Undrained strength", 0.1, 5e3)
    ] = None

    @property
    def is_impervious(self) -> bool:
        return super().is_impervious and not self.aquifer

    @property
    def is_clay(self) -> bool:
        return super().is_clay or self.undrained_strength is not None

    @model_validator(mode="after")
    def _one_base(self) -> Self:
        self.at_most_one("bottom", "thickness")
        return self


class Zone(NamedSoil):
    outline: Annotated[Line, Profile(LENGTH, "", "Outline of the zone", -1e5, 1e5, closed=True)]


def contrast(above: Soil, below: Soil) -> float:
    """How many times more pervious the lower soil is, in the direction in which that is most. 1 if unknown."""
    if above.is_impervious != below.is_impervious:
        return math.inf if above.is_impervious else 0
    first, second = above.permeability, below.permeability
    return max(b / a for a, b in zip(first, second, strict=True)) if first and second else 1


def reaches(value: float, threshold: float) -> bool:
    """Whether a permeability, or a ratio of two, is at a threshold. A conversion of units may round it down."""
    return value >= 0.999 * threshold


def is_far_tighter(soil: Soil, other: Soil) -> bool:
    return reaches(contrast(soil, other), default("strong_contrast"))


def are_alike(soils: Iterable[NamedSoil]) -> bool:
    """Whether they have one permeability. Soils with none are alike only if they are of one stated class."""
    return len({soil.permeability or soil.soil or soil.name for soil in soils}) == 1


def called(soil: NamedSoil) -> str:
    """Its name in a sentence. Only a name that the user chose is put in quotes."""
    if soil.name in (FILL, BERM, DRAIN):
        return soil.name
    return f"'{soil.name}'"
