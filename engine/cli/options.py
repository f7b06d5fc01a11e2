"""What the subcommands share, so that one thing has one flag and one wording."""

import datetime
import errno
import os
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from ..errors import OutputError, printable, refusal, suggestion
from ..files import Kind, require_replaceable, write_bytes
from ..parsing.spelling import slug
from ..structures.registry import TYPES
from .meter import METER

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
trust_option = click.option(
    "--trust", type=PATH, metavar="CERTIFICATE", multiple=True, help="A signer or issuer that you trust."
)
margins_flag = click.option(
    "--margins", is_flag=True, help="Add how close it is to failing, and what would make it pass."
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


def keep_apart(outputs: Iterable[tuple[Path | None, Kind]], inputs: Iterable[Path]) -> None:
    """Refuse, before the work is done, an output that would replace an input or a file of another kind."""
    taken = {path.resolve() for path in inputs}
    for path, kind in outputs:
        if path is None:
            continue
        if path.resolve() in taken:
            raise OutputError(f"{path} is an input, or is named twice. Choose another name for the output.")
        require_replaceable(path, kind)
        taken.add(path.resolve())


def show(text: str, err: bool = False) -> None:
    """A reader that has stopped listening, as `head` does, changes neither the files nor the exit status."""
    try:
        with METER.lock:
            METER.clear()
            click.echo(text, err=err)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), (sys.stderr if err else sys.stdout).fileno())


def save(path: Path, data: bytes, news: str = "") -> None:
    if copy := write_bytes(path, data):
        say(f"{path} was signed, and is kept as {copy}")
    say(news or f"Wrote {path}")


def say(text: str) -> None:
    """Progress and news go to standard error, which leaves standard output to the result."""
    show(printable(text), err=True)
