"""Commands on saved reports: verify, extract, sign and diff."""

import json
import os
import sys
from pathlib import Path

import click

from ..errors import refusal
from ..pipeline import load
from ..report.terminal import paragraph, table
from . import options

_PASSPHRASE = "SEEPCHECK_PASSPHRASE"


@click.command(
    epilog="Exit status: 0 verified, 1 altered or different, 2 bad input, 3 not everything confirmed."
)
@options.report_file
@click.option(
    "--against", type=options.PATH, metavar="FILE", help="Also say whether it is a report of this project."
)
@options.trust_option
@click.option(
    "--picture", type=options.PATH, metavar="OUT", help="Write the pages that differ as a PNG, marked in red."
)
@options.json_flag
def verify(
    report: Path, against: Path | None, trust: tuple[Path, ...], picture: Path | None, as_json: bool
) -> int:
    """Check that a report has not been altered, by working it again from its own inputs."""
    from ..signoff import verifying
    from ..signoff.findings import CONCLUSIONS, conclusion

    options.keep_apart([(picture, "a picture")], [report, *trust])
    design = load(against) if against else None
    findings, _, pictured = verifying.verify(report, design, list(trust), pictured=picture is not None)
    state = conclusion(findings)
    if as_json:
        options.show(
            json.dumps({"state": state, "findings": [finding._asdict() for finding in findings]}, indent=2)
        )
    else:
        for finding in findings:
            options.show(paragraph(f"{finding.topic}: {finding.text}", ""))
            for detail in finding.details:
                options.show(paragraph(detail, "    "))
        options.show(click.style(f"\n{CONCLUSIONS[state]}", bold=True))
    if picture and pictured:
        options.save(picture, pictured)
    elif picture:
        options.say(f"No page can be shown to differ, so {picture} was not written.")
    return {"ok": 0, "unconfirmed": 3}.get(state, 1)


@click.command(epilog=options.PLAIN_STATUS)
@options.report_file
@click.argument("folder", type=options.PATH)
@options.force_flag
def extract(report: Path, folder: Path, force: bool) -> None:
    """Write the inputs that a report embeds into a folder."""
    from ..signoff import extraction
    from ..signoff.embedded import open_intact

    for path in extraction.extract(open_intact(report), folder, force):
        options.say(f"Wrote {folder / path.relative_to(folder.resolve())}")


@click.command(epilog=f"The passphrase is asked for, or read from {_PASSPHRASE}.\n\n{options.PLAIN_STATUS}")
@options.report_file
@click.option(
    "--role",
    type=click.Choice(["preparer", "checker", "approver"], case_sensitive=False),
    required=True,
    help="The box to sign in.",
)
@click.option(
    "--key",
    type=options.PATH,
    metavar="FILE",
    envvar="SEEPCHECK_KEY",
    show_envvar=True,
    required=True,
    help="Your PKCS#12 (.p12, .pfx) file.",
)
@click.option(
    "--out", type=options.PATH, metavar="OUT", help="Write the signed report here, not over REPORT."
)
@click.option("--allow-not-passed", is_flag=True, help="Sign although the verdict is fail or incomplete.")
def sign(report: Path, role: str, key: Path, out: Path | None, allow_not_passed: bool) -> None:
    """Add your digital signature to a report, once it verifies."""
    from ..signoff import signatures, verifying
    from ..signoff.embedded import open_intact
    from ..signoff.overlays import signed_fields

    signatures.require_library()
    options.keep_apart([(out, "a PDF")], [key])
    saved = open_intact(report)
    if saved.reader.is_encrypted:
        raise refusal("is locked, and so cannot be signed. Sign the report as seepcheck wrote it.", report)
    if faults := verifying.bars_to_signing(saved):
        raise refusal(
            f"does not verify, and so is not signed. {' '.join(faults)} Make the report again.", report
        )
    if saved.result["verdict"] != "pass" and not allow_not_passed:
        raise refusal(
            f"has the verdict {saved.result['verdict']}. To sign it even so, add --allow-not-passed.", report
        )
    if role in signed_fields(saved.reader):
        raise refusal(
            f"is already signed as {role}. Choose another role, or start from an unsigned copy.", report
        )
    passphrase = os.environ.get(_PASSPHRASE)
    if passphrase is None and sys.stdin.isatty():
        passphrase = click.prompt(
            f"Passphrase of {key.name}", "", hide_input=True, show_default=False, err=True
        )
    signed = signatures.sign(saved, role, signatures.read_signer(key, passphrase or ""))
    options.save(out or report, signed, f"Signed {out or report} as {role}")


@click.command(epilog="Exit status: 0 the same, 1 different, 2 bad input.")
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.json_flag
def diff(old: Path, new: Path, as_json: bool) -> int:
    """List what changed between two project files or reports."""
    from ..signoff.differences import differences, revision

    before, after = revision(old), revision(new)
    found = {"inputs": differences(before[0], after[0]), "results": differences(before[1], after[1], 1e-5)}
    if as_json:
        options.show(
            json.dumps({name: [item._asdict() for item in items] for name, items in found.items()}, indent=2)
        )
    else:
        for name, items in found.items():
            options.show(
                table((name.capitalize(), "Old", "New"), items) + "\n"
                if items
                else f"The {name} are the same."
            )
    return int(any(found.values()))


COMMANDS = (verify, extract, sign, diff)
