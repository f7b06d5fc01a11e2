"""Commands on one project file: init, check and size."""

import datetime
from importlib.resources import files
from pathlib import Path

import click

from .. import pipeline
from ..errors import OutputError, refusal
from ..files import write_bytes
from ..parsing.spelling import slug
from ..project.project import Project, source_of
from ..report import json_result, terminal
from ..report.pressures_csv import pressures_csv
from ..report.writing import Units, report_pdf, write_html
from . import options
from .pdf_process import PdfProcess


def inputs_of(project: Project, file: Path) -> list[Path]:
    return [file, *(file.parent / name for name in source_of(project).files.held)]


@click.command(epilog=f"{options.TYPE_HELP}\n\n{options.PLAIN_STATUS}")
@click.argument("type_name", metavar="TYPE")
@click.argument("file", type=options.PATH, required=False)
@click.option("--xlsx", is_flag=True, help="Write a schedule to fill in, and its template if there is none.")
@options.force_flag
def init(type_name: str, file: Path | None, xlsx: bool, force: bool) -> None:
    """Write a commented starter file. FILE is TYPE.yaml unless named.

    For a cofferdam whose seal is held down by piles, give piled_seal as the TYPE.
    """
    name = "piled_seal" if slug(type_name) == "piled_seal" else options.structure_type(type_name)
    starter = (files("seepcheck.templates") / "starters" / f"{name}.yaml").read_bytes()
    file = (file or Path(name)).with_suffix(".xlsx") if xlsx else file or Path(f"{name}.yaml")
    if file.exists() and not force:
        raise OutputError(f"{file} is already there. Name another file, or use --force.")
    if not xlsx:
        options.save(file, starter, f"Wrote {file}. Next: seepcheck check {file} --pdf report.pdf")
        return
    from ..studies.blank_schedule import blank_schedule

    if not (template := file.with_suffix(".yaml")).exists():
        options.save(template, starter)
    project = pipeline.load(template)
    if project.structure.type != name.replace("piled_seal", "cofferdam"):
        raise refusal(
            f"is a {project.structure.type}, so it cannot be the template. Name another FILE.", template
        )
    then = f"Add a row for each structure, and then: seepcheck schedule {file} --template {template}"
    options.save(file, blank_schedule(project), f"Wrote {file}. {then}")


@click.command(epilog=options.VERDICT_STATUS)
@options.project_file
@click.option("--pdf", type=options.PATH, metavar="OUT", help="Write the calculation report as a PDF.")
@click.option("--html", type=options.PATH, metavar="OUT", help="Write the same report as one HTML file.")
@click.option(
    "--pressures",
    type=options.PATH,
    metavar="OUT",
    help="Write a dam's phreatic line and pore pressures as CSV.",
)
@options.json_flag
@options.margins_flag
@click.option(
    "--units",
    type=click.Choice(["si", "us"], case_sensitive=False),
    help="Show these units. JSON is always SI.",
)
@click.option(
    "--full",
    is_flag=True,
    help="Show every load case, here and in the report, not just the worst.",
)
@options.date_option
def check(
    file: Path,
    pdf: Path | None,
    html: Path | None,
    pressures: Path | None,
    as_json: bool,
    margins: bool,
    units: Units | None,
    full: bool,
    date: datetime.date | None,
) -> int:
    """Check a project, sizing what is marked auto."""
    with PdfProcess(wanted=pdf is not None) as process:
        project = pipeline.load(file)
        options.keep_apart(
            [(pdf, "a PDF"), (html, "a web page"), (pressures, "a table")], inputs_of(project, file)
        )
        if pressures and project.structure.type != "earth_dam":
            raise refusal("--pressures is for an earth_dam. For this type, list points in the file.")
        result = pipeline.check(project, margins=margins)
        options.show(
            json_result.as_json(result.to_dict()) if as_json else terminal.render(result, units, full)
        )
        if pressures:
            options.save(pressures, pressures_csv(result))
        if html:
            write_html(result, html, date=date, units=units, full=full)
            options.say(f"Wrote {html}")
        if pdf:
            data, warnings = report_pdf(result, date, units, full, process.run)
            for warning in warnings:
                options.say(f"Warning: {warning}")
            options.save(pdf, data)
    return options.STATUS[result.verdict]


@click.command(epilog=options.VERDICT_STATUS)
@options.project_file
@click.option("--write", is_flag=True, help="Put the adopted values into FILE, in place of auto.")
@click.option("--full", is_flag=True, help="Show every load case, not just the worst.")
@options.json_flag
def size(file: Path, write: bool, full: bool, as_json: bool) -> int:
    """Size what is marked auto, and keep the values."""
    from ..project.editing import with_values

    project = pipeline.load(file)
    result = pipeline.check(project)
    options.show(json_result.as_json(result.to_dict()) if as_json else terminal.render(result, full=full))
    sized = {name: sizing for name, sizing in result.sizing.items() if not sizing.stated}
    if not sized:
        options.say("Nothing is marked auto, so nothing was sized.")
    elif write and any(sizing.required is None for sizing in sized.values()):
        options.say(f"No value works, so {file} is left as it was.")
    elif write:
        edited = with_values(
            project, {name: (sizing.adopted, sizing.greatest) for name, sizing in sized.items()}
        )
        if (
            pipeline.check(pipeline.read_project(edited, str(file), source_of(project).files)).verdict
            != result.verdict
        ):
            raise refusal("is left as it was: rounded to its units, the values give another verdict.", file)
        write_bytes(file, edited)
        options.say(f"Wrote {', '.join(sized)} into {file}")
    return options.STATUS[result.verdict]


COMMANDS = (init, check, size)
