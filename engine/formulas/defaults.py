"""seepcheck's own defaults, from `rules/defaults`. Rules cannot name them, so they take no name from an office."""

from functools import cache
from importlib.resources import files

from ..parsing.document import read_shipped
from ..parsing.fields import Model
from ..parsing.messages import validated
from .tables import Table

FILES = ("ground", "modes")


class _Defaults(Model):
    tables: dict[str, Table]


def defaults_text(name: str) -> bytes:
    return (files("seepcheck.rules") / "defaults" / f"{name}.yaml").read_bytes()


@cache
def default_tables() -> dict[str, Table]:
    return validated(_Defaults, read_shipped(defaults_text("ground"), "ground.yaml")).tables


@cache
def default(name: str, soil: str = "") -> float:
    return default_tables()[name].look_up(lambda _: soil).value
