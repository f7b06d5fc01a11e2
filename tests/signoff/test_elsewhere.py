"""Honest reports, verified by another release or on another machine."""

import platform

import pytest
import seepcheck
from reports import command, signed_elsewhere, state
from seepcheck.report import bundle
from seepcheck.report.html import report_html
from seepcheck.report.pdf import bound_pdf
from seepcheck.signoff.differences import Figure, differences
from support import DEEP_WALL, EXAMPLES, write


def made(
    tmp_path, version=seepcheck.__version__, page=lambda html: html, rules=None, recorded=lambda data: None
):
    """A report of the deep wall, as a release with these habits would make it."""
    project = seepcheck.load(write(tmp_path, DEEP_WALL))
    if rules:
        shipped = seepcheck.check(project).rulebook.sets[0].data
        assert rules[0] in shipped
        project._source.files.shipped["classical"] = shipped.replace(*rules)
    result = seepcheck.check(project)
    data = result.to_dict() | {"version": version}
    recorded(data)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(bundle, "VERSION", version)
        patch.setattr(bundle, "as_dict", lambda _: data)
        files = bundle.bundle_of(result)
    return write(tmp_path, bound_pdf(page(report_html(result, files)), files).data, "made.pdf")


def laid_out_otherwise(html):
    return html.replace("</style>", "html { font-size: 9.5pt; }</style>")


@pytest.mark.skipif(platform.machine() != "x86_64", reason="The kernels are x86's.")
@pytest.mark.slow
def test_another_processor(tmp_path):
    command("check", EXAMPLES / "weir.yaml", "--pdf", tmp_path / "weir.pdf", OPENBLAS_CORETYPE="Haswell")
    assert command("verify", tmp_path / "weir.pdf", OPENBLAS_CORETYPE="Sandybridge").returncode == 0


def test_figures_are_compared_by_their_own_scale_and_error():
    old = {
        "head": Figure(4, "m"),
        "tip": Figure(-8.6e-17, "m"),
        "flow": Figure(2e-17, "m3/s"),
        "i": Figure(0.5),
    }
    new = {
        "head": Figure(4, "m"),
        "tip": Figure(0, "m"),
        "flow": Figure(1e-17, "m3/s"),
        "i": Figure(0.501, "", 0.002),
    }
    assert [item.subject for item in differences(old, new)] == ["flow"]
    # An error that a report claims for itself excuses nothing.
    assert differences({"i": Figure(0.1, "", 9)}, {"i": Figure(0.5, "", 0.002)})


def test_harfbuzz_subset_on_one_side_only(run, report, monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    assert state(run, report) == (0, "ok")


def test_an_unsigned_report_names_the_release_that_can_confirm_it(run, tmp_path, keys_of_two):
    report = made(tmp_path, "1.0.7", laid_out_otherwise)
    done = run("verify", report)
    assert done.status == 3 and "seepcheck 1.0.7 can confirm them" in done.said
    done = run("sign", report, "--role", "checker", "--key", "first.p12")
    assert done.status == 2 and "1.0.7" in done.err


@pytest.mark.slow
def test_a_trusted_signature_vouches_for_the_pages(run, tmp_path, keys_of_two):
    report = made(tmp_path, "1.0.7", laid_out_otherwise)
    signed_elsewhere(report, tmp_path / "first.p12")
    assert state(run, report, "--trust", "first.pem") == (0, "ok")
    assert state(run, report, "--trust", "second.pem") == state(run, report) == (3, "unconfirmed")
    assert run("sign", report, "--role", "approver", "--key", "second.p12").status == 2


def test_a_signature_does_not_vouch_for_pages_that_are_known_to_be_false(run, tmp_path, keys_of_two):
    report = made(tmp_path, page=lambda html: html.replace("4.40", "5.47"))
    signed_elsewhere(report, tmp_path / "first.p12")
    assert state(run, report, "--trust", "first.pem") == (1, "altered")


def test_a_rule_that_an_earlier_release_lacked(run, tmp_path, keys_of_two, monkeypatch):
    def forget(data):
        del data["cases"]["design"]["checks"]["terzaghi-heave"], data["modes"]

    signed_elsewhere(made(tmp_path, "1.0.7", laid_out_otherwise, recorded=forget), tmp_path / "first.p12")
    assert state(run, "made.pdf", "--trust", "first.pem") == (0, "ok")
    monkeypatch.setattr("seepcheck.mechanics.hand_checks.closed_forms.deep_prism_share", lambda: 0.5)
    done = run("verify", "made.pdf", "--trust", "first.pem")
    assert "SUPERSEDED" in done.out and "design, terzaghi-heave, status: none -> fail" in done.out


def test_a_limit_that_a_later_release_changed(run, tmp_path):
    done = run("verify", made(tmp_path, "1.0.7", rules=(b"at_least: 4", b"at_least: 3")))
    assert "SUPERSEDED" in done.out and "terzaghi-heave, limit: 3 -> 4" in done.out


def test_a_later_release_is_not_corrected_by_this_one(run, tmp_path):
    assert state(run, made(tmp_path, "99.0.0", rules=(b"at_least: 4", b"at_least: 3"))) == (3, "unconfirmed")


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ((b"\nrules:", b"\n# A comment\nrules:"), "ok"),
        ((b"at_most: 1700 kPa", b"at_most: 1900 kPa"), "ok"),
        ((b"at_least: 4", b"at_least: 4.0"), "ok"),
        ((b"at_least: 4", b"above: 4"), "rules_differ"),
        (
            (b"  terzaghi-heave:\n", b"  terzaghi-heave:\n    advisory: true\n"),
            "rules_differ",
        ),
    ],
)
@pytest.mark.slow
def test_rules_differ_by_the_meaning_of_those_used(run, tmp_path, rules, expected):
    assert state(run, made(tmp_path, rules=rules))[1] == expected


@pytest.mark.parametrize("change", [(b"\ntitle:", b"\n# A comment\ntitle:"), (b"value: 8.5", b"value: 9.5")])
def test_a_table_that_it_did_not_use(run, tmp_path, monkeypatch, change):
    with monkeypatch.context() as patch:
        text = bundle.tables_text().replace(*change, 1)
        assert text != bundle.tables_text()
        patch.setattr(bundle, "tables_text", lambda: text)
        report = made(tmp_path)
    assert state(run, report) == (0, "ok")


def test_another_pango_excuses_a_layout_but_not_a_figure(run, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("weasyprint.__version__", "70.0-elsewhere")
        honest = made(tmp_path, page=laid_out_otherwise).rename("honest.pdf")
        retyped = made(tmp_path, page=lambda html: laid_out_otherwise(html).replace("4.40", "5.47"))
    assert state(run, honest) == (3, "unconfirmed")
    assert "do not give: 5.47" in run("verify", retyped).said
