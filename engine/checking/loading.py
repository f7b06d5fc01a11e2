"""Finding, reading and joining the rule sets that a project names."""

import posixpath
import re
from collections.abc import Container, Iterator
from dataclasses import replace
from functools import cache, lru_cache, partial
from importlib.resources import files
from typing import NamedTuple

from .. import limits
from ..errors import InputError, Key, Problem, suggestion
from ..formulas.tables import shipped_table_names
from ..parsing.document import Document, read_document, read_shipped
from ..parsing.messages import validated
from ..parsing.spelling import slug
from ..project.project import Project, source_of
from ..project.settings import Override
from ..project.source import Files
from . import reserved, rule_validation
from .rule_set import EQUILIBRIUM, BoundRule, Change, RuleSet, describe_bound
from .rules import RuleFile, read_bounds

_SUFFIXES = (".yaml", ".yml", ".json")


class Rulebook(NamedTuple):
    """Every rule of a project, after its overrides. The last set is equilibrium."""

    sets: tuple[RuleSet, ...]
    rules: tuple[BoundRule, ...]
    changes: tuple[Change, ...]


class _NotFound(Exception):
    """A set cannot be had. The message belongs to the line that names it."""


@cache
def shipped_ids() -> tuple[str, ...]:
    names = (file.name for file in files("seepcheck.rules").iterdir())
    return tuple(sorted(name.removesuffix(".yaml") for name in names if name.endswith(".yaml")))


def shipped_text(name: str) -> bytes:
    return (files("seepcheck.rules") / f"{name}.yaml").read_bytes()


def load_set(name: str, folder: Files) -> RuleSet:
    """A shipped set by its id, or a rule file by its path from the project's folder."""
    try:
        return _load(name, folder, ())
    except _NotFound as error:
        raise InputError([Problem((), str(error))]) from None


def _load(name: str, folder: Files, chain: tuple[str, ...], us: bool = False) -> RuleSet:
    shipped = next((known for known in shipped_ids() if slug(known) == slug(name)), None)
    if shipped == EQUILIBRIUM and chain:
        raise _NotFound("is always checked, and cannot be extended. Override its rules in the project.")
    if not shipped and not name.lower().endswith(_SUFFIXES):
        raise _NotFound(
            f"'{name}' is neither a shipped set nor a .yaml file. {suggestion(name, shipped_ids())}"
        )
    if name in chain or len(chain) > 10:
        raise _NotFound(
            f"makes a cycle, or too long a chain: {' extends '.join([*chain, name])}. Remove one of these "
            "extends."
        )
    try:
        data = (
            (folder.shipped.get(shipped) or shipped_text(shipped))
            if shipped
            else folder.read(name, limits.FILE_BYTES)
        )
    except InputError as error:
        raise _NotFound(f"'{name}' {error.problems[0].message}") from None
    file, document = _parsed(data, shipped or folder.label(name))
    parent = None
    if file.extends:
        try:
            parent = _load(_beside(name, file.extends, folder), folder, (*chain, name), us)
        except _NotFound as error:
            raise InputError(document.locate([Problem(("extends",), str(error))])) from None
    return _assembled(data, shipped or name, document.name, bool(shipped), parent, us)


def _beside(name: str, parent: str, folder: Files) -> str:
    """A rule file may name only a shipped set, or another rule file in its own folder."""
    if not parent.lower().endswith(_SUFFIXES):
        return parent
    path = posixpath.join(posixpath.dirname(name.replace("\\", "/")), parent)
    if set(parent) & set("/\\:") or (folder.folder and (folder.folder / path).is_symlink()):
        raise _NotFound(
            "may name a shipped set, or a rule file in the same folder, but no other path or link."
        )
    return path


@lru_cache(maxsize=64)
def _parsed(data: bytes, label: str) -> tuple[RuleFile, Document]:
    own = label in shipped_ids() and data == shipped_text(label)
    document = (read_shipped if own else read_document)(data, label)
    return validated(RuleFile, document), document


