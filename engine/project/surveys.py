"""The survey files that a project names: reading them, and saying what was read."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from pydantic import BaseModel

from .. import limits
from ..errors import InputError, Key, Problem, dotted
from ..formulas.defaults import default
from ..parsing.fields import US_CUSTOMARY
from ..parsing.keys import inputs
from ..parsing.survey_files import SurveyedLine, SurveyFile
from .source import Files


@dataclass
class SurveyReader:
    """Reads the surveys of one project, from where its rule files and its logo are read."""

    files: Files
    names: set[str] = field(default_factory=set)

    def __call__(self, named: SurveyFile, closed: bool) -> SurveyedLine:
        from ..surveys.points import Unreadable
        from ..surveys.reading import read_survey

        self.names.add(named.file)
        if len(self.names) > limits.SURVEY_FILES:
            raise ValueError(
                f"names '{named.file}', which is over the limit of {limits.SURVEY_FILES} survey files. "
                "List the points of the shorter lines in the project."
            )
        try:
            data = self.files.read(named.file, limits.SURVEY_BYTES)
        except InputError as error:
            raise ValueError(f"'{named.file}' {error.problems[0].message}") from None
        try:
            return read_survey(data, named, closed, US_CUSTOMARY.get())
        except Unreadable as error:
            raise ValueError(f"{named.label} cannot be used. {error}") from None


def surveyed_lines(project: BaseModel) -> dict[Key, SurveyedLine]:
    return {item.key: item.value for item in inputs(project) if isinstance(item.value, SurveyedLine)}


def survey_files(project: BaseModel) -> dict[str, bytes]:
    """Each file as it was read, by the name that the project gives it."""
    return {line.survey.named.file: line.survey.data for line in surveyed_lines(project).values()}


def survey_assumptions(lines: dict[Key, SurveyedLine]) -> Iterator[str]:
    """How each file was read, for the basis of the report."""
    for key, line in lines.items():
        survey = line.survey
        yield f"{dotted(key)}: The line is read from {survey.named.label}. {survey.reading}"


def survey_warnings(lines: dict[Key, SurveyedLine]) -> Iterator[str]:
    for key, line in lines.items():
        survey = line.survey
        for warning in survey.warnings:
            yield f"{dotted(key)}: Check how {survey.named.label} was read. {warning}"
        if survey.tolerance is not None:
            yield f"{dotted(key)}: {_thinning(line, survey.tolerance)}"


def _thinning(line: SurveyedLine, tolerance: float) -> str:
    text = (
        f"The line in {line.survey.named.label} was thinned from {line.survey.points_read} points to "
        f"{len(line)}, to a tolerance of {tolerance:g} m."
    )
    usual = default("survey_tolerance")
    if tolerance > usual:
        text += (
            f" seepcheck's default of {usual:g} m would leave more than the limit of {limits.ITEMS} points."
        )
    else:
        text += " That tolerance is seepcheck's default."
    return f"{text} Every ditch or crest larger than the tolerance keeps its lowest or highest point."


def with_survey_named(problem: Problem, project: BaseModel) -> Problem:
    """A problem with a line's shape also names the file that holds the line."""
    line = surveyed_lines(project).get(problem.key)
    if line is None:
        return problem
    message = f"{problem.message} The line is read from {line.survey.named.label}."
    if line.survey.tolerance is not None:
        message += (
            f" It was thinned to within {line.survey.tolerance:g} m, so it may now cross or leave a line "
            f"that it touched. A line of up to {limits.ITEMS} points is not thinned."
        )
    return replace(problem, message=message)
