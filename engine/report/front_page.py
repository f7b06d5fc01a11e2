"""What page 1 answers: what governs, what to build, and what the verdict leaves out."""

from ..assessment import Assessment
from ..project.sizable import dimensions, kind_of_size
from ..structures.registry import guide_of
from . import sizes, summary
from .amounts import utilisation
from .summary import Row
from .wording import Wording

_BOUNDS = {"at_least": "at least", "at_most": "at most", "above": "more than", "below": "less than"}
_MOST_CASES_WITH_RESULTS = 4


def governing(result: Assessment) -> Row | None:
    """A failure before all else, and otherwise the figure that is nearest to its limit."""
    rows = [
        Row(case.name, check)
        for case in result.cases.values()
        for check in case.applied
        if not check.advisory
    ]
    failed = [row for row in rows if row.check.status == "fail"]
    return max(
        failed or [row for row in rows if row.check.value and row.check.limit],
        key=summary.gravity,
        default=None,
    )


def against(row: Row, words: Wording) -> str:
    """`6.21, where at least 4 is required: a utilisation of 0.64`."""
    check = row.check
    if not (check.value and check.limit):
        return ""
    limit = words.show(check.limit.value, check.kind, words.digits(check))
    verb = "required" if check.wants_more else "allowed"
    ratio = "" if check.utilisation is None else f": a utilisation of {utilisation(check.utilisation)}"
    return f"{words.value(check)}, where {_BOUNDS[check.rule.rule.comparison]} {limit} is {verb}{ratio}."


def governs(result: Assessment, words: Wording) -> str:
    if (row := governing(result)) is None:
        return ""
    rule_set = next(rows for rule_set, rows in summary.groups(result) if rule_set is row.check.rule.rule_set)
    alike = any(case == "all" and check.rule is row.check.rule for case, check in summary.worst(rule_set))
    where = f", in the load case '{row.case}'" if len(result.cases) > 1 and not alike else ""
    state = f" {words.say(row.check.scenario)}." if row.check.scenario else ""
    among = "Of the checks that could be made: " if result.verdict == "incomplete" else ""
    figures = f"It is {against(row, words)}" if row.check.value else words.say(row.check.reason)
    return f"{among}{words.rule(row.check.rule.id)}{where}.{state} {figures}"


def to_build(result: Assessment, words: Wording) -> list[tuple[str, str]]:
    """Sentences, each with the dimension that it is about."""
    lines = _sized(result, words)
    if result.verdict == "incomplete":
        return [("", "Do not build until every check can be made."), *lines]
    if result.verdict == "fail":
        return [
            ("", f"Do not build this design as it stands. {_general_remedy(result, words)}".strip()),
            *lines,
        ]
    if result.sizing:
        return lines
    return [("", f"As specified in section 2.{_chief_sizes(result, words)}")]


def _sized(result: Assessment, words: Wording) -> list[tuple[str, str]]:
    """Many sizes that were found together have a table of their own."""
    joint = result.joint
    is_many = bool(joint and joint.is_many)
    lines = []
    for name, sizing in result.sizing.items():
        if sizing.stated or not is_many:
            lines.append((words.name(name), sizes.sizing_text(sizing, words, alone=not joint)))
    if joint and joint.found and not is_many:
        lines.append(("", sizes.joint_text(result, words)))
    elif joint and (left_out := sizes.left_out_of_all(result, words)):
        lines.append(("", left_out))
    return lines


def _general_remedy(result: Assessment, words: Wording) -> str:
    """That of the governing rule, unless a size is known that clears every failure."""
    if any(s.stated and s.proposed is not None and not s.leaves for s in result.sizing.values()):
        return ""
    worst = governing(result)
    return words.say(worst.check.rule.rule.remedy or "") if worst else ""


def _chief_sizes(result: Assessment, words: Wording) -> str:
    project = result.project
    chief = [
        item
        for name, item in dimensions(project).items()
        if guide_of(project.structure).remedy_for(name) is not None
    ]
    return "".join(
        f" {words.name(i.name)}: {words.size(i.value, kind_of_size(project, i.name))}."
        for i in chief[:4]
        if i.value
    )


def not_checked(result: Assessment, words: Wording) -> list[str]:
    """Those that only lack inputs are listed together, and their inputs once."""
    checks = [c for case in result.cases.values() for c in case.applied if c.status == "not_checked"]
    lacking = [c for c in checks if c.lacks_only_keys]
    if len({check.reason for check in lacking}) < 2:
        return summary.remarks(result, "not_checked", words)
    rules = ", ".join(dict.fromkeys(words.rule(check.rule.id) for check in lacking))
    wanted = dict.fromkeys(cause.text for check in lacking for cause in check.causes)
    others = summary.remarks(result, "not_checked", words, {check.reason for check in lacking})
    return [f"{rules}. {words.say(' '.join(wanted))}", *others]


def results(result: Assessment, words: Wording) -> list[str]:
    """The main results. With one load case each has its own line, and with several each case has one."""
    if len(result.cases) > _MOST_CASES_WITH_RESULTS:
        return summary.bill(result, words)
    lines = summary.results(result, words)
    if len(result.cases) > 1:
        return lines
    return [figure for line in lines for figure in line.split("; ")]
