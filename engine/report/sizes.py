"""The sentences about sizes and remedies. The terminal, the report and the workbench share them."""

from collections.abc import Iterable

from ..assessment import Assessment
from ..formulas.sheet import find_term
from ..sizing.results import Bound, JointSizing, Outcome, Sizing
from ..structures.sizing_guide import Material
from ..structures.vocabulary import terms_of
from ..units import LENGTH, NUMBER
from .amounts import Amounts
from .wording import small

OPTION_COLUMNS = ("Remedy", "Size", "Adds", "Pumping", "Outcome")

_BOUNDS = {
    Bound("least", "default"): "the default practical minimum",
    Bound("least", "user"): "the smallest step that the project's bounds allow",
    Bound("least", "geometry"): "the least that is possible here",
    Bound("greatest", "default"): "the default practical maximum",
    Bound("greatest", "user"): "the largest step that the project's bounds allow",
    Bound("greatest", "geometry"): "the most that is possible here",
}


def no_size_works(result: Assessment, amounts: Amounts) -> str:
    """For the verdict's own line. It is empty unless sizing found nothing that passes."""
    autos = {name: sizing for name, sizing in result.sizing.items() if not sizing.stated}
    if result.verdict == "pass" or not autos:
        return ""
    if result.joint:
        return "" if result.joint.found else _no_combination(result.joint, autos, amounts)
    ((name, sizing),) = autos.items()
    if sizing.required is None or (sizing.leaves and not sizing.governed_by):
        return _no_value(small(amounts.name(name)), sizing, amounts)
    return ""


def _no_value(name: str, sizing: Sizing, amounts: Amounts) -> str:
    assert sizing.searched is not None
    low, high = (amounts.size(end, sizing.kind) for end in sizing.searched)
    text = f"No {name} from {low} to {high} passes."
    if sizing.stated and sizing.best is None:
        return f"{text} {_still(sizing, amounts, 'does not depend on it', 'do not depend on it')}."
    closest = amounts.size(sizing.adopted if sizing.best is None else sizing.best, sizing.kind)
    return f"{text} The closest is {closest}, where {small(_still(sizing, amounts))}."


def _still(sizing: Sizing, amounts: Amounts, one: str = "still fails", several: str = "still fail") -> str:
    if not sizing.leaves:
        return f"{_listed(sizing.unchecked or [sizing.governed_by or ''], amounts)} cannot be checked"
    return f"{_listed(sizing.leaves, amounts)} {one if len(sizing.leaves) == 1 else several}"


def _no_combination(joint: JointSizing, autos: dict[str, Sizing], amounts: Amounts) -> str:
    still = small(_still(next(iter(autos.values())), amounts))
    if joint.is_many:
        return f"No sizes were found that pass. The closest design is shown, in which {still}."
    names = _joined([small(amounts.name(name)) for name in autos])
    values = _joined([amounts.size(sizing.adopted, sizing.kind) for sizing in autos.values()])
    verb = "passes" if joint.proven else "was found that passes"
    return f"No combination of {names} {verb}. The closest found is {values}, where {still}."


def _listed(rules: Iterable[str], amounts: Amounts) -> str:
    first, *others = map(amounts.rule, rules)
    return _joined([first, *map(small, others)])


def _joined(words: list[str]) -> str:
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} and {words[-1]}"


