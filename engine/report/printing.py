"""What either way of making a PDF is handed, and what it gives back."""

import datetime
from typing import NamedTuple

PRINTER_KEY = "PrintedBy"
"""The document property that says what laid the pages out. Saved in every report."""


class Attachment(NamedTuple):
    name: str
    data: bytes
    description: str
    relationship: str


class Archive(NamedTuple):
    """What makes a PDF a PDF/A-3b."""

    attachments: list[Attachment]
    date: datetime.datetime
    identifier: bytes


class Printed(NamedTuple):
    data: bytes
    missing: str = ""
    """Letters that no font has, and that are printed as boxes."""
