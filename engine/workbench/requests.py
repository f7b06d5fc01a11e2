"""What the page may ask for, and the edits that its typing and dragging come to."""

import json
from typing import Annotated, Literal

from pydantic import BaseModel, Field, JsonValue

from .. import limits
from ..errors import Key, refusal
from ..parsing.edits import Edit, changes, found
from ..project.editing import length_text
from .typing_in import nested

_Text = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS)]
_Key = Annotated[tuple[int | _Text, ...], Field(min_length=1, max_length=limits.NESTING)]
_Length = Annotated[float, Field(ge=-1e6, le=1e6)]
_MOST_CHARACTERS = 20_000
_MOST_APART = 30
"""A list is changed item by item, which keeps its layout, unless that takes more edits than this."""


class Typed(BaseModel):
    key: _Key
    """An entry of a mapping may go by its number."""
    value: JsonValue = None
    action: Literal["set", "rename", "raise"] = "set"
    nested: bool = False
    """Whether its text may stand for a list or a mapping."""

    @property
    def moves_items(self) -> bool:
        return isinstance(self.key[-1], int) and not isinstance(self.value, str)

    def on(self, data: object) -> list[Edit]:
        if len(json.dumps(self.value)) > _MOST_CHARACTERS:
            raise refusal(f"That is longer than the limit of {_MOST_CHARACTERS:,} characters. Shorten it.")
        key: Key = ()
        for step in self.key:
            names = list(held) if isinstance(held := found(data, key)[1], dict) else None
            if names is not None and isinstance(step, int) and not 0 <= step < len(names):
                raise refusal("That entry is no longer in the project.")
            key = *key, names[step] if names and isinstance(step, int) else step
        value = nested(self.value) if self.nested and isinstance(self.value, str) else self.value
        if (
            isinstance(value, list)
            and len(edits := list(changes(found(data, key)[1], value, key))) < _MOST_APART
        ):
            return edits
        return [Edit(key, value, self.action)]


class Move(BaseModel):
    key: _Key
    value: _Length
    sign: Literal[1, -1]
    unit: Annotated[str, Field(max_length=20)]
    least: float


class Drag(BaseModel):
    """A grip as it was drawn, and how far up it has been taken, in metres."""

    moves: Annotated[list[Move], Field(min_length=1, max_length=4)]
    step: Annotated[float, Field(ge=1e-3, le=100)]
    rise: _Length

    def edits(self) -> list[Edit]:
        """The first input falls on a step, and the others move as far."""
        first = self.moves[0]
        value = round((first.value + first.sign * self.rise) / self.step) * self.step
        value = max(value, self.step if first.least > 0 else first.least)
        rise = (value - first.value) * first.sign
        return [Edit(move.key, length_text(move.value + move.sign * rise, move.unit)) for move in self.moves]


class Editing(BaseModel):
    layout: int
    """Of the form that it was made on. If items have moved since, its keys may mean others."""
    edits: Annotated[list[Typed], Field(max_length=limits.REQUEST_EDITS)] = []
    drag: Drag | None = None
    gesture: _Text = ""

    def on(self, data: object) -> list[Edit]:
        return [
            *(edit for typed in self.edits for edit in typed.on(data)),
            *(self.drag.edits() if self.drag else ()),
        ]


class Opening(BaseModel):
    source: Literal["starter", "example", "file"]
    name: _Text


class Action(BaseModel):
    action: Literal[
        "undo", "redo", "save", "save_as", "discard", "put_back", "dismiss", "pin", "unpin", "go_back"
    ]
    name: _Text = ""


class Remedying(BaseModel):
    further: bool = False


class Charting(BaseModel):
    name: _Text
    ends: tuple[_Text, _Text] = ("", "")
    width: Annotated[float, Field(ge=200, le=2000)] = 420


class Reporting(BaseModel):
    pass


class Stopping(BaseModel):
    job: Literal["check", "remedies", "chart", "report"]
