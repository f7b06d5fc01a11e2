"""All that one run of the workbench holds: its folder, the open draft, the pinned design and the workers."""

import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Self

from ..errors import InputError, Key, OutputError, Problem, refusal
from ..parsing.edits import changes
from . import forms, report_jobs
from .converting import converted
from .draft import Draft, Text, parsed
from .folder import PROJECT_SUFFIXES, Folder, named_files
from .following import Seen, has_changed
from .jobs import Subject, warm_up
from .merging import layout_of
from .opening import Opened, Opener
from .pinning import Pinned
from .requests import Action, Editing
from .view import Choice, view
from .worker import Worker

Json = dict[str, Any]
_GONE = "The project file has been moved or deleted. Press Save to write it again."
_FOLLOWED = "The project file was changed in another program. This page has followed that change."
_UNITS_CHANGED = "Each value has been converted to the new units, so the design is the same."


def _folder_of(file: Path | None) -> Path:
    """The folder to work in, given the file or folder that the command named."""
    if file is None:
        return Path()
    if file.is_dir():
        return file
    return file.parent


class Bench:
    def __init__(self, file: Path | None, trust: list[Path]) -> None:
        if file and not (file.is_dir() or file.parent.is_dir()):
            raise refusal("is in a folder that does not exist. Check the path.", file)
        self.folder = Folder(_folder_of(file))
        self.trust, self.lock = trust, threading.RLock()
        self.workers = {
            "check": Worker(warm_up),
            "remedies": Worker(warm_up),
            "chart": Worker(),
            "report": Worker(),
        }
        self.draft: Draft | None = None
        self.stamp = self.revision = self.layout = self.opened = 0
        """They count changes: of anything shown, of what is checked, of the form's items, and of the project."""
        self.notice: Json | None = None
        self._seen: Seen = {}
        self._judged: tuple[int, Pinned] | None = None
        self._pinned: Pinned | None = None
        self._touched: Key = ()
        """The first input that the last undo or redo changed."""
        self._moved = 0
        """How often another program has moved the form's items."""
        self.opener = Opener(self.folder, partial(self.workers["report"].run, report_jobs.extracted))
        if (
            file
            and not file.is_dir()
            and not self.open(lambda: self.opener.named(self.folder.root / file.name))
        ):
            self.notice = {
                "text": f"{file.name} does not exist yet. Choose a structure or an example to start from."
            }

    def __enter__(self) -> Self:
        self.workers["check"].start()
        return self

    def __exit__(self, *error: object) -> None:
        for worker in self.workers.values():
            worker.close()
        self.look()

    def _changed(self, layout: bool = False, notice: str = "", **offer: str) -> None:
        self.stamp += 1
        self.revision += 1
        if layout:
            self.layout += 1
        if notice:
            self.notice = {"text": notice, **offer}
        self.workers["remedies"].cancel()

    def _open_draft(self) -> Draft:
        if self.draft is None:
            raise refusal("No project is open. Choose one.")
        return self.draft

    def subject(self) -> Subject:
        with self.lock:
            draft = self._open_draft()
            if draft.text.problems:
                raise InputError(draft.text.problems)
            return Subject(self.revision, draft.path, draft.text)

    def state(self) -> Json:
        with self.lock:
            shown: Json = {
                "stamp": self.stamp,
                "revision": self.revision,
                "layout": self.layout,
                "notice": self.notice,
            }
            if (draft := self.draft) is None:
                return shown
            name = forms.form_name(data := draft.text.document.data)
            return shown | {
                "opened": self.opened,
                "file": draft.path.name,
                "new": draft.is_new,
                "touched": self._touched,
                "moved": self._moved,
                "unsaved": draft.unsaved,
                "undo": bool(draft.past),
                "redo": bool(draft.future),
                "form": name and f"{name[0]}/{'us' if name[1] else 'si'}",
                "values": name and forms.values_of(forms.form_of(*name), data),
                "units": list(forms.units_in(data)),
            }

    def look(self, surely: bool = False) -> None:
        """At the disk: take in what has changed there, and keep what is unsaved."""
        with self.lock:
            if (draft := self.draft) is None:
                return
            try:
                before = draft.text.document.data
                if draft.follow(surely):
                    moved = layout_of(before) != layout_of(draft.text.document.data)
                    if moved:
                        self._moved += 1
                    self._changed(moved, _GONE if draft.saved is None else _FOLLOWED)
                    self._offer_set_aside(draft)
                draft.keep()
            except (InputError, OutputError) as error:
                self._changed(notice=str(error))
            if has_changed(self._seen):
                self._seen = {}
                self._changed()

    def _offer_set_aside(self, draft: Draft) -> None:
        if clashes := draft.clashes():
            text = (
                "The project file was changed outside this page. "
                f"That change replaced these unsaved edits of yours: {'; '.join(clashes[:8])}."
            )
            self._changed(notice=text, action="put_back", label="Put mine back")

    def open(self, opening: Callable[[], Opened | None]) -> bool:
        self.look()
        if (opened := opening()) is None:
            return False
        with self.lock:
            self.look()
            (draft, notice), before = opened, self.draft
            if before and before.path == draft.path:  # Its unsaved edits have just been taken over.
                before.drop()
            self.draft, self.notice, self._pinned, self._seen, self._touched = draft, None, None, {}, ()
            self.opened += 1
            self._changed(True, notice)
            if draft.recovered:
                offer = {"action": "discard", "label": "Discard them"} if draft.saved is not None else {}
                self._changed(False, "Changes that were not saved last time have been brought back.", **offer)
            self._offer_set_aside(draft)
        return True

    def edit(self, wanted: Editing) -> None:
        with self.lock:
            if wanted.layout != self.layout:
                raise refusal(
                    "The project file was changed outside this page, so your edit was not applied. "
                    "Check the new values and try again."
                )
            start, notice = self._open_draft().before(wanted.gesture), ""
            edits = wanted.on(start.document.data)
            text = start.edited(edits)
            was = forms.form_name(start.document.data)
            now = forms.form_name(text.document.data)
            if was and now and was[1] != now[1]:
                project = self.subject()._replace(text=start).project
                text = text.edited(converted(forms.form_of(*was), start.document, project, now[1]))
                notice = _UNITS_CHANGED
            self._put(
                text, wanted.gesture, bool(notice) or any(typed.moves_items for typed in wanted.edits), notice
            )

    def _put(self, text: Text, gesture: str = "", layout: bool = True, notice: str = "") -> None:
        draft = self._open_draft()
        stated = named_files(draft.text.document.data)
        for name in named_files(text.document.data) - stated:
            if name not in named_files(parsed(draft.saved or b"", draft.path).document.data):
                self.folder.inside(name.strip(), draft.path.parent)
        if text.data != draft.text.data:
            draft.put(text, gesture)
            if self.notice and "action" not in self.notice and self.notice["text"] != _FOLLOWED:
                self.notice = None
            self._changed(layout, notice)

    def act(self, wanted: Action) -> None:
        with self.lock:
            self.stamp += 1
            if wanted.action == "dismiss":
                if self.draft and self.notice and self.notice.get("action") == "put_back":
                    self.draft.set_aside = []
                self.notice = None
                return
            draft = self._open_draft()
            match wanted.action:
                case "undo" | "redo":
                    before = draft.text.document.data
                    draft.undo(redo=wanted.action == "redo")
                    self._touched = next((edit.key for edit in changes(before, draft.text.document.data)), ())
                    self._changed(True)
                case "save":
                    self._save(draft)
                case "save_as":
                    self._save_as(draft, wanted.name.strip())
                case "discard":
                    self.notice = None
                    self._put(parsed(draft.saved or draft.text.data, draft.path))
                case "put_back":
                    self._put(draft.with_mine_back())
                    self.notice, draft.set_aside = None, []
                case "pin":
                    if not self._judged or self._judged[0] != self.revision:
                        raise refusal("Only a design that has a verdict can be pinned.")
                    self._pinned = self._judged[1]
                case "unpin":
                    self._pinned = None
                case "go_back" if self._pinned:
                    self._put(draft.text.edited(changes(draft.text.document.data, self._pinned.keys)))

    def _save(self, draft: Draft) -> None:
        seen = draft.saved
        self.look(surely=True)
        if draft.saved not in (seen, None):
            raise refusal(
                "Your edits were not saved, because another program has just changed the file. "
                "Check the new values and save again."
            )
        draft.save()
        if not draft.set_aside:
            self.notice = None

    def _save_as(self, draft: Draft, name: str) -> None:
        if not name.lower().endswith(PROJECT_SUFFIXES):
            name += draft.path.suffix or ".yaml"
        path = self.folder.inside(name, draft.path.parent)
        if path.parent != draft.path.parent or name.startswith("."):
            raise refusal("Give only a file name. It must not include a folder or start with a dot.")
        if path == draft.path:
            return self.act(Action(action="save"))
        if not self.folder.is_free(path):
            raise refusal("already exists. Choose another name.", name)
        draft.save_as(path)
        self.notice = None
        self._changed()

    def view(self, choice: Choice) -> Json:
        """It says which revision it is of, so that the page can never take it for a newer one."""
        revision = self.revision
        try:
            subject = self.subject()
            revision = subject.revision
            shown, seen, own = self.workers["check"].run(view, subject, choice, self._pinned)
        except InputError as error:
            shown, seen, own = error, {}, None
        with self.lock:
            if revision == self.revision:
                self._seen, self._judged = seen, own and (revision, own)
            if isinstance(shown, InputError):
                return {
                    "revision": revision,
                    "problems": [self._problem(problem) for problem in shown.problems],
                }
        return {"revision": revision, **shown}

    def _problem(self, problem: Problem) -> Json:
        """One in the project's own file goes to its field. Any other is told in full."""
        own = self.draft is not None and problem.file in ("", str(self.draft.path))
        whole = str(Problem(problem.key, problem.message, Path(problem.file).name, problem.line))
        return {"key": problem.key if own else [], "message": problem.message, "whole": whole}
