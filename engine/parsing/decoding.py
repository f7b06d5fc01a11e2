"""From the bytes that an editor or a spreadsheet saved to text."""

import codecs
import re
from typing import NamedTuple

from ..errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARED = re.compile(rb"\A(?:.*\n)?#\s*(?:en)?coding[:=]\s*([\w-]{1,30})")
_CODE_PAGES = re.compile(r"utf-8|cp\d+|iso8859-\d+|mac-\w+|koi8-\w|shift_jis|euc_\w+|gb\w+|big5")


class Decoded(NamedTuple):
    text: str
    """With its byte-order mark, if it had one, so that encoding it again gives the same bytes."""
    encoding: str
    guessed: bool


def decode(data: bytes, file: str, encoding: str | None = None) -> Decoded:
    """Decode by the byte-order mark, the stated code page, or as UTF-8; failing those, as Windows-1252."""
    marked = _unicode_form(data)
    if declared := _DECLARED.match(data):
        encoding = encoding or declared[1].decode()
    stated = marked or (encoding and _code_page(encoding, file))
    for name in [stated] if stated else ["utf-8", "cp1252"]:
        try:
            return Decoded(data.decode(name), name, guessed=not stated and name == "cp1252")
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
    raise refusal(f"this is not text in {stated or 'UTF-8 or Windows-1252'}. Save it as UTF-8.", file, line)


def _unicode_form(data: bytes) -> str | None:
    """By its byte-order mark. UTF-16 with no mark is known by its many zero bytes."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    sample = data[:200]
    if sample.count(0) <= len(sample) / 4:
        return None
    return "utf-16-be" if sample[::2].count(0) > sample[1::2].count(0) else "utf-16-le"


def _code_page(name: str, file: str) -> str:
    try:
        known = codecs.lookup(name).name
    except LookupError:
        known = ""
    if not _CODE_PAGES.fullmatch(known):
        raise refusal(f"'{name}' is not a known code page. Name one such as cp1251, or use UTF-8.", file)
    return known
