"""Edits in a file's own text."""

import json
import random
import re

import pytest
from seepcheck.errors import InputError
from seepcheck.parsing.decoding import decode
from seepcheck.parsing.document import read_document
from seepcheck.parsing.edits import Edit, applied, changes, found
from seepcheck.parsing.rewriting import rewritten
from support import EXAMPLES, keys

TEXTS = [
    "7",
    "-0.5",
    "8' 6\"",
    "1,5",
    "a: b # c",
    "null",
    "- a",
    "",
    "ễ 壁",
    "[x]",
    "a\u00a0b",
    "*a",
    "1e-5 m/s",
    "a?",
    "-",
]
SAVED = {
    "plain": str.encode,
    "notepad": lambda text: ("\ufeff" + text.replace("\n", "\r\n").rstrip()).encode("utf-16-le"),
    "code page": lambda text: f"# für\n{text}".encode("cp1252"),
    "pasted": lambda text: (
        re.sub(r"(?m)^(  )+", lambda n: "\t" * (len(n[0]) // 2), text).replace(": ", ":\u00a0\u200b").encode()
    ),
    "json": lambda text: json.dumps(keys(text), indent=2, default=str).encode(),
}


def edited(text, *edits):
    data, document = text.encode(), read_document(text.encode(), "a.yaml")
    for edit in edits:
        data, document = rewritten(data, document, edit)
    return data.decode()


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("a:   1  # one\nb: 2\n", Edit(("a",), "3 ft"), "a:   3 ft  # one\nb: 2\n"),
        ("a:  # one\nb: 2\n", Edit(("a",), "3"), "a: 3  # one\nb: 2\n"),
        ("Toe Wall: 1\n", Edit(("toe_wall",), "2"), "Toe Wall: 2\n"),
        ("a:\n  b: 1  # one\n\nc: 2", Edit(("a", "d", "e"), "3"), "a:\n  b: 1  # one\n  d: {e: 3}\n\nc: 2"),
        ("a:\n  b: 1\n  c: 2  # two\n", Edit(("a", "c")), "a:\n  b: 1\n  # removed: two\n"),
        ("a:\n- b: 1\n  c: 2\n", Edit(("a", 1), {"b": "3"}), "a:\n- b: 1\n  c: 2\n- {b: 3}\n"),
        ("a:\n- b: 1\n  c: 2\n", Edit(("a", 0, "b")), "a:\n- \n  c: 2\n"),
        (
            "a:\n  - {b: 1}  # one\n  - {b: 2}\n",
            Edit(("a", 1), action="raise"),
            "a:\n  - {b: 2}\n  - {b: 1}  # one\n",
        ),
        ("a: {b: 1, c: 2}", Edit(("a", "b"), "d, e", "rename"), 'a: {"d, e": 1, c: 2}'),
        ("a: {b: 1, c: 2}", Edit(("a", "b")), "a: {c: 2}"),
        (
            "a:\n  # one\n  - 1\n  # two\n  - 2\n",
            Edit(("a", 1), action="raise"),
            "a:\n  # two\n  - 2\n  # one\n  - 1\n",
        ),
        ("a:\n  # all\n  - 1\n  - 2\n", Edit(("a", 1), action="raise"), "a:\n  # all\n  - 2\n  - 1\n"),
        ("a:\n  # one\n  - 1\n  # two\n  - 2\n", Edit(("a", 0)), "a:\n  # removed: one\n  # two\n  - 2\n"),
        (
            "a: [\n  1,  # one\n  2  # two\n]",
            Edit(("a", 1), action="raise"),
            "a: [\n  2,  # two\n  1  # one\n]",
        ),
        ("a: [\n  1  # one\n]", Edit(("a", 1), "2"), "a: [\n  1,  # one\n  2\n]"),
        ("a: [\n  1,\n  2  # two\n]", Edit(("a", 1)), "a: [\n  1\n  # removed: two\n]"),
        ("a: >\n  long\n\nb: 1\n", Edit(("a",), "short"), "a: short\n\nb: 1\n"),
        ("a: &s {k: 1}\nb: *s\n", Edit(("b", "k"), "2"), "a: &s {k: 1}\nb: {k: 2}\n"),
        ('{"a": 1}', Edit(("b",), "8 ft"), '{"a": 1, "b": "8 ft"}'),
    ],
)
def test_an_edit(before, edit, after):
    assert edited(before, edit) == after


def test_an_edit_that_would_change_another_value_too_is_refused():
    with pytest.raises(InputError, match=r"line 1, a\.k: cannot be rewritten safely"):
        edited("a: &s {k: 1}\nb: *s\n", Edit(("a", "k"), "2"))


def random_edit(rng, document):
    key = rng.choice([key for key in document.places if key])
    value = found(document.data, key)[1]
    if rng.random() < 0.2 and len(document.data) > 2:
        return Edit(key)
    if rng.random() < 0.15 and key[-1]:
        return (
            Edit(key, action="raise")
            if isinstance(key[-1], int)
            else Edit(key, f"new {rng.random()}", "rename")
        )
    new = rng.choice([*TEXTS, {"x": rng.choice(TEXTS)}, [["0", "1"]], {}])
    inner = (len(value),) if isinstance(value, list) else ("added",) if isinstance(value, dict) else ()
    return Edit((*key, *inner) if rng.random() < 0.8 else key, new)


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("name", ["weir", "drop-spillway-stated", "cofferdam-lecture", "dam-zoned"])
@pytest.mark.slow
def test_random_edits_hold_what_was_meant_and_keep_every_comment(name, saved):
    def comments(data):
        return sorted(re.findall(r"# [A-Zf][^\r\n]*", decode(data, "").text.replace(" removed:", "")))

    rng, data = random.Random(name + saved), SAVED[saved]((EXAMPLES / f"{name}.yaml").read_text("utf-8"))
    first = document = read_document(data, "a.yaml")
    kept = comments(data)
    for _ in range(25):
        edit = random_edit(rng, document)
        wanted = applied(document.data, edit)
        data, document = rewritten(data, document, edit)
        assert read_document(data, "a.yaml").data == wanted and comments(data) == kept
    assert saved != "json" or json.loads(data)
    for edit in list(changes(document.data, first.data)):
        data, document = rewritten(data, document, edit)
    assert document.data == first.data
