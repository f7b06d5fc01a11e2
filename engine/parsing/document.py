"""From YAML or JSON text to plain lists, mappings and strings, with the place of every value.

Every scalar stays a string: the field that receives it decides what `no`, `010` or `1,5` means.
"""

import contextlib
import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from .. import limits
from ..errors import InputError, Key, Problem, refusal
from .decoding import decode
from .spelling import slug, spelt

_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000\t]")
INVISIBLE = re.compile("[\ufeff\u200b\u2060\x1a]")
_FREE_TEXT = ("title", "name", "reference", "company", "reason", "description", "revision", "source")
_SYNTAX = (
    (
        "flow|','",
        "a bracket or a brace is not closed, or a comma is missing inside one. Check them from here on.",
    ),
    (
        "quoted|escape",
        "a quotation mark is not closed, or there is a backslash inside double quotes. Use single quotes.",
    ),
    ("simple key", "this line has no colon after its key, or no space after the colon. Add it."),
    (
        "mapping values|mapping keys",
        "this line has a colon where no key is expected. Check its indentation, and the colon on the line "
        "above. Also put text that holds ': ' in quotes.",
    ),
    (
        "block|sequence entries|document start",
        "this line is not in line with the others of its block. Check its indentation, its dash and its brackets.",
    ),
    (
        "",
        "this line has a character that is not allowed here. Put text with symbols in quotes, or retype the line.",
    ),
)
LINE_END = re.compile(r"\r\n|\r|\n")


class Span(NamedTuple):
    """Where an entry is written, as offsets into `Document.text`. An item of a list has no key."""

    key_start: int
    key_end: int
    start: int
    end: int
    form: Literal["value", "brackets", "lines"]


@dataclass
class Document:
    name: str
    data: object = None
    lines: dict[Key, int] = field(default_factory=dict)
    places: dict[Key, Span] = field(default_factory=dict)
    """By the keys as they are spelt in the file."""
    text: str = ""
    """As the parser saw it: with plain spaces and line ends, and nothing invisible."""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """Give each problem this file's name, and the line of its key or of the nearest key above it."""
        found = [p if p.file else replace(p, file=self.name, line=self._line(p.key)) for p in problems]
        return sorted(found, key=lambda problem: (problem.file != self.name, problem.line or 0))

    def _line(self, key: Key) -> int | None:
        key = spelt(key)
        while key and key not in self.lines:
            key = key[:-1]
        return self.lines.get(key, 1 if self.lines else None)


def read_document(data: bytes, name: str) -> Document:
    decoded = decode(data, name)
    document = _untabbed(LINE_END.split(INVISIBLE.sub("", decoded.text)), name)
    if not isinstance(document.data, dict):
        raise refusal("has no keys. It should have lines such as 'format: 1'.", name, 1)
    if decoded.guessed:
        message = (
            "The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8 "
            "or name its code page on the first line: '# encoding: cp1251'."
        )
        document.warnings.append(Problem((), message))
    return document


def read_shipped(data: bytes, name: str) -> Document:
    """One of seepcheck's own files. The compiled parser is far quicker, but words its complaints less well."""
    document = Document(name)
    _Builder(document, data.decode().splitlines(), pure=False).build()
    return document


def _untabbed(lines: list[str], name: str) -> Document:
    """Where tabs and spaces both indent, every usual width of a tab that makes sense must mean the same."""
    content = [(n, line) for n, line in enumerate(lines, 1) if line.strip() and line.strip()[0] != "#"]
    tabbed = [number for number, line in content if "\t" in line[: len(line) - len(line.lstrip())]]
    if not tabbed or not any(line[0] == " " for _, line in content):
        return _parsed(lines, 2, name)
    readings = []
    for width in (2, 4, 8):
        with contextlib.suppress(InputError):
            readings.append(_parsed(lines, width, name))
    if not readings or any(reading.data != readings[0].data for reading in readings):
        message = "is indented with a tab, and other lines with spaces, so its level is unclear. Use spaces."
        raise refusal(message, name, tabbed[0])
    return readings[0]


def _parsed(lines: list[str], tab_width: int, name: str) -> Document:
    indented = (re.sub(r"^[ \t]+", lambda found: found[0].expandtabs(tab_width), line) for line in lines)
    document, lines = Document(name), [_ODD_SPACES.sub(" ", line) for line in indented]
    try:
        with warnings.catch_warnings(action="ignore"):
            _Builder(document, lines).build()
    except InputError:
        raise
    except (YAMLError, AssertionError, OverflowError, ValueError) as error:
        raise _syntax_error(error, lines, name) from None
    return document


