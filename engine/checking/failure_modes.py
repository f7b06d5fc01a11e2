"""The ways in which a section can fail, going by its parts, from `rules/defaults/modes.yaml`."""

from functools import cache

from ..formulas.defaults import defaults_text
from ..parsing.document import read_shipped
from ..parsing.fields import Model, Name
from ..parsing.messages import validated
from ..section.section import Part
from .rules import Caution


class FailureMode(Model):
    title: Name
    parts: tuple[Part, ...]
    """A section with any of these has the mode."""
    cannot_arise: tuple[Caution, ...] = ()
    """Where, going by words, the structure has no such part."""
    undescribed: tuple[Caution, ...] = ()
    """Where the file does not say enough for all of it to be judged."""
    uncovered: tuple[Caution, ...] = ()
    """Why no rule covers it, where there is more to say than that."""
    waiver_lifts: bool = True
    """Whether waiving all its chosen rules lifts its equilibrium too."""


class _File(Model):
    modes: dict[str, FailureMode]


@cache
def failure_modes() -> dict[str, FailureMode]:
    return validated(_File, read_shipped(defaults_text("modes"), "modes.yaml")).modes
