"""All that one run of the workbench holds: its folder, the open draft, the pinned design and the workers."""

import threading
from pathlib import Path
from typing import Any, Self

from .. import limits
from ..errors import InputError, OutputError, Problem, dotted, refusal
from ..parsing.edits import Edit, changes
from . import errands, forms
from .draft import Draft, Text, parsed
from .folder import PROJECT_SUFFIXES, Folder, examples, named_files, recovery_of, starters
from .following import Seen, has_changed
from .jobs import Subject, warm_up
from .requests import Action, Editing, Opening
from .view import Choice, Pinned, view
from .worker import Worker

Json = dict[str, Any]
_UNITS_CHANGED = (
    "Each input has been given its unit, so the design is the same. "
    "A bare given value, limit or cost is now read in the new units: check any that you have."
)


class Bench:
    def __init__(self, file: Path | None, trust: list[Path]) -> None:
        if file and not (file.is_dir() or file.parent.is_dir()):
            raise refusal("is in a folder that is not there. Check the path.", file)
        self.folder = Folder(Path() if file is None else file if file.is_dir() else file.parent)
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
        self._wanted: Path | None = None
        """The name that the command gave for a new project."""
        if file and not file.is_dir():
            self._start_with(self.folder.root / file.name)

    def _start_with(self, path: Path) -> None:
        if path.suffix.lower() == ".pdf":
            self._show(Draft(errands.extracted(path, None, self.folder.free_path(f"{path.stem}-inputs"))))
        elif path.exists() or recovery_of(path).exists():
            self._show(Draft(path))
        else:
            self._wanted = path if path.suffix else path.with_suffix(".yaml")
            self.notice = {"text": f"There is no {self._wanted.name} yet. Choose what it is to start as."}

    def __enter__(self) -> Self:
        self.workers["check"].start()
        return self

    def __exit__(self, *error: object) -> None:
        for worker in self.workers.values():
            worker.close()
        self.look()

    def _changed(self, layout: bool = False, notice: str = "", **offer: str) -> None:
        self.stamp, self.revision, self.layout = self.stamp + 1, self.revision + 1, self.layout + layout
        self.notice = {"text": notice, **offer} if notice else self.notice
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
                "new": draft.saved is None,
                "unsaved": draft.unsaved,
                "undo": bool(draft.past),
                "redo": bool(draft.future),
                "pinned": self._pinned is not None,
                "form": name and f"{name[0]}/{'us' if name[1] else 'si'}",
                "values": name and forms.values_of(forms.form_of(*name), data),
            }

    def look(self, surely: bool = False) -> None:
        """At the disk: take in what has changed there, and keep what is unsaved."""
        with self.lock:
            if (draft := self.draft) is None:
                return
            try:
                if draft.follow(surely):
                    self.notice = None
                    gone = "The file has been moved or removed. Save writes it again."
                    self._changed(
                        True,
                        gone
                        if draft.saved is None
                        else "The file was changed in another program, and the page has followed.",
                    )
                    self._offer_set_aside(draft)
                draft.keep()
            except (InputError, OutputError) as error:
                self._changed(notice=str(error))
            if has_changed(self._seen):
                self._seen = {}
                self._changed()

    def _offer_set_aside(self, draft: Draft) -> None:
        if draft.set_aside:
            mine = (
                f"{dotted(e.key).removeprefix('structure.')}{f' = {e.value}' * isinstance(e.value, str)}"
                for e in draft.set_aside[:8]
            )
            text = f"The file was changed in another program. Its values stand in place of yours: {'; '.join(mine)}."
            self._changed(notice=text, action="put_back", label="Put mine back")

    def _show(self, draft: Draft, notice: str = "") -> None:
        with self.lock:
            self.look()
            self.draft, self.notice, self._pinned, self._seen, self._wanted = draft, None, None, {}, None
            self.opened += 1
            self._changed(True, notice)
            if draft.recovered:
                offer = {"action": "discard", "label": "Discard them"} if draft.saved is not None else {}
                self._changed(False, "Changes that were not saved last time have been brought back.", **offer)
            self._offer_set_aside(draft)

    def open(self, wanted: Opening) -> None:
        if wanted.source == "file":
            path = self.folder.inside(wanted.name)
            if path.suffix.lower() == ".pdf":
                return self.open_report(path, None)
            if path.suffix.lower() not in PROJECT_SUFFIXES:
                raise refusal(
                    "is neither a project nor a report. Choose a .yaml, .json or .pdf file.", wanted.name
                )
            self.look()
            return self._show(Draft(path))
        if (data := (starters() if wanted.source == "starter" else examples()).get(wanted.name)) is None:
            raise refusal(f"There is no {wanted.source} of that name.")
        path = (
            self._wanted
            if self._wanted and self.folder.is_free(self._wanted)
            else self.folder.free_path(f"{wanted.name}.yaml")
        )
        self._show(
            Draft(path, data),
            "Every value here is only an example. Put in your own, on each tab."
            * (wanted.source == "starter"),
        )

    def open_copy(self, name: str, data: bytes) -> None:
        """Of a file that was dropped on the page, which does not say where it lies."""
        if b"%PDF-" in data[:1024]:
            return self.open_report(Path(name), data)
        if len(data) > limits.FILE_BYTES or not name.lower().endswith(PROJECT_SUFFIXES):
            raise refusal(f"is not a report, or a project of up to {limits.FILE_BYTES / 1e6:g} MB.", name)
        text = parsed(data, Path(name)).edited([])
        for named in named_files(text.document.data):
            self.folder.inside(named)
        self._show(
            Draft(self.folder.free_path(name), data), f"This is a copy. Save puts it in {self.folder.root}."
        )

    def open_report(self, path: Path, data: bytes | None) -> None:
        folder = self.folder.free_path(f"{path.stem}-inputs")
        project = self.workers["report"].run(errands.extracted, path, data, folder)
        self._show(Draft(project), f"The inputs of {path.name} are now in the folder {folder.name}.")

    def edit(self, wanted: Editing) -> None:
        with self.lock:
            if wanted.layout != self.layout:
                raise refusal(
                    "The project changed just before that, so it was not done. Look, and do it again."
                )
            edits = [*(typed.edit() for typed in wanted.edits), *(wanted.drag.edits() if wanted.drag else ())]
            self._edit(edits, wanted.gesture)

    def _edit(self, edits: list[Edit], gesture: str = "") -> None:
        draft = self._open_draft()
        start, notice = draft.before(gesture), ""
        text = start.edited(edits)
        was, now = (forms.form_name(each.document.data) for each in (start, text))
        if was and now and was[1] != now[1] and len(edits) == 1:
            text = text.edited(forms.with_units_stated(forms.form_of(*was), start.document.data))
            notice = _UNITS_CHANGED
        self._put(text, gesture, any(isinstance(e.key[-1], int) or e.action != "set" for e in edits), notice)

    def _put(self, text: Text, gesture: str = "", layout: bool = True, notice: str = "") -> None:
        draft = self._open_draft()
        stated = named_files(draft.text.document.data)
        for name in named_files(text.document.data) - stated:
            if name not in named_files(parsed(draft.saved or b"", draft.path).document.data):
                self.folder.inside(name.strip(), draft.path.parent)
        if text.data != draft.text.data:
            draft.put(text, gesture)
            self.notice = self.notice if self.notice and "action" in self.notice else None
            self._changed(layout, notice)

    def act(self, wanted: Action) -> None:
        with self.lock:
            self.stamp += 1
            if wanted.action == "dismiss":
                self.notice = None
                return self.draft.set_aside.clear() if self.draft else None
            draft = self._open_draft()
            match wanted.action:
                case "undo" | "redo":
                    draft.undo(redo=wanted.action == "redo")
                    self._changed(True)
                case "save":
                    seen = draft.saved
                    self.look(surely=True)
                    if draft.saved not in (seen, None):
                        raise refusal(
                            "It was not saved: another program has just changed the file. Look, and save again."
                        )
                    draft.save()
                    self.notice = self.notice if draft.set_aside else None
                case "save_as":
                    self._save_as(draft, wanted.name.strip())
                case "discard":
                    self.notice = None
                    self._put(parsed(draft.saved or draft.text.data, draft.path))
                case "put_back":
                    self._edit(draft.set_aside)
                    self.notice, draft.set_aside = None, []
                case "pin":
                    if not self._judged or self._judged[0] != self.revision:
                        raise refusal("Only a design that has a verdict can be pinned.")
                    self._pinned = self._judged[1]
                case "unpin":
                    self._pinned = None
                case "go_back" if self._pinned:
                    self._put(draft.text.edited(changes(draft.text.document.data, self._pinned.keys)))

    def _save_as(self, draft: Draft, name: str) -> None:
        name += "" if name.lower().endswith(PROJECT_SUFFIXES) else draft.path.suffix or ".yaml"
        path = self.folder.inside(name, draft.path.parent)
        if path.parent != draft.path.parent or name.startswith("."):
            raise refusal("Give a name alone, with no folder and no dot at its start.")
        if path == draft.path:
            return self.act(Action(action="save"))
        if not self.folder.is_free(path):
            raise refusal("is there already. Choose another name.", name)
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