def sizing_text(sizing: Sizing, amounts: Amounts, alone: bool = True) -> str:
    """It is not `alone` if it was sized together with others, whose joint sentence says what still fails."""
    adopted = amounts.size(sizing.adopted, sizing.kind)
    sentences = [f"specified as {adopted}." if sizing.stated else f"{adopted} adopted."]
    if sizing.searched is None:
        return f"{sentences[0]} {amounts.say(sizing.note)}"
    if sizing.required is None and sizing.stated:
        sentences.append(_no_value("value", sizing, amounts))
    elif sizing.required is None and alone:
        sentences = [_no_value("value", sizing, amounts)]
    elif sizing.required is None:
        sentences = [f"{adopted} in the closest design."]
    else:
        sentences.append(_what_it_needs(sizing, amounts))
    sentences.append(_at_its_bound(sizing))
    sentences.append(amounts.say(sizing.note))
    if sizing.outcome:
        sentences.append(outcome_text(sizing.outcome, amounts))
    elif sizing.leaves and sizing.required is not None and alone:
        sentences.append(f"Sizing it does not correct {small(_listed(sizing.leaves, amounts))}.")
    if sizing.too_much:
        edge, rules = sizing.too_much
        where = small(_listed(rules, amounts))
        sentences.append(f"Keep it below {amounts.show(edge, sizing.kind)}, where {where} would fail.")
    if sizing.required is not None and (alone or sizing.stated):
        sentences.append(_left_out("This size takes", sizing, amounts))
    return " ".join(filter(None, sentences))


def _left_out(subject: str, sizing: Sizing, amounts: Amounts) -> str:
    if not sizing.unchecked:
        return ""
    named = f" ({_listed(sizing.unchecked, amounts)})" if len(sizing.unchecked) < 4 else ""
    return f"{subject} no account of the checks that could not be made as specified{named}."


def left_out_of_all(result: Assessment, amounts: Amounts) -> str:
    """For dimensions that were sized together. It is empty if every check could be made."""
    return _left_out("These sizes take", next(iter(result.sizing.values())), amounts)


def _what_it_needs(sizing: Sizing, amounts: Amounts) -> str:
    assert sizing.required is not None and sizing.proposed is not None
    use = amounts.size(sizing.proposed, sizing.kind)
    if not sizing.governed_by:
        return f"Use {use}." if sizing.stated else ""
    verb = "allows at most" if sizing.greatest else "needs"
    text = f"{amounts.rule(sizing.governed_by)} {verb} {amounts.show(sizing.required, sizing.kind)}"
    return f"{text}: use {use}." if sizing.stated else f"{text}."


def _at_its_bound(sizing: Sizing) -> str:
    bound = sizing.at_bound
    if bound is None or (sizing.stated and sizing.proposed is None):
        return ""
    if sizing.proposed == 0:
        return "None is needed."
    text = f"That is {_BOUNDS[bound]}."
    if bound.origin == "default" and (bound.end == "greatest" or sizing.required is not None):
        text += f" To change it, set its {'min' if bound.end == 'least' else 'max'} under sizing."
    return text


def outcome_text(outcome: Outcome, amounts: Amounts) -> str:
    text = "That clears every failure."
    if outcome.failing:
        text = f"{_listed(outcome.failing, amounts)} would then fail."
    return f"{text} {cost_text(outcome, amounts)}".strip()


def cost_text(outcome: Outcome, amounts: Amounts) -> str:
    """The quantities that a remedy adds or saves, and the pumping that it leaves."""
    changes = []
    if added := [material for material in outcome.added if material.amount > 0]:
        changes.append(f"adds {_quantities(added, amounts)}")
    if saved := [material for material in outcome.added if material.amount < 0]:
        changes.append(f"saves {_quantities(saved, amounts)}")
    sentences = [f"It {', and '.join(changes)}."] if changes else []
    if outcome.pumping:
        sentences.append(f"The flow to be pumped is then {_pumping(outcome, amounts)}.")
    return " ".join(sentences)


def _quantities(materials: Iterable[Material], amounts: Amounts) -> str:
    return _joined([f"{amounts.show(abs(m.amount), m.kind, 3)} of {m.name}" for m in materials])


def _pumping(outcome: Outcome, amounts: Amounts) -> str:
    rate = outcome.pumping
    return amounts.show(rate.value, rate.term.kind, 3) if rate else "not known"


