"""The workbench behind its page: drafts, forms and remedies."""

import html
import json
import re
from importlib.resources import files

import pytest
import seepcheck
from seepcheck.errors import InputError
from seepcheck.parsing.edits import Edit
from seepcheck.parsing.keys import declared, inputs
from seepcheck.structures.registry import TYPES
from seepcheck.workbench import errands, forms
from seepcheck.workbench.bench import Bench
from seepcheck.workbench.draft import Draft, parsed
from seepcheck.workbench.folder import examples, starters
from seepcheck.workbench.jobs import Subject
from seepcheck.workbench.remedies import remedies
from seepcheck.workbench.requests import Action, Drag, Editing, Typed
from seepcheck.workbench.view import Choice, view
from support import DEEP_WALL, write

TWO_LAYERS = DEEP_WALL.replace("layers:\n", "layers:\n  - {name: silt, bottom: -2, unit_weight: 18}\n")
REVISIONS = iter(range(10**6))


def edit(draft, key, value):
    draft.put(draft.text.edited([Edit(key, value)]))


def subject(text, path):
    return Subject(next(REVISIONS), path, parsed(text if isinstance(text, bytes) else text.encode(), path))


def test_a_change_made_just_before_a_save_is_kept(tmp_path):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("title",), "Mine")
    path.write_text(theirs := DEEP_WALL.replace("6", "7"))
    with pytest.raises(InputError, match="another program"):
        draft.save()
    assert path.read_text() == theirs and list(tmp_path.iterdir()) == [path]


def test_an_edit_does_not_land_on_another_layer_when_the_file_gains_one(tmp_path):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("layers", 0, "k"), "1e-4")
    path.write_text(TWO_LAYERS)
    assert draft.follow() and draft.text.data.decode() == TWO_LAYERS
    assert [each.value for each in draft.set_aside] == ["1e-4"]


@pytest.mark.parametrize("between", ["", "title: [", None], ids=["empty", "broken", "gone"])
def test_unsaved_edits_outlast_a_save_that_is_half_done(tmp_path, between):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("title",), "Mine")
    path.unlink() if between is None else path.write_text(between)
    assert draft.follow()
    path.write_text(theirs := DEEP_WALL.replace("6", "7.5"))
    assert draft.follow() and draft.text.data.decode() == theirs.replace("Wall", "Mine")


def test_kept_changes_are_merged_with_a_file_that_has_changed_since(tmp_path):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("title",), "Mine")
    draft.keep()
    path.write_text(theirs := DEEP_WALL.replace("6", "7.5"))
    (again := Draft(path)).save()
    assert (
        again.recovered
        and path.read_text() == theirs.replace("Wall", "Mine")
        and list(tmp_path.iterdir()) == [path]
    )


def test_a_field_that_is_emptied_and_typed_again_keeps_its_place_and_is_one_undo(tmp_path):
    bench = Bench(write(tmp_path, text := DEEP_WALL.replace("bed: 0\n", "bed: 0  # survey\n")), [])
    for value in (None, "1", "1.5"):
        bench.edit(
            Editing(
                layout=bench.layout,
                gesture="a",
                edits=[Typed(key=("structure", "upstream_bed"), value=value)],
            )
        )
    assert bench.draft.text.data.decode() == text.replace("upstream_bed: 0", "upstream_bed: 1.5")
    bench.act(Action(action="undo"))
    assert not bench.draft.unsaved and not bench.draft.past


def test_saving_under_another_name_replaces_nothing(tmp_path):
    bench, other = Bench(write(tmp_path, DEEP_WALL), []), write(tmp_path, TWO_LAYERS, "other.yaml")
    with pytest.raises(InputError, match="there already"):
        bench.act(Action(action="save_as", name="other"))
    assert other.read_text() == TWO_LAYERS


@pytest.mark.parametrize("name", starters())
def test_a_change_of_units_changes_no_input(tmp_path, name):
    bench = Bench(write(tmp_path, starters()[name]), [])
    before = bench.subject().project()
    bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("units",), value="us")]))
    after = bench.subject().project()
    assert after.units == "us"
    assert [(i.key, str(i.value)) for i in inputs(before) if i.stated] == [
        (i.key, str(i.value)) for i in inputs(after) if i.stated and i.key != ("units",)
    ]


