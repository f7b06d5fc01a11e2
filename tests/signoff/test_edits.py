"""No visible edit verifies, however it is made."""

import random

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    ContentStream,
    DictionaryObject,
    FloatObject,
    NameObject,
    StreamObject,
)
from reports import rewritten, state
from seepcheck import limits
from support import DEEP_WALL, write


def redrawn(path, index, edit):
    def change(writer):
        stream = ContentStream(writer.pages[index].get_contents(), writer)
        edit(stream.operations)
        stream.operations = stream.operations
        writer.pages[index].replace_contents(stream)

    rewritten(path, change)


def texts(operations):
    """The places of the operations that draw four letters or more."""
    return [
        place
        for place, (operands, operator) in enumerate(operations)
        if operator == b"TJ"
        and sum(len(p.original_bytes) for p in operands[0] if isinstance(p, str | bytes)) >= 8
    ]


def kern(operations, dice):
    operations[dice.choice(texts(operations))][0][0].insert(
        1, FloatObject(dice.choice([-1, 1]) * dice.uniform(200, 900))
    )
    operations[dice.choice(texts(operations))][0][0].insert(0, FloatObject(400))


def move(operations, dice):
    place = dice.choice(texts(operations))
    matrix = next(operands for operands, operator in operations[place::-1] if operator == b"Tm")
    axis = dice.choice([4, 5])
    matrix[axis] = FloatObject(matrix[axis] + dice.choice([-1, 1]) * dice.uniform(1, 20))


def cover(operations, dice):
    """A speck the size of a decimal point, or a patch, in the margin's white."""
    size = dice.choice([0.7, 30])
    numbers = ([0.3], [dice.uniform(5, 40), dice.uniform(5, 800), size, size], [])
    operations += [([*map(FloatObject, n)], o) for n, o in zip(numbers, (b"g", b"re", b"f"), strict=True)]


def recolour(operations, dice):
    colour = [FloatObject(dice.uniform(0.6, 1)), FloatObject(0), FloatObject(dice.random())]
    operations.insert(dice.choice(texts(operations)), (colour, b"rg"))


def swap(operations, dice):
    places = {repr(operations[place]): place for place in texts(operations)}
    first, second = dice.sample(sorted(places.values()), 2)
    operations[first], operations[second] = operations[second], operations[first]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("edit", [kern, move, cover, recolour, swap])
@pytest.mark.slow
def test_a_random_edit(run, report, edit, seed):
    dice = random.Random(f"{edit.__name__} {seed}")
    index = dice.randrange(len(PdfReader(report).pages))
    redrawn(report, index, lambda operations: edit(operations, dice))
    done = run("verify", report)
    assert done.status == 1 and "ALTERED" in done.out and done.out.count("    Page ") == 1
    assert f"Page {index + 1} " in done.out


def test_drawing_a_page_again_unchanged_is_no_edit(run, report):
    redrawn(report, 0, lambda operations: None)
    assert state(run, report) == (0, "ok")


@pytest.mark.slow
def test_kerned_letters_are_pictured_and_not_signed(run, report, keys_of_two):
    redrawn(report, 1, lambda operations: operations[texts(operations)[9]][0][0].insert(0, FloatObject(-300)))
    done = run("verify", report, "--picture", "difference.png")
    assert done.status == 1 and "Page 2 has the right words" in done.out
    with Image.open("difference.png") as picture:
        assert (255, 165, 165) in {colour for _, colour in picture.getcolors(10**6)}
    before = report.read_bytes()
    assert run("sign", report, "--role", "checker", "--key", "first.p12").status == 2
    assert report.read_bytes() == before


def test_a_layer_that_only_a_printer_would_show(run, report):
    rewritten(
        report, lambda writer: writer.root_object.update({NameObject("/OCProperties"): DictionaryObject()})
    )
    assert "layers or scripts" in run("verify", report).said


def test_a_vast_page_is_not_drawn(run, report):
    def enlarge(writer):
        writer.pages[0][NameObject("/MediaBox")] = ArrayObject(map(FloatObject, (0, 0, 1e5, 1e5)))

    rewritten(report, enlarge)
    assert "Page 1 is the wrong size" in run("verify", report).said


def vast_drawing(writer):
    stream = StreamObject()
    stream.set_data(b"0 0 1 1 re f " * (limits.REPORT_DRAWING_BYTES // 10))
    writer.pages[0].replace_contents(stream.flate_encode())


def vast_attachments(writer):
    for item in list(writer.attachment_list)[:2]:
        stream = item.pdf_object["/EF"]["/F"]
        stream.set_data(bytes(limits.REPORT_UNPACKED_BYTES // 2 + 1))


@pytest.mark.parametrize(
    ("change", "says"),
    [
        (vast_drawing, "4 MB in the drawing of a page"),
        (vast_attachments, "100 MB when unpacked"),
        (lambda writer: [writer.add_blank_page() for _ in range(limits.REPORT_PAGES)], "1000 pages"),
    ],
)
def test_a_report_past_the_limits_is_refused_before_it_is_run(run, report, monkeypatch, change, says):
    rewritten(report, change)
    monkeypatch.delattr("seepcheck.signoff.verifying.examine")
    done = run("verify", report)
    assert done.status == 2 and says in done.err


@pytest.mark.parametrize("algorithm", ["RC4-128", "AES-256"])
def test_a_locked_pdf(run, report, tmp_path, keys_of_two, algorithm):
    for name, password in (("shut.pdf", "secret"), ("read-only.pdf", "")):
        writer = PdfWriter(clone_from=report)
        writer.encrypt(password, "owner", algorithm=algorithm)
        writer.write(name)
        done = run("sign", name, "--role", "checker", "--key", "first.p12")
        assert done.status == 2 and "is locked" in done.err
    for arguments in (["verify"], ["diff", report]):
        done = run(*arguments, "shut.pdf")
        assert done.status == 2 and "locked with a password" in done.err
    assert state(run, "read-only.pdf") == (0, "ok")


def test_a_register_is_not_a_report(run, tmp_path):
    run(
        "schedule",
        write(tmp_path, "name,embedment\nA,6\n", "walls.csv"),
        "--template",
        write(tmp_path, DEEP_WALL),
    )
    done = run("verify", "walls-results/register.pdf")
    assert done.status == 2 and "register, not a report" in done.err
