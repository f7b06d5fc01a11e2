"""One spelling for each key and word, whatever its letter case and spacing."""

import re
import unicodedata
from functools import lru_cache

from ..errors import Key


@lru_cache(maxsize=4096)
def slug(word: str) -> str:
    """A key or a word in its one spelling: `Toe wall-depth` is `toe_wall_depth`."""
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFKC", word).strip().lower())


def spelt(key: Key) -> Key:
    return tuple(slug(part) if isinstance(part, str) else part for part in key)
