"""The result of a check, as a program sees it."""

from .assessment import Assessment
from .report.json_result import Json, as_dict


class Result(Assessment):
    """`title`, `verdict` and `to_dict()` are public; the other fields serve the reports."""

    def to_dict(self) -> Json:
        """What `seepcheck check --json` prints. Always in SI units."""
        return as_dict(self)

    def __repr__(self) -> str:
        return f"<Result of {self.title!r}: {self.verdict}>"

    def _repr_html_(self) -> str:
        from .report.html import notebook_html

        return notebook_html(self)
