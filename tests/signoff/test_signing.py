import io

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigFieldSpec
from pyhanko.stamp import TextStampStyle
from pypdf import PdfReader
from reports import identity, rewritten, signed_elsewhere, state
from seepcheck.signoff.overlays import signature_box
from support import DEEP_WALL, write

pytestmark = pytest.mark.usefixtures("keys_of_two")


def test_later_signatures_keep_earlier_ones_valid(run, report):
    assert run("sign", report, "--role", "checker", "--key", "first.p12").status == 0
    assert run("sign", report, "--role", "approver", "--key", "second.p12").status == 0
    both = run("verify", report, "--trust", "first.pem", "--trust", "second.pem")
    assert both.status == 0 and both.said.count("Valid, and trusted") == 2
    one = run("verify", report, "--trust", "first.pem")
    assert one.status == 3 and one.said.count("Valid, and trusted") == 1
    checker, approver = (annotation.get_object() for annotation in PdfReader(report).pages[0].annotations)
    assert (
        checker["/V"]["/SubFilter"] == "/ETSI.CAdES.detached" and checker["/Rect"][2] < approver["/Rect"][0]
    )
    assert "already signed" in run("sign", report, "--role", "checker", "--key", "second.p12").err


def test_an_edit_appended_after_signing(run, report):
    run("sign", report, "--role", "checker", "--key", "first.p12")
    writer = IncrementalPdfFileWriter(io.BytesIO(report.read_bytes()))
    writer.add_stream_to_page(
        0, writer.add_object(generic.StreamObject(stream_data=b"1 1 1 rg 0 0 600 600 re f"))
    )
    with report.open("wb") as file:
        writer.write(file)
    done = run("verify", report, "--trust", "first.pem")
    assert done.status == 1 and "changed after this signature" in done.said
    assert "does not verify" in run("sign", report, "--role", "approver", "--key", "second.p12").err


def test_a_failed_report_takes_an_explicit_flag(run, tmp_path):
    run("check", write(tmp_path, DEEP_WALL.replace("embedment: 6", "embedment: 4")), "--pdf", "failed.pdf")
    refused = run("sign", "failed.pdf", "--role", "checker", "--key", "first.p12")
    assert refused.status == 2 and "--allow-not-passed" in refused.err
    assert (
        run("sign", "failed.pdf", "--role", "checker", "--key", "first.p12", "--allow-not-passed").status == 0
    )


def test_a_wrong_passphrase_leaves_the_report_as_it_was(run, report, monkeypatch):
    monkeypatch.setenv("SEEPCHECK_PASSPHRASE", "wrong")
    before = report.read_bytes()
    done = run("sign", report, "--role", "checker", "--key", "first.p12")
    assert (done.status, report.read_bytes()) == (2, before) and "passphrase" in done.err


def test_trusting_a_certificate_asks_for_a_signature(run, report):
    assert run("verify", report, "--trust", "first.pem").status == 3


def test_a_stamp_with_no_signature_behind_it(run, report):
    run("sign", report, "--role", "checker", "--key", "first.p12")
    rewritten(report, lambda writer: writer.root_object.pop("/AcroForm"))
    done = run("verify", report)
    assert (
        done.status == 1
        and "Page 1 has a signature's stamp or field, with no signature behind it" in done.said
    )
    assert run("sign", report, "--role", "approver", "--key", "second.p12").status == 2


def test_a_stamp_copied_into_another_box_before_a_true_signature(run, report, tmp_path):
    run("sign", report, "--role", "approver", "--key", "second.p12", "--out", "other.pdf")
    stamp = PdfReader("other.pdf").pages[0].annotations[0].get_object()
    rewritten(report, lambda writer: writer.add_annotation(0, stamp.clone(writer, ignore_fields=["/P"])))
    signed_elsewhere(report, tmp_path / "first.p12")
    done = run("verify", report, "--trust", "first.pem")
    assert done.status == 1 and "no signature behind it" in done.said


@pytest.mark.parametrize(
    ("text", "role", "expected"),
    [
        ("Signed by %(signer)s", "checker", "ok"),
        ("Signed by the chief", "checker", "altered"),
        ("%(signer)s", "approver", "altered"),
    ],
)
def test_a_stamp_names_its_signer_in_their_own_box(run, report, tmp_path, text, role, expected):
    field = SigFieldSpec("checker", on_page=0, box=signature_box(PdfReader(report), role).corners)
    signed_elsewhere(
        report, tmp_path / "first.p12", new_field_spec=field, stamp_style=TextStampStyle(stamp_text=text)
    )
    assert state(run, report, "--trust", "first.pem")[1] == expected


@pytest.mark.parametrize("uses", [(True, False, True), (False, True, False), None])
@pytest.mark.slow
def test_a_certificate_needs_only_one_use_for_signing(run, report, tmp_path, uses):
    identity(tmp_path, "office", uses=uses, issuer=identity(tmp_path, "root", uses=None))
    assert run("sign", report, "--role", "checker", "--key", "office.p12").status == 0
    assert state(run, report, "--trust", "root.pem") == (0, "ok")
    assert "does not lead to one that you trust" in run("verify", report, "--trust", "first.pem").said


def test_a_certificate_that_is_not_for_signing(run, report, tmp_path):
    identity(tmp_path, "mail", uses=(False, False, True))
    assert "not for signing" in run("sign", report, "--role", "checker", "--key", "mail.p12").err
    signed_elsewhere(report, tmp_path / "mail.p12")
    done = run("verify", report, "--trust", "mail.pem")
    assert done.status == 3 and "not for signing" in done.said and "expired" not in done.said


@pytest.mark.parametrize("trusted", ["root.pem", "old.pem"])
@pytest.mark.parametrize(
    ("days", "says"),
    [(-20, "It was valid and trusted at the stated time"), (-5, "was not valid at the stated time")],
)
def test_an_expired_certificate(run, report, tmp_path, days, says, trusted):
    identity(tmp_path, "old", days=(-30, -10), issuer=identity(tmp_path, "root", (-99, 99), None))
    signed_elsewhere(report, tmp_path / "old.p12", days)
    done = run("verify", report, "--trust", trusted)
    assert done.status == 3 and says in done.said


@pytest.mark.slow
def test_a_signed_report_is_kept_when_it_is_replaced(run, report, original, tmp_path):
    run("sign", report, "--role", "checker", "--key", "first.p12")
    run("sign", report, "--role", "approver", "--key", "second.p12")
    signed = report.read_bytes()
    assert not list(tmp_path.glob("report.signed-*"))
    done = run("check", original / "job" / "project.yaml", "--pdf", report)
    (copy,) = tmp_path.glob("report.signed-*.pdf")
    assert copy.read_bytes() == signed != report.read_bytes() and copy.name in done.err
