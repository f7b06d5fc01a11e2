"""The project: one structure, its ground and load cases, and the rules that it is judged by."""

from typing import Annotated

from pydantic import Field, PrivateAttr

from .. import limits
from ..parsing.fields import Format, Model, Name, Text, weight
from ..parsing.spelling import slug
from ..site.cases import Case
from ..site.site import Extent, Position, Site
from ..site.soils import Layer
from ..structures.registry import AnyStructure
from .settings import Override, Report, Search
from .source import Source


class Project(Model):
    """Frozen. Build one with `seepcheck.load`, or from the keys of a project file: `Project(**keys)`."""

    format: Format
    title: Name
    water_unit_weight: Annotated[float, weight("γ_w", "Unit weight of water", 9.3, 12.5)] = 9.81
    rules: Annotated[tuple[Text, ...], Field(max_length=limits.RULE_FILES)] = ("classical",)
    overrides: dict[Name, Override] = {}
    structure: AnyStructure
    layers: Annotated[tuple[Layer, ...], Field(max_length=limits.LAYERS)] = ()
    cases: Annotated[tuple[Case, ...], Field(max_length=limits.CASES)] = ()
    points: Annotated[dict[Name, Position], Field(max_length=limits.ITEMS)] = {}
    extent: Extent = Field(default_factory=Extent)
    sizing: dict[Name, Search] = {}
    report: Report = Field(default_factory=Report)

    _source: Source = PrivateAttr(default_factory=Source)


def source_of(project: Project) -> Source:
    return project._source


def with_source(project: Project, source: Source) -> Project:
    copy = project.model_copy()
    copy._source = source
    return copy


def site_of(project: Project) -> Site:
    """A layer that any case gives a level of its own is an aquifer, marked or not."""
    layers = project.layers
    if named := {slug(name) for case in project.cases for name in case.aquifers}:
        layers = tuple(x.model_copy(update={"aquifer": True}) if slug(x.name) in named else x for x in layers)
    ground = project.structure.ground(layers)
    return Site(ground, project.cases, project.points, project.extent, project.water_unit_weight)
