"""What the subcommands share, so that one thing has one flag and one wording."""

import datetime
from collections.abc import Iterable
from pathlib import Path

import click

from ..errors import OutputError, printable, refusal, suggestion
from ..parsing.spelling import slug
from ..structures.registry import TYPES

HELP = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
VERDICT_STATUS = "Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete."
PLAIN_STATUS = "Exit status: 0 done, 2 bad input."
TYPE_HELP = f"TYPE is one of: {', '.join(TYPES)}."

PATH = click.Path(path_type=Path, readable=False)
project_file = click.argument("file", type=PATH)
report_file = click.argument("report", type=PATH)
json_flag = click.option("--json", "as_json", is_flag=True, help="Print JSON, and nothing else.")
force_flag = click.option("--force", is_flag=True, help="Replace files that are already there.")
margins_flag = click.option(
    "--margins", is_flag=True, help="Add how close it is to failing, and what would mend it."
)


def _as_date(
    context: click.Context, option: click.Parameter, value: datetime.datetime | None
) -> datetime.date | None:
    return value.date() if value else None


date_option = click.option(
    "--date",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    callback=_as_date,
    help="Date the report so.",
)


def structure_type(name: str) -> str:
    if slug(name) not in TYPES:
        raise refusal(f"'{name}' is not a type of structure. {suggestion(slug(name), TYPES)}")
    return slug(name)


def keep_apart(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    """A slip of the hand must not put a report in place of the file that it is made from."""
    taken = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise OutputError(f"{path} is an input, or is named twice. Choose another name for the output.")
        taken.add(path.resolve())


def say(text: str) -> None:
    """Progress and news go to standard error, which leaves standard output to the result."""
    click.echo(printable(text), err=True)
