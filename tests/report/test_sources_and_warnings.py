"""The table of sources, the warnings on page 1, and figures that are all but at their limit."""

import html
import pickle
import re

import pytest
import seepcheck
from seepcheck.checking.loading import load_set, shipped_ids
from seepcheck.project.source import Files
from seepcheck.report.amounts import utilisation
from seepcheck.report.bundle import bundle_of
from seepcheck.report.html import report_html
from seepcheck.report.sources import source_rows
from seepcheck.report.wording import wording_of
from support import DEEP_WALL, example, keys, sand, wall, write

UNUSED = "Stated, but not used by any check or result: "


def checked(data):
    return seepcheck.check(seepcheck.Project(**data))


def text_of(result):
    page = report_html(result, bundle_of(result, None, None, False))
    return " ".join(html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", page, flags=re.S)).split())


def sources_by_title(result):
    return {title: row for row in source_rows(wording_of(result, False)) for title in row.rules}


@pytest.mark.parametrize("name", shipped_ids())
def test_every_shipped_rule_says_how_far_its_source_was_checked(name):
    for bound in load_set(name, Files()).rules.values():
        # No shipped rule was checked against its original publication.
        assert bound.rule.source_status in ("quoted", "default", "mechanics", "project")
        assert bound.rule.default_limit or bound.rule.source_status != "default"


def test_a_source_that_several_rules_share_is_printed_once():
    result = checked(example("drop-spillway"))
    words = wording_of(result, False)
    applied = {words.rule(check.rule.id) for case in result.cases.values() for check in case.applied}
    assert set(sources_by_title(result)) == applied
    assert text_of(result).count("weak, second-hand source") == 1


def test_a_default_limit_is_marked_in_the_table_and_beside_its_check():
    result = checked(keys(DEEP_WALL))
    rows = sources_by_title(result)
    assert rows["Heave of the soil prism"].status == "Quoted from another work."
    assert (
        rows["Exit gradient (Harza)"].status == "Quoted from another work. The limit is seepcheck's default."
    )
    assert "The limit is seepcheck's default." in text_of(result).partition("Load case:")[2]


def test_a_changed_limit_is_not_credited_to_the_source():
    result = checked(wall(6, [sand()], overrides={"harza-exit-gradient": {"limit": 4, "reason": "Client"}}))
    status = sources_by_title(result)["Exit gradient (Harza)"].status
    assert status == "Quoted from another work. The limit was changed: see section 1."


@pytest.mark.parametrize(
    ("more", "opening"), [("", ""), (", source_status: original", "Checked against the original. ")]
)
def test_an_offices_source_is_as_its_author_gave_it(tmp_path, more, opening):
    rule = f"title: Low head, source: Note our_ref.2 for 3 ft walls, value: head, at_most: 9{more}"
    write(tmp_path, f"format: 1\nid: o\ntitle: O\nrules: {{low: {{{rule}}}}}", "office.yaml")
    result = seepcheck.check(seepcheck.load(write(tmp_path, DEEP_WALL + "rules: [classical, office.yaml]")))
    assert f"Low head Note our_ref.2 for 3 ft walls {opening}As given by the rule's author." in text_of(
        result
    )


def test_an_input_that_the_type_requires_is_listed_with_the_inputs():
    result = checked(example("pier-seal"))
    assert result.to_dict()["warnings"] == [f"{UNUSED}outside_bed."]
    assert result.warnings_to_act_on == []
    summary, _, rest = text_of(result).partition("2 The design")
    assert "not used" not in summary
    assert "No check or result needed these inputs: level of the bed outside." in rest


def test_an_unused_grading_is_a_warning_and_a_soil_class_is_not():
    result = checked(wall(6, [sand(soil="fine_sand", grading={"d15": "0.1 mm"})]))
    assert result.to_dict()["warnings"] == [f"{UNUSED}layers.1.soil, layers.1.grading.d15."]
    assert result.warnings_to_act_on == [f"{UNUSED}layers.1.grading.d15."]
    assert result.routine_unused_inputs == ["layers.1.soil"]
    assert UNUSED in text_of(result).partition("2 The design")[0]
    assert pickle.loads(pickle.dumps(result.unused_inputs)) == result.unused_inputs


def test_an_unused_surcharge_is_a_warning():
    data = example("pier-seal")
    data["structure"]["surcharge"] = 10
    assert checked(data).warnings_to_act_on == [f"{UNUSED}surcharge."]


@pytest.mark.parametrize(
    ("ratio", "text"), [(0.999998, "1.00"), (0.9997, "0.9997"), (1, "1.00"), (1.000002, "1.000002")]
)
def test_a_utilisation_near_one(ratio, text):
    assert utilisation(ratio) == text


def test_a_factor_that_only_just_passes_prints_as_its_limit():
    text = text_of(checked(wall(6, [sand()], case={"given": {"prism_head": 61.14 / 9.81 / 4.000008}})))
    assert re.search(r"It is 4(\.00)?, where at least 4 is required: a utilisation of 1\.00\.", text)
    assert "0.99999" not in text


def test_a_backfill_case_is_a_capital_and_a_drain_is_not():
    text = text_of(checked(example("drop-spillway-lecture")))
    assert re.search(r"Backfill case\s+C\b", text) and re.search(r"Backfill drain\s+a\b", text)
    assert "drain is A" not in text


def test_a_name_keeps_its_capital_after_a_colon():
    assert not re.search(r"\b(lane|bligh)'s", text_of(checked(wall(6, [sand()]))))
