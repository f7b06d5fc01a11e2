"""Commands that describe the product: rules, quantities and schema."""

import json

import click

from ..checking import catalogue
from ..checking.loading import load_set, shipped_ids
from ..checking.rule_set import RuleSet
from ..errors import refusal, suggestion
from ..project.source import Files
from ..report.terminal import paragraph, table
from ..structures.registry import TYPES
from . import options


def _sets(names: tuple[str, ...]) -> list[RuleSet]:
    return [load_set(name, Files()) for name in names or shipped_ids()]


@click.group()
def rules() -> None:
    """List, show and test rules."""


@rules.command("list", epilog=options.PLAIN_STATUS)
@click.argument("sets", nargs=-1)
def list_rules(sets: tuple[str, ...]) -> None:
    """List the shipped rules, or those of the sets or files named."""
    for rule_set in _sets(sets):
        options.show(paragraph(f"{rule_set.file.id}: {rule_set.file.title}", ""))
        rows = [catalogue.rule_row(rule)[:3] for rule in rule_set.rules.values()]
        options.show(table(catalogue.RULE_COLUMNS[:3], rows) + "\n")


@rules.command(epilog=options.PLAIN_STATUS)
@click.argument("rule_id", metavar="ID")
@click.argument("sets", nargs=-1)
def show(rule_id: str, sets: tuple[str, ...]) -> None:
    """Show one rule in full, from the shipped sets or from those named."""
    known = {name: rule for rule_set in _sets(sets) for name, rule in rule_set.rules.items()}
    if rule_id not in known:
        raise refusal(f"'{rule_id}' is not a rule. {suggestion(rule_id, known)}")
    options.show(click.style(paragraph(f"{rule_id}: {known[rule_id].rule.title}", ""), bold=True))
    for label, text in catalogue.rule_details(known[rule_id]):
        options.show(paragraph(f"{label}: {text}") if label else paragraph(text, "    "))


@rules.command(epilog="Exit status: 0 all agree, 1 some do not, 2 bad input, 3 it has no examples.")
@click.argument("file")
def test(file: str) -> int:
    """Run the examples of a rule file, or of a shipped set."""
    from ..checking.examples import run_examples

    (rule_set,) = _sets((file,))
    outcomes = run_examples(rule_set)
    for outcome in outcomes:
        for mismatch in outcome.mismatches:
            options.show(paragraph(f"{file}, line {outcome.line}, {outcome.rule}: {mismatch}", ""))
    if untested := sorted(rule_set.file.rules.keys() - {outcome.rule for outcome in outcomes}):
        options.show(paragraph(f"No examples for: {', '.join(untested)}", ""))
    agreeing = sum(not outcome.mismatches for outcome in outcomes)
    options.show(f"{agreeing} of {len(outcomes)} examples agree.")
    return int(agreeing < len(outcomes)) if outcomes else 3


@click.command(epilog=f"{options.TYPE_HELP}\n\n{options.PLAIN_STATUS}")
@click.argument("type_name", metavar="TYPE")
def quantities(type_name: str) -> None:
    """List the numbers and words that a rule can use."""
    structure = TYPES[options.structure_type(type_name)]
    for title, inputs in (("Inputs", True), ("Worked out (* stands for a name of yours)", False)):
        options.show(
            f"{title}\n{table(catalogue.QUANTITY_COLUMNS, catalogue.quantity_rows(structure, inputs))}\n"
        )
    options.show(f"Words, for when\n{table(catalogue.WORD_COLUMNS, catalogue.word_rows(structure))}")


@click.command(epilog=options.PLAIN_STATUS)
@click.option("--rules", "for_rules", is_flag=True, help="Print the schema of a rule file instead.")
def schema(for_rules: bool) -> None:
    """Print the JSON Schema of a project file, for editors."""
    from ..checking.rules import RuleFile
    from ..project.project import Project
    from ..project.schema import json_schema

    options.show(json.dumps(json_schema(RuleFile if for_rules else Project), indent=2))


COMMANDS = (rules, quantities, schema)