def _syntax_error(error: Exception, lines: list[str], name: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    context = getattr(error, "context_mark", None)
    if context and re.search("flow|quoted|simple key", getattr(error, "context", "")):
        mark = context
    line = mark.line + 1 if mark else "\n".join(lines).count("\n", 0, getattr(error, "position", 0)) + 1
    said = f"{getattr(error, 'context', '')} {getattr(error, 'problem', '')}"
    return refusal(next(advice for words, advice in _SYNTAX if re.search(words, said)), name, line)


class _Builder:
    """Builds the data from parser events, counting as it goes, so that a limit stops it early."""

    def __init__(self, document: Document, lines: list[str], pure: bool = True) -> None:
        self.document, self.lines = document, lines
        document.text = "\n".join(lines)
        self.events: Iterator[events.Event] = YAML(typ="safe", pure=pure).parse(document.text)
        self.anchors: dict[str, tuple[object, int]] = {}
        self.values = self.aliases = self.end = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, events.NodeEvent):
                data = self.node(event, ())
                if self.document.data is None:
                    self.document.data = data
                elif data is not None:
                    raise self.refuse(
                        event, "a second project starts here, after '---'. Give each its own file."
                    )

    def refuse(self, event: events.Event, message: str) -> InputError:
        return refusal(message, self.document.name, event.start_mark.line + 1)

    def count(self, event: events.Event, values: int) -> None:
        self.values += values
        if self.values > limits.VALUES:
            raise self.refuse(event, f"the file has more than the limit of {limits.VALUES} values. Split it.")

    def node(self, event: events.Event, key: Key, name: events.Event | None = None) -> object:
        start = event.start_mark.index
        key_start, key_end = (name.start_mark.index, name.end_mark.index) if name else (start, start)
        value = self.value(event, key)
        if not isinstance(event, events.CollectionStartEvent):
            self.end = start + len(self.document.text[start : event.end_mark.index].rstrip())
            if name and self.end == start:  # An empty value stands just past its colon.
                start = self.end = self.document.text.find(":", key_end, start + 1) + 1 or key_end
            self.document.places[key] = Span(key_start, key_end, start, self.end, "value")
        else:
            self.document.places[key] = Span(
                key_start, key_end, start, self.end, "brackets" if event.flow_style else "lines"
            )
        return value

    def close(self, event: events.Event) -> None:
        """What is written in lines ends with its last value, and what is in brackets with its bracket."""
        if event.end_mark.index > event.start_mark.index:
            self.end = event.end_mark.index

    def value(self, event: events.Event, key: Key) -> object:
        if len(key) > limits.NESTING:
            raise self.refuse(event, f"nesting is deeper than the limit of {limits.NESTING}. Flatten it.")
        if isinstance(event, events.AliasEvent):
            return self.alias(event)
        assert isinstance(event, events.ScalarEvent | events.CollectionStartEvent)
        if event.tag:
            raise self.refuse(event, "text that starts with '!' must be in quotes. Add them.")
        before = self.values
        self.count(event, 1)
        value: object
        if isinstance(event, events.ScalarEvent):
            value = self.scalar(event, key)
        elif isinstance(event, events.SequenceStartEvent):
            value = self.sequence(key)
        else:
            value = self.mapping(key)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before
        return value

    def alias(self, event: events.AliasEvent) -> object:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise self.refuse(
                event,
                f"the file has more than the limit of {limits.ALIASES} aliases. Write the values in full.",
            )
        if event.anchor not in self.anchors:
            raise self.refuse(
                event,
                f"*{event.anchor} refers to &{event.anchor}, which is not above it. If it is text, put it in quotes.",
            )
        value, size = self.anchors[event.anchor]
        self.count(event, size)
        return value

    def scalar(self, event: events.ScalarEvent, key: Key) -> str | None:
        if not event.style and key and slug(str(key[-1])) in _FREE_TEXT:
            self.warn_of_hash(event, key)
        if not event.style and event.value in ("", "~", "null"):
            return None
        return _joined(event.value)

    def warn_of_hash(self, event: events.ScalarEvent, key: Key) -> None:
        """A comment is usually set well apart, and has a space after its mark."""
        rest = self.lines[min(event.end_mark.line, len(self.lines) - 1)][event.end_mark.column :]
        close = r"| # " if len(key) == 1 else ""
        if re.match(rf" *#( ?\d|[^ #]){close}", rest):
            message = (
                f"The {key[-1]} on line {event.end_mark.line + 1} ends before '{rest.strip()[:40]}', since # starts "
                "a comment. If that is part of it, put the whole text in quotes."
            )
            self.document.warnings.append(Problem(key, message))

    def sequence(self, key: Key) -> list[object]:
        items: list[object] = []
        while not isinstance(event := next(self.events), events.SequenceEndEvent):
            self.document.lines[spelt((*key, len(items)))] = event.start_mark.line + 1
            items.append(self.node(event, (*key, len(items))))
        self.close(event)
        return items

    def mapping(self, key: Key) -> dict[str, object]:
        items: dict[str, object] = {}
        while not isinstance(event := next(self.events), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise self.refuse(event, "a key must be plain text. Check the brackets on this line.")
            name, line = _joined(event.value).strip(), event.start_mark.line + 1
            if name in items:
                first = self.document.lines[spelt((*key, name))]
                message = f"is repeated: it is also on line {first}. {_repeat_advice(key, name, items[name])}"
                self.document.problems.append(Problem((*key, name), message, self.document.name, line))
            self.document.lines[spelt((*key, name))] = line
            items[name] = self.node(next(self.events), (*key, name), event)
        self.close(event)
        if isinstance(merged := items.get("<<"), dict):
            del items["<<"]
            return {**merged, **items}
        return items


def _repeat_advice(key: Key, name: str, first: object) -> str:
    """Never to delete one: it may be a whole load case."""
    if slug(name) == "name" or (key and isinstance(key[-1], int)):
        return "If another item starts here, put a dash ('- ') before its first key, in line with the others."
    if isinstance(first, list | dict):
        return "Move what is under it to the first one. If they are two different things, give each its own name."
    return (
        "Check the indentation. Only one value can be used: find out which is right, and keep only that one."
    )


def _joined(text: str) -> str:
    """JSON escapes some characters as two halves, which the YAML parser leaves apart."""
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
