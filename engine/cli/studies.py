"""Commands that check many designs: sweep and schedule."""

import datetime
import gc
from collections import Counter
from pathlib import Path

import click

from .. import pipeline
from ..files import remove_drafts
from ..progress import task
from ..project.project import source_of
from ..report import terminal
from ..report.amounts import Amounts, rounded, utilisation
from ..structures.sheets import needs_solver
from ..workers import workers
from . import options
from .checks import inputs_of


def _cell(value: str | float, is_utilisation: bool) -> str:
    if isinstance(value, str):
        return value
    return utilisation(value) if is_utilisation else rounded(value, 6)


@click.command(epilog=options.PLAIN_STATUS)
@options.project_file
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="NAME=FROM:TO:STEP",
    help="An input and its range. Once or twice.",
)
@click.option("--csv", "csv_file", type=options.PATH, metavar="OUT", help="Write the table as CSV.")
@click.option("--chart", type=options.PATH, metavar="OUT", help="Write a chart of it as SVG.")
def sweep(file: Path, vary: tuple[str, ...], csv_file: Path | None, chart: Path | None) -> int:
    """Check a project over a range of one or two inputs.

    The table gives each required rule's utilisation. Whatever is still auto is sized again in each row.
    """
    from ..report.charts import FULL_WIDTH, chart_svg
    from ..studies import sweep as sweeping
    from ..studies.row_summary import REFUSED, columns

    project = pipeline.load(file)
    options.keep_apart([(csv_file, "a table"), (chart, "a drawing")], inputs_of(project, file))
    if chart and chart.suffix.lower() != ".svg":
        raise click.BadParameter("the chart is SVG, so its name must end in .svg.", param_hint="--chart")
    found = sweeping.sweep(project, [sweeping.read_range(project, option) for option in vary])
    header, rows = found.table()
    plain = len(vary) + len(columns([item for _, item in found.rows])[0])
    cells = []
    for row in rows:
        cells.append([_cell(value, is_utilisation=index >= plain) for index, value in enumerate(row)])
    options.say("Each number under a rule is its utilisation. A rule fails above 1.")
    options.show(terminal.table(header, cells, right=range(len(header) - 1)))
    refused = [(texts, item) for texts, item in found.rows if item.verdict == REFUSED]
    for texts, item in refused[:10]:
        options.say(f"At {', '.join(texts)}: {' '.join(item.notes)}")
    if csv_file:
        options.save(csv_file, found.csv())
    if chart:
        amounts = Amounts(us=project.report.units == "us")
        options.save(chart, chart_svg(found.chart(), amounts, FULL_WIDTH, tall=True).encode())
    return options.BAD_INPUT if len(refused) == len(rows) else 0


@click.command(epilog="Exit status: 0 all pass, 1 some fail, 2 bad input in any row, 3 some incomplete.")
@click.argument("sheet_file", metavar="SCHEDULE", type=options.PATH)
@click.option(
    "--template", type=options.PATH, metavar="FILE", required=True, help="The project that each row varies."
)
@click.option("--out", type=options.PATH, metavar="FOLDER", help="Write here, not to SCHEDULE-results.")
@click.option("--reports", is_flag=True, help="Also write each structure's PDF report.")
@click.option("--no-register", is_flag=True, help="Write the workbook alone, with no PDF register.")
@click.option(
    "--keep",
    multiple=True,
    metavar="COLUMN",
    help="Carry this column through, though it looks like an input.",
)
@click.option("--sheet", metavar="NAME", help="The sheet to read, where there are several.")
@click.option("--encoding", metavar="NAME", help="The code page of a CSV file, such as cp1251.")
@options.date_option
def schedule(
    sheet_file: Path,
    template: Path,
    out: Path | None,
    reports: bool,
    no_register: bool,
    keep: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    date: datetime.date | None,
) -> int:
    """Check every structure in a workbook (.xlsx, .xls, .ods) or CSV file.

    A row is a structure, and a column an input. It writes results.xlsx and register.pdf.
    """
    from ..studies import batch, earlier_run
    from ..studies.row_summary import REFUSED, totals_text
    from ..studies.schedule import read_schedule

    project = pipeline.load(template)
    with task("Reading the schedule"):
        found = read_schedule(sheet_file, project, sheet, encoding, list(keep))
        gc.collect()  # A workbook's parts refer to one another, and each worker would get a copy.
    out = out or sheet_file.with_name(f"{sheet_file.stem}-results")
    options.keep_apart(
        [(out / "results.xlsx", "a workbook"), (out / "register.pdf", "a PDF")],
        [sheet_file, *inputs_of(project, template)],
    )
    for path in earlier_run.clear(out):
        options.say(f"A signed or marked-up PDF of the earlier run is kept as {path}")
    source = source_of(project)
    job = batch.Job(source.data, source.files, out / "reports" if reports else None, date)
    batches, rows = (
        batch.batches(found.entries, reports or needs_solver(project.structure)),
        list[batch.Row](),
    )
    try:
        with workers(len(batches)) as mapper, task("Checking the structures", len(found.entries)) as counted:
            for done in mapper(job, batches):
                rows += done
                counted.done += len(done)
    finally:
        remove_drafts(out / "reports")
    for warning in found.warnings:
        options.say(warning)
    for row in (row for row in rows if row.summary.verdict == REFUSED):
        options.say(f"{sheet_file}, row {row.entry.number}, {' '.join(row.summary.notes)}")
    tally = Counter(row.summary.verdict for row in rows)
    noun = "structure" if len(rows) == 1 else "structures"
    options.show(f"{len(rows)} {noun}: " + ", ".join(f"{tally[v]} {v}" for v in (*options.STATUS, REFUSED)))
    for line in totals_text(
        [row.summary for row in rows], Amounts(us=project.report.units == "us", plain=True)
    ):
        options.show(line)
    options.save(out / "results.xlsx", batch.results_workbook(rows, project.units == "us", found.warnings))
    if not no_register:
        from ..report.pdf import letter_warnings
        from ..studies.register import register_pdf

        register = register_pdf(rows, project, sheet_file.name, found.warnings, date)
        for warning in letter_warnings(project.title + "".join(row.title for row in rows)):
            options.say(f"Warning: {warning}")
        options.save(out / "register.pdf", register)
    return options.BAD_INPUT if tally[REFUSED] else options.STATUS[batch.overall(rows)]


COMMANDS = (sweep, schedule)
