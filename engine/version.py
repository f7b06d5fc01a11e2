"""The release number, printed on every page of a report."""

VERSION = "1.4.0"
