"""The one way through: from a file to a project, and from a project to its result."""

import os
from pathlib import Path

from . import limits
from .analysis import warnings as section_warnings
from .assessment import CaseResult
from .checking.design import Settled
from .checking.loading import Rulebook, load_rulebook
from .checking.remarks import remarks
from .errors import InputError, dotted
from .files import read_bytes
from .formulas.quantity import Absent, Quantity
from .parsing.document import Document, read_document
from .parsing.messages import validated
from .parsing.survey_files import reading_with
from .project import surveys, validation
from .project.logo import read_logo
from .project.plausibility import unlikely_values
from .project.project import Project, source_of, with_source
from .project.source import Files, Source
from .result import Result
from .sizing import margins as margin_search
from .sizing.adoption import adopt


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file, and the rule files, surveys and logo that it names. Raises `InputError`."""
    return read_project(read_bytes(Path(path), limits.FILE_BYTES), str(path), Files(Path(path).parent))


def read_project(data: bytes, name: str, files: Files, document: Document | None = None) -> Project:
    """`document` is the same data, if that has been parsed already."""
    document = document or read_document(data, name)
    project = _validated(document, files)
    project = with_source(project, Source(files, document, data, project.model_dump()))
    validated_rules(project)
    return project


def project_from(keys: object, files: Files) -> Project:
    """A project from keys that have no file of their own, such as a row of a schedule."""
    return with_source(_validated(Document("", keys), files), Source(files))


def _validated(document: Document, files: Files) -> Project:
    with reading_with(surveys.SurveyReader(files)):
        return validated(Project, document)


def validated_rules(project: Project) -> Rulebook:
    """The project's rules, once nothing is found wrong with it or with them."""
    problems = [surveys.with_survey_named(problem, project) for problem in validation.problems(project)]
    try:
        read_logo(project)
    except InputError as error:
        problems += error.problems
    try:
        rulebook = load_rulebook(project)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(source_of(project).document.locate(problems))
    return rulebook


def check(project: Project, *, margins: bool = False) -> Result:
    """Size what is `auto`, and judge the design. With `margins`, also find how close it is to failing."""
    return run(project, margins=margins, advise=True)


def run(project: Project, *, margins: bool, advise: bool, brief: bool = False) -> Result:
    """With `brief`, the sizes and checks are the same, but of the quantities only the main results are kept."""
    rulebook, document = validated_rules(project), source_of(project).document
    try:
        design, sizing, joint = adopt(project, rulebook.rules, advise, brief)
    except InputError as error:
        raise InputError(document.locate(error.problems)) from None
    warnings = [warning.message for warning in document.warnings]
    warnings += [f"{dotted(warning.key)}: {warning.message}" for warning in unlikely_values(project)]
    surveyed = surveys.surveyed_lines(project)
    warnings += surveys.survey_warnings(surveyed)
    noted = remarks(design, project, sizing)
    cases = {case.sheet.case.name: _case_result(case, warnings, brief) for case in design.settled}
    return Result(
        project,
        *design.conclusion,
        cases,
        sizing,
        joint,
        margin_search.margins(design) if margins else None,
        rulebook,
        tuple(dict.fromkeys([*warnings, *noted.warnings])),
        (*design.project.structure.assumptions(design.site), *surveys.survey_assumptions(surveyed)),
        noted.unused_inputs,
    )


def _case_result(settled: Settled, warnings: list[str], brief: bool) -> CaseResult:
    sheet, checks = settled.sheet, settled.checks
    structure, analysis = settled.case.structure, settled.case.analysis
    quantities: dict[str, Quantity] = {}
    absent: dict[str, Absent] = {}
    names = list({**sheet.definitions, **sheet.given})
    if brief:
        main = {*structure.VOCABULARY.headlines, *structure.VOCABULARY.bill}
        names = [name for name in names if name in main]
    for name in names:
        found = sheet.find(name)
        if isinstance(found, Absent):
            absent[name] = found
        else:
            computed = sheet.computed(name) if found.origin == "given" else None
            quantities[name] = found._replace(computed=computed) if isinstance(computed, Quantity) else found
    try:
        points = analysis.named_points()
    except Absent as absence:
        points = {}
        warnings.append(f"No heads are given at the points. {absence.reason}")
    warnings += [
        *section_warnings.warnings(analysis),
        *structure.superstructure().warnings(analysis),
        *(caution for check in checks for caution in check.cautions),
    ]
    by_id = {check.rule.id: check for check in checks}
    return CaseResult(
        sheet.case.name,
        sheet.case.kind,
        by_id,
        quantities,
        absent,
        points,
        structure,
        analysis,
    )