def joint_text(result: Assessment, amounts: Amounts) -> str:
    joint = result.joint
    assert joint is not None
    if not joint.found:
        return no_size_works(result, amounts)
    if joint.priced:
        measure = (
            f"the lowest cost, which is {amounts.number(joint.cost, NUMBER)} at the specified unit costs."
        )
    else:
        measure = f"the least material, which is {_quantities(joint.materials, amounts)}."
        if len({material.kind for material in joint.materials}) > 1:
            measure += amounts.say(" To compare an area with a volume, it is taken as 1 m thick.")
    if joint.proven:
        proof = "Every cheaper combination of steps was tried, and fails."
    else:
        proof = "No cheaper design that passes was found, but not every combination was tried."
    return f"These were sized together for {measure} {proof} {left_out_of_all(result, amounts)}".strip()


def table(result: Assessment, amounts: Amounts) -> list[tuple[str, str, str]]:
    """Where many dimensions were sized: each with its label, its value and what fixes it."""
    if not (result.joint and result.joint.is_many):
        return []
    rows = []
    for name in result.joint.values:
        sizing = result.sizing[name]
        term = find_term(terms_of(type(result.project.structure)), name)
        label = term.label if term and not name.startswith("cutoffs.") else amounts.name(name)
        rows.append((label, amounts.size(sizing.adopted, sizing.kind), _fixed_by(sizing, amounts)))
    return rows


def _fixed_by(sizing: Sizing, amounts: Amounts) -> str:
    rule = amounts.rule(sizing.governed_by or "")
    reasons = []
    if sizing.adopted == 0:
        reasons.append("not needed")
    elif sizing.at_bound:
        reasons.append(_BOUNDS[sizing.at_bound])
    if sizing.required is None:
        reasons.append(f"{rule} still fails")
    elif rule:
        reasons.insert(0, rule)
    return "; ".join(reasons) or "the least material in all"


def needs(sizing: Sizing, amounts: Amounts) -> list[tuple[str, str]]:
    """What the rules need, with those that need the same in one row."""
    rows: dict[str, list[str]] = {}
    end = sizing.searched and sizing.searched[sizing.greatest]
    for rule, needed in sizing.by_rule.items():
        if needed is None:
            text = "no value in the range"
        elif needed == end:
            text = f"{amounts.show(needed, sizing.kind)} or {'more' if sizing.greatest else 'less'}"
        else:
            text = amounts.show(needed, sizing.kind)
        rows.setdefault(text, []).append(
            amounts.rule(rule) + (" (governs)" if rule == sizing.governed_by else "")
        )
    return [(", ".join(rules), text) for text, rules in rows.items()]


def remedies(result: Assessment, amounts: Amounts) -> list[str]:
    """The changes of one input that clear every failure."""
    if result.margins is None or result.verdict != "fail":
        return []
    lines = []
    for remedy in result.margins.remedies:
        new, old = (amounts.size(value, remedy.kind) for value in (remedy.value, remedy.stated))
        sentences = [f"{amounts.say(amounts.name(remedy.input))}: {new} in place of {old}."]
        if remedy.follower:
            sentences.append(amounts.say(remedy.follower.note))
        if remedy.outcome:
            sentences.append(cost_text(remedy.outcome, amounts))
        lines.append(" ".join(sentences).strip())
    return lines or ["None was found."]


def options(result: Assessment, amounts: Amounts) -> list[tuple[str, str, str, str, str]]:
    rows = []
    for option in result.margins.options if result.margins else ():
        if option.size is None or option.outcome is None:
            rows.append((amounts.say(option.title), "-", "-", "-", "Clears no failure"))
            continue
        added = _quantities([m for m in option.outcome.added if m.amount > 0], amounts) or "-"
        left = f"Leaves {', '.join(map(amounts.rule, option.left))}" if option.left else "Passes"
        rows.append(
            (
                amounts.say(option.title),
                amounts.size(option.size, LENGTH),
                added,
                _pumping(option.outcome, amounts),
                left,
            )
        )
    return rows
