"""The release number, printed on every page of a report."""

VERSION = "1.3.0"
