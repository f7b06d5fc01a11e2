"""The open project: its text as edited, its history, and its file, which another program may change."""

import contextlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from .. import limits
from ..errors import InputError, OutputError, Problem, refusal
from ..files import read_bytes, write_bytes
from ..parsing.document import Document, read_document
from ..parsing.edits import Edit
from ..parsing.rewriting import rewritten
from . import recovery
from .following import state_of
from .merging import carried, described

_HISTORY_BYTES = 20_000_000


class Text(NamedTuple):
    data: bytes
    document: Document
    problems: tuple[Problem, ...] = ()
    """Why it could not be parsed. Its document then holds nothing."""

    def edited(self, edits: Iterable[Edit]) -> "Text":
        if self.problems:
            raise InputError(self.problems)
        data, document = self.data, self.document
        for edit in edits:
            data, document = rewritten(data, document, edit)
        return Text(data, document)


def parsed(data: bytes, path: Path) -> Text:
    try:
        return Text(data, read_document(data, str(path)))
    except InputError as error:
        return Text(data, Document(str(path)), error.problems)


class Draft:
    def __init__(self, path: Path, new: bytes | None = None) -> None:
        """Of the file at `path`, with any changes that were left unsaved; or of a `new` one."""
        self.path, self._state, self._new = path, state_of(path), new
        left = [] if new else recovery.left_for(path)
        self.saved = read_bytes(path, limits.FILE_BYTES) if path.exists() or not (new or left) else None
        """The file, as it was last seen."""
        self.text = parsed(self.saved or new or b"", path)
        self.past: list[bytes] = []
        self.future: list[bytes] = []
        self.set_aside: list[tuple[Text, Text]] = []
        """Unsaved edits that met another program's change of the same inputs: a text without them, and with."""
        self._waiting: list[tuple[Text, Text]] = []
        """Unsaved edits in the same form, for when the file can be read again."""
        self._gesture: tuple[str, Text] | None = None
        self._gone = b""
        """The file, as it was before it was taken away."""
        self._recovery = recovery.Recovery(path)
        self.recovered = self._recover(left)

    @property
    def unsaved(self) -> bool:
        return self.text.data != self.saved or bool(self._waiting)

    def before(self, gesture: str) -> Text:
        """The edits of one gesture, such as a drag, each start from the same text and are undone as one."""
        return self._gesture[1] if gesture and self._gesture and self._gesture[0] == gesture else self.text

    def put(self, text: Text, gesture: str = "") -> None:
        start = self.before(gesture)
        if start is self.text and text.data != start.data:
            self.past.append(start.data)
            self._gesture, self.future = (gesture, start), []
            while sum(map(len, self.past)) > _HISTORY_BYTES:
                del self.past[0]
        elif text.data == start.data and start is not self.text:
            self.past.pop()
            self._gesture = None
        self.text = text

    def undo(self, redo: bool = False) -> None:
        source, target = (self.future, self.past) if redo else (self.past, self.future)
        if source:
            target.append(self.text.data)
            self.text, self._gesture = parsed(source.pop(), self.path), None

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path, limits.FILE_BYTES) if self.path.exists() else None

    def follow(self, surely: bool = False) -> bool:
        """Take in a change that another program made, and say whether there was one."""
        state, self._state = self._state, state_of(self.path)
        if (state == self._state and not surely) or (now := self._on_disk()) == self.saved:
            return False
        if now is None:  # Some editors take the file away for a moment as they save.
            self.saved, self._gone = None, self.saved or b""
            return True
        pairs = [*self._waiting, (parsed(self.saved or self._gone, self.path), self.text)]
        self.saved, self.text, self._waiting = now, parsed(now, self.path), []
        self.past, self.future, self._gesture = [], [], None
        for base, mine in pairs:
            self._carry(base, mine)
        return True

    def _carry(self, base: Text, mine: Text) -> None:
        """The file wins. An unsaved edit stays if the file left that input alone."""
        if mine.problems or base.data == mine.data:
            return
        if self.text.problems:
            self._waiting.append((base, mine))
        elif self.text.data == base.data:
            self.text = mine
        else:
            found = list(carried(base.document.data, mine.document.data, self.text.document.data))
            try:
                self.text = self.text.edited(edit for each in found if not each.clash for edit in each.edits)
                whole = self.text.edited(edit for each in found if each.clash for edit in each.edits)
            except InputError:
                whole = mine
            if whole.data != self.text.data:
                self.set_aside.append((self.text, whole))

    def clashes(self) -> list[str]:
        """What is set aside, in words."""
        pairs = ((without.document.data, whole.document.data) for without, whole in self.set_aside)
        return [words for without, whole in pairs for words in described(without, whole)]

    def with_mine_back(self) -> Text:
        text = self.text
        for without, whole in self.set_aside:
            found = carried(without.document.data, whole.document.data, text.document.data)
            text = text.edited(edit for each in found for edit in each.edits)
        return text

    def save(self) -> None:
        def last_look() -> None:
            if self._on_disk() != self.saved:
                raise refusal(
                    f"{self.path.name} was changed by another program just now, so your edits were not saved. "
                    "Check the new values and save again."
                )

        if self.text.problems:
            raise refusal(
                "Nothing was saved, because the project file has an error and cannot be read. "
                "Correct it in a text editor. Your edits are kept."
            )
        if self.unsaved:
            write_bytes(self.path, self.text.data, last_look)
        self.saved, self._gesture, self._new = self.text.data, None, None
        self.keep()

    def save_as(self, path: Path) -> None:
        def last_look() -> None:
            if path.exists():
                raise refusal("already exists. Choose another name.", path.name)

        write_bytes(path, self.text.edited([]).data, last_look)
        self.drop()
        self.path, self.saved, self._recovery, self._new = path, self.text.data, recovery.Recovery(path), None
        self.text, self._gesture = parsed(self.text.data, path), None

    @property
    def is_new(self) -> bool:
        return self.saved is None and not self._gone

    def keep(self) -> None:
        """Put unsaved changes beside the file, where the next start finds them."""
        pairs = {f"aside {n}": (was.data, now.data) for n, (was, now) in enumerate(self.set_aside)}
        pairs |= {f"waiting {n}": (was.data, now.data) for n, (was, now) in enumerate(self._waiting)}
        if self.text.data not in (self.saved, self._new):
            pairs["edited"] = self.saved or self._gone, self.text.data
        self._recovery.keep(pairs)

    def drop(self) -> None:
        self._recovery.keep({})

    def _recover(self, left: list[Path]) -> bool:
        taken = {path: kept for path in left if (kept := recovery.read(path))}
        for kept in taken.values():
            for name, (before, after) in kept.items():
                base = parsed(before, self.path)
                mine = parsed(after, self.path)
                if name.startswith("aside"):
                    self.set_aside.append((base, mine))
                elif self.saved is None and not self.text.data:
                    self.text = mine
                else:
                    self._carry(base, mine)
        with contextlib.suppress(OutputError, OSError):
            self.keep()
            for path in taken:
                path.unlink()
        return bool(taken) and self.unsaved
