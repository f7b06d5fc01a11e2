"""seepcheck's own defaults, from `rules/defaults`. Rules cannot name them, so they take no name from an office."""

from fnmatch import fnmatchcase
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from ..parsing.document import read_shipped
from ..parsing.fields import Model
from ..parsing.messages import validated
from .conditions import AnyAmount
from .tables import Table

FILES = ("ground", "modes", "sizes")


class _Defaults(Model):
    tables: dict[str, Table]
    us: dict[str, AnyAmount]


def defaults_text(name: str) -> bytes:
    return (files("seepcheck.rules") / "defaults" / f"{name}.yaml").read_bytes()


@cache
def ground_defaults() -> _Defaults:
    return validated(_Defaults, read_shipped(defaults_text("ground"), "ground.yaml"))


@cache
def default(name: str, soil: str = "", us: bool = False) -> float:
    """With `us`, the round figure that stands for it in a project in US customary units."""
    found = ground_defaults()
    return found.us[name].value if us else found.tables[name].look_up(lambda _: soil).value


class PracticalRange(NamedTuple):
    least: float
    greatest: float


@cache
def practical_ranges() -> dict[str, dict[str, PracticalRange]]:
    """By the type of structure, and then by the name of the dimension."""
    data = read_shipped(defaults_text("sizes"), "sizes.yaml").data
    assert isinstance(data, dict)
    found = {}
    for structure, rows in data.items():
        found[structure] = {
            name: PracticalRange(float(row["least"]), float(row["greatest"])) for name, row in rows.items()
        }
    return found


def practical_range(structure: str, name: str) -> PracticalRange:
    for pattern, found in practical_ranges()[structure].items():
        if fnmatchcase(name, pattern):
            return found
    raise KeyError(name)