@lru_cache(maxsize=64)
def _assembled(
    data: bytes, name: str, label: str, shipped: bool, parent: RuleSet | None, us: bool
) -> RuleSet:
    file, document = _parsed(data, label)
    file = file.in_us_units() if us else file
    parameters, tables = (dict(parent.parameters), dict(parent.tables)) if parent else ({}, {})
    rule_set = RuleSet(file, name, data, shipped, parent, parameters, tables)
    if parent:
        rule_set.changes.extend(parent.changes)
        rule_set.rules.update({key: replace(rule, rule_set=rule_set) for key, rule in parent.rules.items()})
    problems = [*_add_parameters(rule_set), *_add_tables(rule_set), *_add_rules(rule_set)]
    problems += _override(rule_set.rules, file.overrides, rule_set.changes)
    for key in file.examples.keys() - rule_set.rules.keys():
        problems.append(Problem(("examples", key), f"names no rule. {suggestion(key, rule_set.rules)}"))
    if not shipped and file.id in reserved.SETS:
        problems.append(Problem(("id",), "clashes with the id of a shipped set. Choose your own."))
    if problems:
        raise InputError(document.locate(problems))
    return rule_set


def _name_clash(name: str, others: Container[str]) -> bool:
    return name == "pi" or name in reserved.QUANTITIES or name in others


def _add_parameters(rule_set: RuleSet) -> Iterator[Problem]:
    file = rule_set.file
    mentioned = {name for rule in file.rules.values() for name in rule.names}
    mentioned.update(
        word for item in file.overrides.values() for word in re.findall(r"\w+", str(item.limit or ""))
    )
    for name, parameter in file.parameters.items():
        key: Key = ("parameters", name)
        if earlier := rule_set.parameters.get(name):
            kind = earlier.value.kind
            if parameter.value.kind and parameter.value.kind.dimension != (
                kind.dimension if kind else (0, 0, 0)
            ):
                yield Problem(
                    key, f"is {parameter.value.kind.name}, unlike the one that it replaces. Check its unit."
                )
            parameter = earlier.model_copy(update={"value": parameter.value._replace(kind=kind)})
            was, now = describe_bound(earlier.value), describe_bound(parameter.value)
            rule_set.changes.append(Change(f"Parameter {name}", was, now, file.title))
        elif _name_clash(name, [*file.tables, *rule_set.tables, *shipped_table_names()]):
            yield Problem(key, "clashes with the name of a quantity or a table. Rename it.")
        elif rule_set.parent and name not in mentioned:
            yield Problem(
                key, f"changes nothing, and no rule uses it. {suggestion(name, rule_set.parent.parameters)}"
            )
        rule_set.parameters[name] = parameter


def _add_tables(rule_set: RuleSet) -> Iterator[Problem]:
    for name, table in rule_set.file.tables.items():
        if _name_clash(name, rule_set.parameters):
            yield Problem(("tables", name), "clashes with the name of a quantity or a parameter. Rename it.")
        if earlier := rule_set.table(name):
            if earlier.kind.dimension != table.kind.dimension:
                yield Problem(
                    ("tables", name), "has a different unit from the table that it replaces. Check it."
                )
            rule_set.changes.append(Change(f"Table {name}", "as published", "replaced", rule_set.file.title))
        rule_set.tables[name] = table
        yield from rule_validation.table_problems(table, ("tables", name))


def _apart(rule: BoundRule, taken: Container[str]) -> BoundRule:
    """A shipped rule gives way to an office that had its id first, and goes by its set's id as well."""
    if rule.id in taken and rule.origin.shipped and rule.id not in reserved.RULES:
        return replace(rule, id=f"{rule.origin.name}.{rule.id}")
    return rule


def _add_rules(rule_set: RuleSet) -> Iterator[Problem]:
    inherited = [_apart(rule, rule_set.file.rules) for rule in rule_set.rules.values()]
    rule_set.rules.clear()
    rule_set.rules.update((rule.id, rule) for rule in inherited)
    for key, rule in rule_set.file.rules.items():
        if key in rule_set.rules:
            yield Problem(("rules", key), "clashes with an inherited rule's id. Rename it, or use overrides.")
        rule_set.rules[key] = BoundRule(key, rule, rule_set, rule_set)
        yield from rule_validation.rule_problems(rule, rule_set, ("rules", key))


