"""seepcheck's own defaults, from `rules/defaults`. Rules cannot name them, so they take no name from an office."""

from functools import cache
from importlib.resources import files

from ..parsing.document import read_shipped
from ..parsing.fields import Model
from ..parsing.messages import validated
from .conditions import AnyAmount
from .tables import Table

FILES = ("ground", "modes")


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
