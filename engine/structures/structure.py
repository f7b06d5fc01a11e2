"""What every structure type provides. None of it is physics: that is in the engine, which sees only the section."""

from collections.abc import Iterator
from typing import ClassVar

from ..analysis.analysis import Analysis
from ..analysis.vocabulary import Vocabulary
from ..case_sheet import CaseSheet
from ..errors import Problem
from ..figures import Area, Figure, Stroke, Window
from ..mechanics.bodies.stability import Loads
from ..parsing.fields import Model
from ..section.section import Section
from ..site.cases import Case
from ..site.ground import Ground
from ..site.site import Site
from ..site.soils import Layer


class Superstructure:
    """What a type has that is not in its section, such as a spillway's notch and sidewalls. Most have nothing."""

    def loads(self, sheet: CaseSheet) -> Loads | None:
        return None

    def add_quantities(self, analysis: Analysis) -> None:
        return

    def warnings(self, analysis: Analysis) -> list[str]:
        return []

    def shapes(self, analysis: Analysis) -> list[Area | Stroke]:
        """Its concrete, for the drawing of the free body."""
        return []

    def details(self, analysis: Analysis) -> list[Figure]:
        """Drawings to build from, which go with the bill of quantities."""
        return []


class Structure(Model):
    TITLE: ClassVar[str]
    VOCABULARY: ClassVar[Vocabulary]
    """That of the parts which its sections have."""
    USES: ClassVar[frozenset[str]]
    """The optional keys of a project and of its cases that this type reads. Any other is refused."""

    type: str

    def ground(self, layers: tuple[Layer, ...]) -> Ground:
        """The layers, placed under the level from which the first one's thickness counts."""
        return Ground(layers, 0.0)

    def load_cases(self, site: Site) -> tuple[Case, ...]:
        return site.cases

    def problems(self, site: Site) -> Iterator[Problem]:
        """Whatever makes the geometry impossible. An `auto` is NaN here, and so breaks no condition."""
        raise NotImplementedError

    def section(self, site: Site, case: Case) -> Section:
        raise NotImplementedError

    def superstructure(self) -> Superstructure:
        return Superstructure()

    def optional(self) -> tuple[str, ...]:
        """Patterns of the inputs that count only if something asks the sheet for them."""
        raise NotImplementedError

    def assumptions(self, site: Site) -> list[str]:
        raise NotImplementedError

    def drawings(self, analysis: Analysis, window: Window | None) -> list[Figure]:
        """Its dimensioned section, and any other figures of its own. A `window` replaces the one that fits it."""
        raise NotImplementedError