def _in_us_units(override: Override, rule: BoundRule) -> Override:
    marked = partial(rule_validation.in_us_units, rule=rule.rule, rule_set=rule.rule_set)
    if isinstance(override.limit, dict):
        return override.model_copy(update={"limit": {kind: marked(x) for kind, x in override.limit.items()}})
    return override.model_copy(update={"limit": override.limit and marked(override.limit)})


def _override(
    rules: dict[str, BoundRule],
    overrides: dict[str, Override],
    changes: list[Change],
    structure: str = "",
    us: bool = False,
) -> list[Problem]:
    problems, spelt = [], {slug(key): key for key in rules} if overrides else {}
    for typed, override in overrides.items():
        key = typed if typed in rules else spelt.get(slug(typed))
        if key is None:
            problems.append(
                Problem(("overrides", typed), f"names no rule in use. {suggestion(typed, rules)}")
            )
            continue
        try:
            override = _in_us_units(override, rules[key]) if us else override
            bounds = [] if override.limit is None else list(read_bounds(override.limit).values())
        except ValueError as error:
            problems.append(Problem(("overrides", typed, "limit"), str(error)))
            continue
        problems += rule_validation.limit_problems(
            rules[key].rule, bounds, rules[key].rule_set, ("overrides", typed, "limit")
        )
        rules[key], made = rules[key].overridden(override, structure)
        changes += made
    return problems


def load_rulebook(project: Project) -> Rulebook:
    source, us = source_of(project), project.units == "us"
    sets: list[RuleSet] = []
    problems = [] if project.rules else [Problem(("rules",), "is empty. Name a rule set, such as classical.")]
    for index, name in enumerate(project.rules):
        try:
            rule_set = _load(name, source.files, (), us)
        except _NotFound as error:
            problems.append(Problem(("rules", index), str(error)))
        except InputError as error:
            problems += error.problems
        else:
            if not (rule_set.shipped and rule_set.name == EQUILIBRIUM):
                problems += _clashes(rule_set, sets, ("rules", index))
                sets.append(rule_set)
    sets.append(_load(EQUILIBRIUM, source.files, (), us))
    listed = [rule for rule_set in sets for rule in rule_set.rules.values()]
    own = {rule.id for rule in listed if not rule.origin.shipped}
    rules = {rule.id: rule for rule in (_apart(rule, own) for rule in listed)}
    changes = [change for rule_set in sets for change in rule_set.changes]
    if problems := problems or _override(rules, project.overrides, changes, project.structure.type, us):
        raise InputError(source.document.locate(problems))
    return Rulebook(tuple(sets), tuple(rules.values()), tuple(changes))


def _collide(first: BoundRule, second: BoundRule) -> bool:
    return first.origin.shipped == second.origin.shipped or first.id in reserved.RULES


def _clashes(rule_set: RuleSet, earlier: list[RuleSet], key: Key) -> Iterator[Problem]:
    for other in earlier:
        if shared := [
            name
            for name in rule_set.rules
            if name in other.rules and _collide(rule_set.rules[name], other.rules[name])
        ]:
            related = {member.name for member in rule_set.lineage()} & {
                member.name for member in other.lineage()
            }
            fix = "List only the set that extends the other." if related else "Rename one of them."
            message = f"the rule id '{shared[0]}' clashes with the same id in '{other.name}'. {fix}"
            if related or rule_set.shipped:
                yield Problem(key, message)
            else:
                document = read_document(rule_set.data, rule_set.name)
                yield from document.locate([Problem(("rules", shared[0]), message)])
        elif other.file.id == rule_set.file.id:
            yield Problem(
                key, f"the set id '{other.file.id}' clashes with that of '{other.name}'. Rename one."
            )
