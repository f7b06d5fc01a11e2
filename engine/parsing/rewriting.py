"""Making an edit in a file's own text, so that its comments, order, spelling and encoding stay as they were."""

import json
import re
from typing import Any

from .. import limits
from ..errors import InputError, Key, Problem
from .decoding import decode
from .document import INVISIBLE, LINE_END, Document, Span, read_document
from .edits import Edit, applied, found

_PLAIN = re.compile(r"""(?!null$)(?:[\w(+.]|-\S)(?:[\w .%/()+^°'"×·−\\-]*\S)?(?<![:,\[\]{}#])""")
_BARE_IN_JSON = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false", re.ASCII)
_UNSAFE = "cannot be rewritten safely, because an alias shares it or its layout is unusual. Change it in a text editor."
_REMOVED = "# removed:"
Splice = tuple[int, int, str]


def rewritten(data: bytes, document: Document, edit: Edit) -> tuple[bytes, Document]:
    """The new file is read back, and must hold just what was meant. Raises `InputError`."""

    def refused(message: str) -> InputError:
        return InputError(document.locate([Problem(edit.key, message)]))

    key, old = found(document.data, edit.key)
    edit = edit._replace(key=key)
    if edit.action == "set" and edit.value == old and (old is not None or key not in document.places):
        return data, document
    try:
        wanted = applied(document.data, edit)
    except ValueError as error:
        raise refused(str(error)) from None
    text, encoding, _ = decode(data, document.name)
    try:
        new = _Writer(text, encoding, document).edited(edit, wanted).encode(encoding)
        if len(new) > limits.FILE_BYTES:
            raise refused(
                f"would take the file past the limit of {limits.FILE_BYTES / 1e6:g} MB. Shorten it."
            )
    except (KeyError, UnicodeError):
        raise refused(_UNSAFE) from None
    try:
        read = read_document(new, document.name)
    except InputError:
        raise refused(_UNSAFE) from None
    if read.data != wanted or len(read.problems) > len(document.problems):
        raise refused(_UNSAFE)
    return new, read


