"""Load cases: water levels, loads, and what the user knows from elsewhere."""

from typing import Annotated, Literal, Self

from pydantic import Field, PlainSerializer, PrivateAttr, model_validator

from .. import limits, units
from ..parsing.fields import Measure, Model, Name, as_typed, measures, mistake, position
from ..parsing.numbers import Typed
from .soils import PERMEABILITY

CaseKind = Literal["usual", "unusual", "extreme"]


def _load(kind: units.Kind, symbol: str, label: str) -> Measure:
    return Measure(kind, symbol, label, -1e9, 1e9, or_per_length=True)


class Load(Model):
    """Vertical at `x`, horizontal at `height`, or a moment: on the whole base, or on each unit of its width."""

    name: Name
    vertical: Annotated[float | None, _load(units.FORCE, "P_v", "Downward force")] = None
    x: Annotated[float | None, position("x_P", "Distance from the upstream edge")] = None
    horizontal: Annotated[float | None, _load(units.FORCE, "P_h", "Downstream force")] = None
    height: Annotated[float | None, position("y_P", "Height above the base")] = None
    moment: Annotated[float | None, _load(units.MOMENT, "M_P", "Moment that tips it downstream")] = None
    variable: bool = False

    _spread: frozenset[str] = PrivateAttr(frozenset())

    def is_spread(self, key: str) -> bool:
        """Whether it was given for each unit of width."""
        return key in self._spread

    @model_validator(mode="after")
    def _has_arm(self) -> Self:
        self.all_or_none("vertical", "x")
        self.all_or_none("horizontal", "height")
        if self.vertical is None and self.horizontal is None and self.moment is None:
            raise mistake("", "has no force. Add vertical and x, horizontal and height, or moment.")
        self._spread = frozenset(
            key
            for key, measure in measures(Load).items()
            if measure
            and isinstance(value := getattr(self, key), Typed)
            and measure.kind_with(value.unit) != measure.kind
        )
        return self


class HandNet(Model):
    """A flow net drawn by hand. `drops` counts the drops from the headwater to named points."""

    nf: Annotated[float, Measure(units.NUMBER, "N_f", "Flow channels", 0.01, 1000)]
    nd: Annotated[float, Measure(units.NUMBER, "N_d", "Equipotential drops", 0.01, 1000)]
    k: Annotated[float | None, PERMEABILITY.named("k", "Permeability where the cells are square")] = None
    drops: Annotated[
        dict[Name, Annotated[float, Measure(units.NUMBER, "n", "Drops to the point", 0, 1000)]],
        Field(max_length=limits.ITEMS),
    ] = {}

    @model_validator(mode="after")
    def _within_net(self) -> Self:
        if too_far := [name for name, drops in self.drops.items() if drops > self.nd]:
            raise mistake("drops", f"'{too_far[0]}' lies more than Nd drops from the headwater. Count again.")
        return self


class Case(Model):
    name: Name
    kind: CaseKind = "usual"
    headwater: Annotated[float | None, position("z_u", "Headwater level")] = None
    tailwater: Annotated[float | None, position("z_d", "Tailwater level")] = None
    aquifers: Annotated[
        dict[Name, Annotated[float, position("z_a", "Level in the aquifer")]], Field(max_length=limits.LAYERS)
    ] = {}
    loads: Annotated[tuple[Load, ...], Field(max_length=limits.ITEMS)] = ()
    # Its units depend on the structure's catalogue, so its numbers are read against that.
    given: Annotated[
        dict[Name, Annotated[object, PlainSerializer(as_typed)]], Field(max_length=limits.ITEMS)
    ] = {}
    flow_net: HandNet | None = None
