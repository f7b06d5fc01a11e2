"""Design-rule checks, sizing and calculation reports for structures that water seeps under.

project = seepcheck.load("wall.yaml")
result = seepcheck.check(project)
seepcheck.write_pdf(result, "wall.pdf")
"""

from .errors import InputError, OutputError
from .pipeline import check, load
from .project.project import Project
from .report.writing import write_html, write_pdf
from .result import Result
from .version import VERSION as __version__

__all__ = [
    "InputError",
    "OutputError",
    "Project",
    "Result",
    "__version__",
    "check",
    "load",
    "write_html",
    "write_pdf",
]