class _Writer:
    def __init__(self, original: str, encoding: str, document: Document) -> None:
        self.original = original
        self.encoding = encoding
        self.places = document.places
        self.text = document.text
        self.is_json = self.places[()].form == "brackets"
        self.line_end = ending[0] if (ending := LINE_END.search(original)) else "\n"
        self.line_starts = [0, *(ending.end() for ending in LINE_END.finditer(original))]

    def edited(self, edit: Edit, wanted: object) -> str:
        text = self.original
        for start, end, new in sorted(self._splices(edit, wanted), reverse=True):
            text = text[: self._origin(start)] + LINE_END.sub(self.line_end, new) + text[self._origin(end) :]
        return text

    def _origin(self, offset: int) -> int:
        """The same place in the file itself. Only its indentation and what is invisible differ in length."""
        start = self.line_starts[self.text.count("\n", 0, offset)]
        if offset == self._line_start(offset):
            after_mark = start == 0 and self.original.startswith("\ufeff")
            return 1 if after_mark else start
        ending = LINE_END.search(self.original, start)
        place = ending.start() if ending else len(self.original)
        left = self._line_end(offset) - offset
        while left and place > start:
            place -= 1
            if not INVISIBLE.match(self.original[place]):
                left -= 1
        return place

    def _line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def _line_end(self, offset: int) -> int:
        end = self.text.find("\n", offset)
        return len(self.text) if end < 0 else end

    def _between(self, start: int, end: int) -> str:
        return self.original[self._origin(start) : self._origin(end)]

    def _indent(self, offset: int) -> str:
        return re.sub(r"\S", " ", INVISIBLE.sub("", self._between(self._line_start(offset), offset)))

    def _children(self, key: Key) -> list[Span]:
        return sorted(place for own, place in self.places.items() if own and own[:-1] == key)

    def _dash(self, item: Span) -> int:
        return self.text.rfind("-", 0, item.start)

    def _splices(self, edit: Edit, wanted: object) -> list[Splice]:
        key, places = edit.key, self.places
        if edit.action == "rename":
            return [(places[key].key_start, places[key].key_end, self._word(edit.value, bare=False))]
        if edit.action == "raise":
            return self._swap(places[*key[:-1], int(key[-1]) - 1], places[key], places[key[:-1]])
        if edit.value is None and key in places:
            return self._removal(key, wanted)
        while key not in places:
            key = key[:-1]
        if key == edit.key or places[key].form == "value" or edit.value is None:
            return self._replacement(key, found(wanted, key)[1])
        step = edit.key[len(key)]
        return [self._addition(key, step, found(wanted, (*key, step))[1])]

    def _alone(self, place: Span) -> tuple[int, int] | None:
        """If an entry has its lines to itself: where its comma ends, and where the last of them does."""
        before = self.text[self._line_start(place.key_start) : place.key_start]
        rest = re.compile(r"( *,)? *(#.*)?$", re.M).match(self.text, place.end)
        return (max(rest.end(1), place.end), rest.end()) if rest and before.strip() in ("", "-") else None

    def _above(self, item: Span) -> tuple[int, int]:
        """The lines of comment just over an item."""
        start = end = self._line_start(item.start)
        while start and self.text[self._line_start(start - 1) : start].lstrip(" ").startswith("#"):
            start = self._line_start(start - 1)
        return start, end

    def _swap(self, first: Span, second: Span, holder: Span) -> list[Splice]:
        """Each item takes its comments along. One over the first alone may be the whole list's, and stays."""
        pairs = [((first.start, first.end), (second.start, second.end))]
        if (ends := self._alone(first)) and (others := self._alone(second)):
            pairs.append((ends, others))
            above = self._above(first), self._above(second)
            lines_before = self.text.count("\n", holder.start, first.start)
            heads_the_list = lines_before <= self.text.count("\n", *above[0]) + 1
            second_has_comment = above[1][0] < above[1][1]
            if second_has_comment or not heads_the_list:
                pairs.append(above)
        splices = []
        for upper, lower in pairs:
            splices.append((*upper, self._between(*lower)))
            splices.append((*lower, self._between(*upper)))
        return splices

    def _replacement(self, key: Key, value: object) -> list[Splice]:
        place, written = self.places[key], self._inline(value)
        if place.form == "lines" and place.key_end > place.key_start:
            opening = self.text.index(":", place.key_end) + 1
            return [(opening, self._line_end(place.end), f" {written}{self._comments(key, opening)}")]
        if place.start == place.end:  # An empty value has no space after its colon yet.
            written = f" {written}"
        return [(place.start, place.end, written)]

    def _addition(self, parent: Key, step: str | int, value: Any) -> Splice:
        """A new last entry of a list or a mapping, written as the others are."""
        holder, children = self.places[parent], self._children(parent)
        name = "" if isinstance(step, int) else f"{self._word(step, bare=False)}: "
        if holder.form == "brackets":
            return self._addition_in_brackets(holder, children, name + self._inline(value))
        indent = self._indent(children[0].key_start if name else self._dash(children[0]))
        if not parent and value and isinstance(value, dict | list) and not _is_words(value):
            entry = name.strip() + self._block(value, indent)
        else:
            entry = (name or "- ") + self._inline(value)
        at = self._line_end(holder.end)
        return at, at, f"\n{indent}{entry}"

    def _addition_in_brackets(self, holder: Span, children: list[Span], entry: str) -> Splice:
        if not children:
            return holder.end - 1, holder.end - 1, entry
        last = children[-1]
        ends = self._alone(last)
        if not ends:
            return last.end, last.end, f", {entry}"
        start, end = ends
        lines = f"{self._between(start, end)}\n{self._indent(last.key_start)}{entry}"
        has_trailing_comma = start > last.end
        if has_trailing_comma:
            return start, end, f"{lines},"
        return start, end, f",{lines}"

    def _block(self, value: dict[str, Any] | list[Any], indent: str) -> str:
        """Each entry on a line of its own, indented one level more than `indent`."""
        deeper = indent + ("\t" if "\n\t" in self.original else "  ")
        if isinstance(value, dict):
            lines = [f"{self._word(name, bare=False)}: {self._inline(item)}" for name, item in value.items()]
        else:
            lines = [f"- {self._inline(item)}" for item in value]
        return "".join(f"\n{deeper}{line}" for line in lines)

    def _removal(self, key: Key, wanted: object) -> list[Splice]:
        place, siblings = self.places[key], self._children(key[:-1])
        index = siblings.index(place)
        if len(siblings) == 1:
            return self._replacement(key[:-1], found(wanted, key[:-1])[1])
        bracketed = self.places[key[:-1]].form == "brackets"
        if bracketed and not self._alone(place):
            span = (siblings[index - 1].end, place.end) if index else (place.key_start, siblings[1].key_start)
            return [(*span, "")]
        start = self._dash(place) if isinstance(key[-1], int) and not bracketed else place.key_start
        end, kept = self._line_end(place.end), self._comments(key, start)
        if self.text[self._line_start(start) : start].strip():  # It shares its line with a dash.
            return [(start, end, kept.strip())]
        if self._line_start(start) == 0:
            if not kept:  # The file's first line takes its line end with it.
                end = min(end + 1, len(self.text))
            return [(start, end, kept.strip())]
        splices = [(self._line_start(start) - 1, end, kept)]
        if bracketed and place is siblings[-1] and "," not in self.text[place.end : end].partition("#")[0]:
            comma = self.text.index(",", siblings[-2].end)
            splices.append((comma, comma + 1, ""))
        if isinstance(key[-1], int) and any(low < high for low, high in map(self._above, siblings[1:])):
            marks = re.compile("^ *#", re.M).finditer(self.text, *self._above(place))
            splices += [(mark.end() - 1, mark.end(), _REMOVED) for mark in marks]
        return splices

    def _comments(self, key: Key, start: int) -> str:
        """Those within an entry that is to go, each on a line of its own, and marked so that none misleads."""
        end, text = self._line_end(self.places[key].end), list(self.text)
        for own, place in self.places.items():
            if own[: len(key)] == key:
                spans = [(place.key_start, place.key_end)]
                if place.form == "value":
                    spans.append((place.start, place.end))
                for low, high in spans:
                    text[low:high] = " " * (high - low)
        indent = re.sub(r"\S.*", "", self._between(self._line_start(start), self._line_end(start)))
        comments = re.compile("#.*").finditer("".join(text), start, end)
        return "".join(
            f"\n{indent}{_REMOVED}{self._between(comment.start() + 1, comment.end())}" for comment in comments
        )

    def _inline(self, value: object) -> str:
        if isinstance(value, dict):
            entries = (
                f"{self._word(name, bare=False)}: {self._inline(item)}" for name, item in value.items()
            )
            return f"{{{', '.join(entries)}}}"
        if isinstance(value, list):
            return f"[{', '.join(map(self._inline, value))}]"
        return "null" if value is None else self._word(str(value))

    def _word(self, text: str, bare: bool = True) -> str:
        """Quoted only where it must be. What the file's code page lacks is escaped."""

        def fits(part: str) -> bool:
            return part.isprintable() and part.encode(self.encoding, "ignore").decode(self.encoding) == part

        if self.is_json:
            plain = bare and _BARE_IN_JSON.fullmatch(text) is not None
        else:
            plain = _PLAIN.fullmatch(text) is not None
        if plain and fits(text):
            return text
        return '"' + "".join(json.dumps(c, ensure_ascii=not fits(c))[1:-1] for c in text) + '"'


def _is_words(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)
