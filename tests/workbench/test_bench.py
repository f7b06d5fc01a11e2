"""The workbench behind its page: drafts, forms and remedies."""

import html
import json
import re
from contextlib import nullcontext
from importlib.resources import files

import numpy as np
import pytest
import seepcheck
from seepcheck.errors import InputError
from seepcheck.parsing.edits import Edit
from seepcheck.parsing.keys import declared, inputs
from seepcheck.structures.registry import TYPES
from seepcheck.workbench import charting, forms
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


def test_an_edit_goes_with_its_layer_when_the_file_gains_one(tmp_path):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("layers", 0, "k"), "1e-4")
    edit(draft, ("layers", 0, "unit_weight"), "17")
    path.write_text(theirs := TWO_LAYERS.replace("20}", "21}"))
    assert draft.follow() and draft.text.data.decode() == theirs.replace("21}", "21, k: 1e-4}")
    assert draft.clashes() == ["layers 'sand' unit weight = 17"]
    draft.keep()
    assert Draft(path).with_mine_back().data.decode() == theirs.replace("21}", "17, k: 1e-4}")


@pytest.mark.parametrize("side", ["page", "editor"])
def test_numbers_in_other_units_are_not_merged(tmp_path, side):
    bench = Bench(path := write(tmp_path, DEEP_WALL), [])
    typed = (
        Typed(key=("units",), value="us")
        if side == "page"
        else Typed(key=("structure", "embedment"), value="9")
    )
    bench.edit(Editing(layout=bench.layout, edits=[typed]))
    mine = bench.draft.text.document.data
    path.write_text(
        theirs := DEEP_WALL.replace("headwater: 4", "headwater: 8") + "units: us\n" * (side == "editor")
    )
    bench.look()
    assert bench.draft.text.data.decode() == theirs and "units" in bench.notice["text"]
    bench.act(Action(action="put_back"))
    assert bench.draft.text.document.data == mine


def test_two_workbenches_each_keep_their_edits(tmp_path):
    drafts = Draft(path := write(tmp_path, DEEP_WALL)), Draft(path)
    edit(drafts[0], ("title",), "Mine")
    edit(drafts[1], ("structure", "embedment"), "8")
    for draft in drafts:
        draft.keep()
    assert Draft(path).text.data.decode() == DEEP_WALL.replace("Wall", "Mine").replace("6", "8")


def test_an_outline_is_typed_or_pasted_and_keeps_its_lines(tmp_path):
    text = "outline:\n  - [0, 0]  # heel\n  - [6, 0]  # toe\n  - [0, 3]  # crest\n"
    start = parsed(text.encode(), tmp_path / "a.yaml")
    edits = Typed(key=("outline",), value="0,0\n6,5\t0\n2 ft 3 ft\n0, 3\n", nested=True).on(
        start.document.data
    )
    assert start.edited(edits).data.decode() == text.replace("[6,", '["6,5",').replace(
        "toe\n", "toe\n  - [2 ft, 3 ft]\n"
    )


@pytest.mark.parametrize("between", ["", "title: [", None], ids=["empty", "broken", "gone"])
def test_unsaved_edits_outlast_a_save_that_is_half_done(tmp_path, between):
    draft = Draft(path := write(tmp_path, DEEP_WALL))
    edit(draft, ("title",), "Mine")
    path.unlink() if between is None else path.write_text(between)
    assert draft.follow() and draft.unsaved
    with pytest.raises(InputError, match="edits are kept") if between is not None else nullcontext():
        between is None or draft.save()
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
    with pytest.raises(InputError, match="already exists"):
        bench.act(Action(action="save_as", name="other"))
    assert other.read_text() == TWO_LAYERS


@pytest.mark.parametrize("name", starters())
def test_a_change_of_units_changes_no_input(tmp_path, name):
    bench = Bench(write(tmp_path, starters()[name]), [])
    before = bench.subject().project()
    bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("units",), value="us")]))
    after = bench.subject().project()
    assert after.units == "us"
    old, new = (
        {i.key: i.value for i in inputs(each) if i.stated and i.measure and i.value != "end"}
        for each in (before, after)
    )
    assert old.keys() == new.keys()
    for key, value in old.items():
        assert np.ravel(new[key]) == pytest.approx(np.ravel(value), rel=1e-6, nan_ok=True)
    bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("units",), value="si")]))
    assert repr(bench.subject().project().structure) == repr(before.structure)


def test_a_change_of_units_converts_given_values_limits_and_costs(tmp_path):
    text = DEEP_WALL.replace(
        "tailwater: 0}", "tailwater: 0, given: {prism_head: 1.524, exit_gradient: 0.20}}"
    )
    text += (
        "overrides:\n"
        "  minimum-cutoff: {limit: {usual: 3.048, extreme: 2 m}, reason: Scour}\n"
        "  harza-exit-gradient: {limit: 4, reason: Office}\n"
        "sizing: {embedment: {cost: 100}}\n"
    )
    bench = Bench(write(tmp_path, text), [])
    bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("units",), value="us")]))
    after = bench.draft.text.data.decode()
    assert "prism_head: 5, exit_gradient: 0.20}" in after and "cost: 30.48}" in after
    assert "{usual: 10, extreme: 2 m}" in after and "limit: 4," in after
    bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("structure", "embedment"), value="deep")]))
    with pytest.raises(InputError, match="Correct the error first"):
        bench.edit(Editing(layout=bench.layout, edits=[Typed(key=("units",), value="si")]))
    assert "units: us" in bench.draft.text.data.decode()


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
    assert all(field["label"] and "_" not in field["label"] for field in fields.values())
    assert [name for name, field in fields.items() if not (field["help"] or field["kind"] == "number")] == []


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
@pytest.mark.slow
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
@pytest.mark.slow
def test_each_remedy_does_what_it_says(tmp_path, text, changes):
    failing = subject(
        parsed(text, path := tmp_path / "a.yaml").edited(Edit(*pair) for pair in changes.items()).data, path
    )
    assert view(failing, Choice(), None).shown["verdict"] == "fail"
    offered = re.findall(r'data-edits="([^"]*)".*?<small>(\w+)', remedies(failing, True)["html"], re.S)
    assert "Clears" in dict(offered).values()
    for edits, claim in offered:
        mended = failing.text.edited(Edit(**each) for each in json.loads(html.unescape(edits)))
        assert (view(subject(mended.data, path), Choice(), None).shown["verdict"] != "fail") == (
            claim == "Clears"
        )


@pytest.mark.parametrize("name", ["base", "drop_spillway", "excavation"])
@pytest.mark.slow
def test_a_chart_is_drawn_against_every_input(tmp_path, name):
    own = subject(starters()[name].replace(b"cutoff_depth: auto", b"cutoff_depth: 2"), tmp_path / "a.yaml")
    for key, label in view(own, Choice(), None).shown["inputs"]:
        assert html.unescape(charting.chart(own, key, ("", ""), 400)["svg"]).count(label) == 2
