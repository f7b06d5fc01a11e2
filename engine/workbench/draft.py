"""The open project: its text as edited, its history, and its file, which another program may change."""

import base64
import contextlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from .. import limits
from ..errors import InputError, Key, OutputError, Problem, refusal
from ..files import read_bytes, write_bytes
from ..parsing.document import Document, read_document
from ..parsing.edits import Edit, changes, found
from ..parsing.rewriting import rewritten
from .folder import recovery_of
from .following import state_of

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
        self.path, self._state = path, state_of(path)
        self.saved = (
            read_bytes(path, limits.FILE_BYTES)
            if path.exists() or not (new or recovery_of(path).exists())
            else None
        )
        """The file, as it was last seen."""
        self.text = parsed(self.saved or new or b"", path)
        self.past: list[bytes] = []
        self.future: list[bytes] = []
        self.set_aside: list[Edit] = []
        """Unsaved edits that met another program's change of the same inputs."""
        self._gesture: tuple[str, Text] | None = None
        self._unmerged: tuple[Text, Text] | None = None
        self._kept = self.text.data
        self.recovered = new is None and self._recover()

    @property
    def unsaved(self) -> bool:
        return self.text.data != self.saved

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
            self._unmerged = self._unmerged or (parsed(self.saved or b"", self.path), self.text)
            self.saved = None
        else:
            self._merge(parsed(self.saved or b"", self.path), self.text, now)
        return True

    def _merge(self, base: Text, mine: Text, now: bytes) -> None:
        """The file wins. An unsaved edit stays if the file left that input alone."""
        if self._unmerged:
            base, mine = self._unmerged[0], self._unmerged[1] if mine.problems else mine
        self.saved, self.text = now, parsed(now, self.path)
        self.past, self.future, self._gesture, self._unmerged = [], [], None, None
        if self.text.problems:
            self._unmerged = base, mine
            return
        theirs = self.text.document.data
        for edit in () if mine.problems else changes(base.document.data or {}, mine.document.data):
            with contextlib.suppress(InputError):
                if found(theirs, edit.key)[1] == edit.value:
                    continue
                if _is_untouched(base.document.data, theirs, edit.key):
                    self.text = self.text.edited([edit])
                    continue
            self.set_aside.append(edit)

    def save(self) -> None:
        def last_look() -> None:
            if self._on_disk() != self.saved:
                raise refusal(
                    "was changed by another program just now, and is left so. Look, and save again.",
                    self.path.name,
                )

        if self.unsaved:
            write_bytes(self.path, self.text.data, last_look)
        self.saved, self._gesture, self._unmerged = self.text.data, None, None
        self.keep()

    def save_as(self, path: Path) -> None:
        def last_look() -> None:
            if path.exists():
                raise refusal("is there already. Choose another name.", path.name)

        write_bytes(path, self.text.data, last_look)
        recovery_of(self.path).unlink(missing_ok=True)
        self.path, self.saved, self._kept, self._unmerged = path, self.text.data, self.text.data, None
        self.text, self._gesture = parsed(self.text.data, path), None

    def keep(self) -> None:
        """Put unsaved changes beside the file, where the next start finds them."""
        base, mine = (
            (each.data for each in self._unmerged)
            if self._unmerged and self.text.problems
            else (self.saved, self.text.data)
        )
        recovery = recovery_of(self.path)
        if mine == base:
            with contextlib.suppress(OSError):
                recovery.unlink(missing_ok=True)
        elif mine != self._kept:
            self._kept = mine
            if recovery.is_symlink():
                raise OutputError(f"{recovery} is a link. Remove it.")
            texts = {"saved": base or b"", "edited": mine}
            write_bytes(
                recovery,
                json.dumps({name: base64.b64encode(x).decode() for name, x in texts.items()}).encode(),
            )
        self._kept = mine

    def _recover(self) -> bool:
        recovery = recovery_of(self.path)
        try:
            kept = json.loads(b"" if recovery.is_symlink() else read_bytes(recovery, 3 * limits.FILE_BYTES))
            base, mine = (parsed(base64.b64decode(kept[name]), self.path) for name in ("saved", "edited"))
        except (ValueError, KeyError, TypeError):
            return False
        if self.saved in (None, base.data):
            self.text = mine
        else:
            self._merge(base, mine, self.saved or b"")
        self._kept = mine.data
        return self.unsaved


def _is_untouched(base: object, theirs: object, key: Key) -> bool:
    """Whether a key has the value that it had, in blocks that are still there and lists in the same order."""

    def shape(data: object, end: int) -> object:
        held = found(data, key[:end])[1]
        return [found(item, ("name",))[1] for item in held] if isinstance(held, list) else type(held)

    same = found(base, key)[1] == found(theirs, key)[1]
    return same and all(shape(base, end) == shape(theirs, end) for end in range(len(key)))
