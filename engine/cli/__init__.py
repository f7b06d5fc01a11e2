"""The `seepcheck` command. Each subcommand imports what it needs when it runs, so that `check` starts fast."""

import contextlib
import gc
import io
import os
import sys

import click

from ..errors import InputError, OutputError, printable
from ..version import VERSION
from ..workers import Terminated, unwind_on_sigterm
from . import browser, checks, reference, signoff, studies
from .meter import METER
from .options import BAD_INPUT, HELP


@click.group(context_settings=HELP)
@click.version_option(VERSION, prog_name="seepcheck")
def commands() -> None:
    """Check, size and report on structures that water seeps under.

    \b
    In a browser:  seepcheck open
    With a file:   seepcheck init drop_spillway
                   seepcheck check drop_spillway.yaml --pdf report.pdf
    """


for _command in (
    *checks.COMMANDS,
    *browser.COMMANDS,
    *studies.COMMANDS,
    *signoff.COMMANDS,
    *reference.COMMANDS,
):
    commands.add_command(_command)


def run(arguments: list[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    try:
        return int(commands.main(arguments, "seepcheck", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
    except (InputError, OutputError) as error:
        click.echo("\n".join(map(printable, str(error).splitlines())), err=True)
    except (click.Abort, KeyboardInterrupt) as error:
        click.echo("Stopped. Files that were finished are kept.", err=True)
        return 143 if isinstance(error.__cause__ or error, Terminated) else 130
    except Exception as error:
        if os.environ.get("SEEPCHECK_DEBUG"):
            raise
        click.echo(printable(f"A fault in seepcheck stopped it, so there is no result: {error!r}"), err=True)
        click.echo("Please report it, with what SEEPCHECK_DEBUG=1 prints.", err=True)
        return 4
    return BAD_INPUT


def main() -> None:
    # The solver's matrices are too small for threads to pay, and a schedule already uses every core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # The garbage collector need not look through what stays to the end: imports now, and everything at exit.
    gc.freeze()
    gc.set_threshold(50_000)
    unwind_on_sigterm()
    with METER.running() if sys.stderr and sys.stderr.isatty() else contextlib.nullcontext():
        status = run()
    gc.freeze()
    sys.exit(status)
