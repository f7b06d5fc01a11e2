"""What a worker is handed, and the project and result that it makes of that."""

from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from ..pipeline import read_project, run
from ..project.project import Project
from ..project.source import Files
from ..result import Result
from .draft import Text
from .folder import starters
from .following import Followed


class Subject(NamedTuple):
    revision: int
    """It changes with the text, and with any file that the project names."""
    path: Path
    text: Text

    def project(self, files: Followed | None = None) -> Project:
        return read_project(
            self.text.data, str(self.path), files or Files(self.path.parent), self.text.document
        )


def judged(project: Project) -> Result:
    """With no search for remedies, which the page asks for once the verdict is on it."""
    return run(project, margins=False, advise=False)


def warm_up() -> None:
    """Load what the first edit would otherwise wait for."""
    from ..report.fonts import letter_widths

    for module in ("confined", "unconfined"):
        import_module(f"..seepage.{module}", __package__)
    judged(read_project(starters()["base"], "base.yaml", Files(None)))
    letter_widths()
