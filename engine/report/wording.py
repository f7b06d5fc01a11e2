"""The words of a report: each rule, input and quantity by its title, and never by its name in a file."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from ..assessment import Assessment
from ..errors import Key, dotted
from ..formulas.sheet import find_term
from ..parsing.fields import Measure
from ..parsing.keys import declared, inputs
from ..project.addressing import Directory
from ..site.soils import Soil
from ..structures.vocabulary import terms_of
from ..units import LENGTH, in_us_units
from .amounts import QUOTED, Amounts

_NAME = r"[A-Za-z]\w*(?:[._]\w+)+"
_PROPER = re.compile(r"(Terzaghi|Khosla|Bligh|Lane|Darcy|Sellmeijer|Dupuit|van |[A-Z]{2}|.\b)")
_SIGNS = {">": "above", "<": "below", "≥": "at least", "≤": "at most"}
_MOST_NAMED = 4


def capital(text: str) -> str:
    return text if text.startswith("x ") else text[:1].upper() + text[1:]


def small(text: str) -> str:
    return text if _PROPER.match(text) else text[:1].lower() + text[1:]


def _asked_for(found: re.Match[str]) -> str:
    return f"State the { {'k': 'permeability', 'soil': 'class of soil'}.get(found[1], found[1]) } for"


def wording_of(result: Assessment, us: bool) -> "Wording":
    lengths = (i.value for i in inputs(result.project) if i.measure and i.measure.kind == LENGTH and i.stated)
    shown = [in_us_units(x, LENGTH) if us else x for x in lengths if isinstance(x, float) and x == x]
    fine = not us and any(abs(x - round(x, 2)) > 1e-9 and abs(x - round(x, 3)) < 1e-9 for x in shown)
    return Wording(us=us, places=3 if fine else 2, result=result)


@dataclass(frozen=True, kw_only=True)
class Wording(Amounts):
    result: Assessment
    said: list[str] = field(default_factory=list)
    """Every sentence so far, from which the list of references is made."""

    @cached_property
    def _rules(self) -> dict[str, str]:
        """Two that share a title are told apart by their sets."""
        shown = {c.rule.id for case in self.result.cases.values() for c in case.checks.values() if c.relevant}
        rules = self.result.rulebook.rules
        counts = Counter(rule.rule.title for rule in rules if rule.id in shown)
        return {
            rule.id: rule.rule.title
            + (
                f" ({small(rule.rule_set.file.title)})"
                if counts[rule.rule.title] > (rule.id in shown)
                else ""
            )
            for rule in rules
        }

    @cached_property
    def labels(self) -> dict[Key, str]:
        """Of every input that the project has or could have."""
        measures = Directory(self.result.project).measures
        plain = {
            key: m.label if m else capital(str(key[-1]).replace("_", " ")) for key, m in measures.items()
        }
        counts = Counter(plain.values())
        return {
            key: self._label(key, label, counts[label] > 1 or not measures[key])
            for key, label in plain.items()
        }

    def _label(self, key: Key, label: str, shared: bool) -> str:
        holder: object = self.result.project
        owner = ""
        for place, step in enumerate(key[:-1]):
            many = isinstance(holder, tuple | dict)
            holder = holder[step] if isinstance(holder, tuple | dict) else getattr(holder, str(step), None)  # type: ignore[index]
            if many:
                noun = str(key[place - 1]).removesuffix("s").replace("sizing", "bounds of")
                owner = f"{noun} '{getattr(holder, 'name', step)}'" if key[0] != "sizing" else "for sizing"
            elif key[0] == "structure" and place == 1 and shared and str(step) not in label.lower():
                owner = str(step).replace("_", " ")
        worded = (
            owner
            and "'" not in owner
            and label == capital(str(key[-1]).replace("_", " "))
            and key[0] == "structure"
        )
        if worded:
            return capital(f"{owner} {small(label)}")
        return f"{label} ({owner})" if owner else label

    @cached_property
    def _names(self) -> dict[str, str]:
        keys = {dotted(key): label for key, label in self.labels.items()}
        soil = {name: m.label for name, m in declared(Soil) if "." in name and isinstance(m, Measure)}
        return soil | {name.removeprefix("structure."): label for name, label in keys.items()} | keys

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        """What is in quotes comes first, so that the user's own names stay as they are."""
        project = self.result.project
        odd = [name for name in (*self._rules, *self._names) if re.search(r"[- ]", name)]
        own = [
            name
            for name in (*(x.name for x in project.layers), *(x.name for x in project.cases))
            if re.search(r"[_.]", name)
        ]
        kept, known = (
            "|".join(map(re.escape, sorted(names, key=len, reverse=True))) or "(?!)" for names in (own, odd)
        )
        return re.compile(
            rf"{QUOTED}|(?<![\w.])(?:{kept})(?![\w.]\w)|(?<![\w.{{-])(?P<name>{known}|{_NAME})(?![\w}}-])"
        )

    def rule(self, rule_id: str) -> str:
        return self._rules.get(rule_id, rule_id)

    def name(self, key: str) -> str:
        if key.startswith("sizing."):
            return f"Bounds for sizing the {small(self.name(key.removeprefix('sizing.')))}"
        term = find_term(terms_of(type(self.result.project.structure)), key)
        if label := self._names.get(key) or (term and term.label):
            return re.sub(r"(\w)\.([EDC])\b", r"\1, point \2", label)
        return capital(key.replace("_", " ")) if "." not in key or "_" in key else key

    def names(self, keys: list[str]) -> str:
        """Several inputs by their titles, as a list within a sentence."""
        return "; ".join(small(self.name(key)) for key in keys)

    def say(self, text: str) -> str:
        self.said.append(text)
        text = re.sub(r"(State structure\.[\w.]+\.(?: |$))+", self._lacking, text)
        text = re.sub(r"\bState (k|soil|grading\.\w+|[a-z]+_[a-z]+) for", _asked_for, text)
        text = re.sub(r"(backfill\.case is )([abc])\b", lambda found: found[1] + found[2].upper(), text)
        text = re.sub(r"It applies where ([\w.]+) > 0\.", "No load acts to cause this failure.", text)
        text = re.sub(r"\b([a-z][\w.]*) ([<>≥≤]) (-?[\d.]+\d|\d)(?: (?:m|kPa|m/s)\b)?", self._condition, text)

        def named(found: re.Match[str]) -> str:
            if not (name := found["name"]):
                return found[0]
            words = self.rule(name) if name in self._rules else self.name(name)
            opens = re.search(r"(^|[.!?] )$", text[: found.start()])
            if words == name:
                return words
            return capital(words) if opens else small(words)

        return re.sub(r"(?<=\d) deg\b", "°", super().say(self._pattern.sub(named, text)))

    def _condition(self, found: re.Match[str]) -> str:
        """A rule or a table states its conditions in standard units, and often without saying so."""
        term = find_term(terms_of(type(self.result.project.structure)), found[1])
        if not term and found[1] != "clay_content":
            return found[0]
        amount = self.show(float(found[3]), term.kind) if term else f"{float(found[3]):.0%}"
        return f"{found[1]} is {_SIGNS[found[2]]} {amount}"

    def _lacking(self, found: re.Match[str]) -> str:
        keys = re.findall(r"State structure\.([\w.]+)\.", found[0])
        blocks = Counter(key.partition(".")[0] for key in keys)
        names = []
        for key in keys:
            block = key.partition(".")[0]
            if blocks[block] > _MOST_NAMED:
                names.append(f"the dimensions and weights of the {block}")
            else:
                names.append(f"the {small(self.name(key))}")
        space = " " if found[0].endswith(" ") else ""
        return f"Not specified: {'; '.join(dict.fromkeys(names))}.{space}"