def walk(field, names=()):
    for own in field.get("item", field).get("fields", ()):
        yield (*names, own["name"]), own
        yield from walk(own, (*names, own["name"]))


@pytest.mark.parametrize("kind", TYPES)
def test_every_input_has_a_field_with_a_label_and_help(kind):
    fields = {".".join(names): field for names, field in walk(forms.form_of(kind, False))}
    wanted = {f"structure.{name}" for name, _ in declared(TYPES[kind])} | {
        name for name, _ in declared(seepcheck.Project)
    }
    assert {name.replace(".*", "") for name in wanted} - fields.keys() == {"format", "structure.type"}
    assert all(field["label"] and field["help"] and "_" not in field["label"] for field in fields.values())


def test_no_help_is_for_an_input_that_is_not_there():
    endings = {
        prefix + ".".join(names[start:])
        for kind in TYPES
        for names, _ in walk(forms.form_of(kind, False))
        for start in range(len(names))
        for prefix in ("", f"{kind}/")
    }
    assert forms._help().keys() - endings == set()


@pytest.mark.parametrize("name", starters())
def test_each_starter_has_its_picture_and_each_grip_moves_as_far_as_it_is_dragged(tmp_path, name):
    assert (files("seepcheck.templates") / "workbench" / "pictures" / f"{name}.svg").is_file()

    def grips(own):
        shown = view(own, Choice(), None).shown
        found = re.findall(
            r'aria-label="([^"]*)"[^>]*aria-valuenow="([^"]*)"[^>]*data-drag="([^"]*)"', shown["drawing"]
        )
        return shown, {title: (float(level), json.loads(html.unescape(drag))) for title, level, drag in found}

    start = subject(starters()[name], tmp_path / "a.yaml")
    shown, _ = grips(start)
    start = subject(
        start.text.edited(Edit(size["key"], size["text"]) for size in shown["sized"]).data, start.path
    )
    _, before = grips(start)
    assert before or name == "base"
    for title, (level, drag) in before.items():
        rise = 0.2 if title == "Tailwater" else -0.2
        moved = subject(start.text.edited(Drag(**drag, rise=rise).edits()).data, start.path)
        assert grips(moved)[1][title][0] == pytest.approx(level + rise, abs=0.002), title


@pytest.mark.parametrize(
    ("text", "changes"),
    [
        (starters()["cofferdam"], {("structure", "embedment"): "3"}),
        (starters()["drop_spillway"], {("structure", "foundation", "friction_angle"): "15"}),
        (examples()["drop-spillway-us"], {("structure", "cutoff_depth"): "1"}),
        (starters()["excavation"], {("structure", "depth"): "10"}),
    ],
    ids=["cofferdam", "spillway", "us", "excavation"],
)
def test_each_remedy_does_what_it_says(tmp_path, text, changes):
    failing = subject(
        parsed(text, path := tmp_path / "a.yaml").edited(Edit(*pair) for pair in changes.items()).data, path
    )
    assert view(failing, Choice(), None).shown["verdict"] == "fail"
    offered = re.findall(r'data-edits="([^"]*)".*?<small>(\w+)', remedies(failing, True)["html"], re.S)
    assert "Clears" in dict(offered).values()
    for edits, claim in offered:
        mended = failing.text.edited(Typed(**each).edit() for each in json.loads(html.unescape(edits)))
        assert (view(subject(mended.data, path), Choice(), None).shown["verdict"] != "fail") == (
            claim == "Clears"
        )


@pytest.mark.parametrize("name", ["base", "drop_spillway", "excavation"])
def test_a_chart_is_drawn_against_every_input(tmp_path, name):
    own = subject(starters()[name].replace(b"cutoff_depth: auto", b"cutoff_depth: 2"), tmp_path / "a.yaml")
    for key, label in view(own, Choice(), None).shown["inputs"]:
        assert html.unescape(errands.chart(own, key, ("", ""), 400)["svg"]).count(label) == 2
