"""The project: one structure, its ground and load cases, and the rules that it is judged by."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, ModelWrapValidatorHandler, PrivateAttr, model_validator

from .. import limits
from ..formulas.defaults import default
from ..parsing.fields import Format, Measure, Model, Name, Text, bare_numbers
from ..parsing.spelling import slug
from ..parsing.survey_files import READER, reading_with
from ..site.cases import Case
from ..site.site import Extent, Position, Site
from ..site.soils import Layer
from ..structures.registry import AnyStructure
from ..units import UNIT_WEIGHT
from .settings import Override, Report, Search
from .source import Files, Source
from .surveys import SurveyReader

_WATER = Measure(
    UNIT_WEIGHT,
    "γ_w",
    "Unit weight of water",
    9.3,
    12.5,
    advice="Fresh water is '9.81 kN/m3', or '62.4 pcf'.",
)
_ONE_OR_MORE = BeforeValidator(
    lambda names: [name.strip() for name in names.split(",")] if isinstance(names, str) else names,
    json_schema_input_type=list[str] | str,
)


class Project(Model):
    """Frozen. Build one with `seepcheck.load`, or from the keys of a project file: `Project(**keys)`."""

    format: Format
    title: Name
    units: Literal["si", "us"] = "si"
    water_unit_weight: Annotated[float, _WATER] = 9.81
    rules: Annotated[tuple[Text, ...], Field(max_length=limits.RULE_FILES), _ONE_OR_MORE] = ("classical",)
    overrides: dict[Name, Override] = {}
    structure: AnyStructure
    layers: Annotated[tuple[Layer, ...], Field(max_length=limits.LAYERS)] = ()
    cases: Annotated[tuple[Case, ...], Field(max_length=limits.CASES)] = ()
    points: Annotated[dict[Name, Position], Field(max_length=limits.ITEMS)] = {}
    extent: Extent = Field(default_factory=Extent)
    sizing: dict[Name, Search] = {}
    report: Report = Field(default_factory=Report)

    _source: Source = PrivateAttr(default_factory=Source)

    @model_validator(mode="wrap")
    @classmethod
    def _in_its_units(cls, data: object, read: ModelWrapValidatorHandler[Self]) -> Self:
        stated = data.items() if isinstance(data, dict) else ()
        us = any((slug(str(key)), slug(str(word))) == ("units", "us") for key, word in stated)
        # A project that is built from keys finds its surveys in the current folder, as it does its rule files.
        with bare_numbers(us), reading_with(READER.get() or SurveyReader(Files())):
            project = read(data)
        # These defaults go in past the model, so that they do not count as stated.
        if project.units == "us" and "water_unit_weight" not in project.model_fields_set:
            vars(project)["water_unit_weight"] = default("water_weight", us=True)
        if project.units == "us" and "units" not in project.report.model_fields_set:
            vars(project)["report"] = report = project.report.model_copy()
            vars(report)["units"] = "us"
        return project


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
    return Site(
        ground,
        project.cases,
        project.points,
        project.extent,
        project.water_unit_weight,
        project.units == "us",
    )
