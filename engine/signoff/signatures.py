"""PAdES signatures, by pyHanko. Nothing here goes to the network."""

import datetime
import io
import logging
import tempfile
import warnings
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal, NamedTuple

from .. import limits
from ..errors import OutputError, printable, refusal
from ..files import read_bytes
from ..report.html import render
from ..report.pdf import to_pdf
from .embedded import Saved
from .overlays import signature_box, signed_fields

_INSTALL = "Signatures need pyHanko. Install seepcheck with its 'sign' extra, or run: pip install pyhanko"

warnings.filterwarnings("ignore", module="pyhanko")
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)


class Examined(NamedTuple):
    state: Literal["ok", "altered", "unconfirmed"]
    text: str
    field: str | None = None
    """Where there is a signature that holds, whoever made it."""
    signer: str = ""


def require_library() -> None:
    if find_spec("pyhanko") is None:
        raise OutputError(_INSTALL)


def read_certificates(paths: list[Path]) -> list[Any]:
    certificates = []
    for path in paths:
        require_library()
        from pyhanko.keys import load_certs_from_pemder_data

        data = read_bytes(path, limits.FILE_BYTES)
        try:
            found = [certificate for certificate in load_certs_from_pemder_data(data) if certificate.subject]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise refusal("holds no certificate. Name a PEM or DER file.", path)
        certificates += found
    return certificates


def read_signer(path: Path, passphrase: str) -> Any:
    from pyhanko.sign.signers import SimpleSigner

    data = read_bytes(path, limits.FILE_BYTES)
    try:
        return SimpleSigner.load_pkcs12_data(data, [], passphrase.encode() or None)
    except (ValueError, TypeError, AttributeError):
        raise refusal(
            "cannot be opened. Check the passphrase, and that it is a PKCS#12 file with a key.", path
        ) from None


def _name(certificate: Any) -> str:
    return printable(str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly))


def sign(saved: Saved, role: str, signer: Any) -> bytes:
    """The report with a signature appended. What was there is left as it is, so earlier signatures stay valid."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
    from pyhanko.sign import fields, signers
    from pyhanko.stamp import StaticStampStyle

    now, certificate = datetime.datetime.now(datetime.UTC), signer.signing_cert
    if not certificate.not_valid_before <= now <= certificate.not_valid_after:
        raise refusal(f"The certificate of {_name(certificate)} is not valid today. Use a current one.")
    if not _may_sign(certificate):
        raise refusal(f"The certificate of {_name(certificate)} is not for signing. Use one that is.")
    box, verdict = signature_box(saved.reader, role), saved.result["verdict"]
    metadata = signers.PdfSignatureMetadata(
        field_name=role,
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=f"Signed as {role}; the verdict is {verdict}",
        signer_key_usage=set(),
    )
    field = fields.SigFieldSpec(role, on_page=box.page, box=box.corners)  # type: ignore[arg-type]
    centred = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID, Margins.uniform(0))
    with tempfile.TemporaryDirectory() as folder:
        # The library's own stamp uses a font that it does not embed, which PDF/A forbids.
        stamp = Path(folder, "stamp.pdf")
        stamp.write_bytes(
            to_pdf(render("stamp.html", name=_name(certificate), time=now, verdict=verdict)).data
        )
        style = StaticStampStyle.from_pdf_file(str(stamp), border_width=0, background_layout=centred)
        writer = IncrementalPdfFileWriter(io.BytesIO(saved.data))
        signed = signers.PdfSigner(metadata, signer, stamp_style=style, new_field_spec=field).sign_pdf(writer)
    return bytes(signed.getvalue())


def _may_sign(certificate: Any) -> bool:
    """Either use will do: many offices' certificates lack non-repudiation."""
    uses = certificate.key_usage_value
    return uses is None or bool(uses.native & {"digital_signature", "non_repudiation"})


def examine(saved: Saved, roots: list[Any]) -> list[Examined]:
    try:
        if not (fields := signed_fields(saved.reader)):
            return [Examined("unconfirmed" if roots else "ok", "The report has no digital signature.")]
        if find_spec("pyhanko") is None:
            return [
                Examined(
                    "unconfirmed", f"The signature in the field '{name}' was not checked. {_INSTALL}", name
                )
                for name in fields
            ]
        from pyhanko.pdf_utils.reader import PdfFileReader

        reader = PdfFileReader(io.BytesIO(saved.data))
        if saved.reader.is_encrypted:
            reader.decrypt("")
        found = reader.embedded_regular_signatures
        if len({tuple(signature.byte_range) for signature in found}) < len(found):
            return [Examined("altered", "The same signature appears in two places.")]
        examined = [_examined(signature, roots) for signature in found]
        if len(found) < len(fields):
            examined.append(
                Examined(
                    "unconfirmed",
                    "The report has a kind of signature or time stamp that seepcheck cannot check.",
                )
            )
        return examined
    except Exception as error:  # A tampered signature can fail anywhere in the library.
        return [Examined("altered", f"The report's signatures cannot be read ({type(error).__name__}).")]


def _examined(signature: Any, roots: list[Any]) -> Examined:
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    def status_at(moment: datetime.datetime) -> Any:
        context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
        return validate_pdf_signature(
            signature, context, key_usage_settings=KeyUsageConstraints(key_usage=set())
        )

    now = datetime.datetime.now(datetime.UTC)
    status = status_at(now)
    time, certificate = status.signer_reported_dt, status.signing_cert
    who = f"{signature.field_name}: {_name(certificate)}" + (f", {time:%Y-%m-%d %H:%M %Z}" if time else "")
    # `valid` stays true on a file that was changed after signing.
    if not (status.intact and status.valid and status.docmdp_ok):
        return Examined("altered", f"{who}. The file was changed after this signature.")
    start, end = certificate.not_valid_before, certificate.not_valid_after
    in_date = bool(time) and start <= time <= end
    trusted_then = False
    if in_date and roots and not (status.bottom_line and now <= end):
        trusted_then = status_at(time).bottom_line

    if not _may_sign(certificate):
        doubt = "The certificate is not for signing: its key usage forbids that"
    elif time and not in_date:
        doubt = (
            f"The certificate runs from {start:%Y-%m-%d} to {end:%Y-%m-%d}, "
            "and was not valid at the stated time of signing"
        )
    elif status.bottom_line and start <= now <= end:
        return Examined("ok", f"{who}. Valid, and trusted.", signature.field_name, _name(certificate))
    elif trusted_then:
        doubt = _why_no_longer_trusted(certificate, now)
    else:
        doubt = _why_not_trusted(certificate, now, bool(roots), in_date)
    text = f"{who}. The signature is intact, but the signer's identity is not confirmed. {doubt}."
    return Examined("unconfirmed", text, signature.field_name, _name(certificate))


def _why_no_longer_trusted(certificate: Any, now: datetime.datetime) -> str:
    """For a certificate that was trusted when the signer says that they signed."""
    if now > certificate.not_valid_after:
        expiry = f"The certificate expired on {certificate.not_valid_after:%Y-%m-%d}"
    else:
        expiry = "The certificate of its issuer has expired"
    return (
        f"{expiry}. It was valid and trusted at the stated time of signing. "
        "That time comes from the signer, and cannot be checked"
    )


def _why_not_trusted(
    certificate: Any, now: datetime.datetime, has_roots: bool, valid_when_signed: bool
) -> str:
    """For a certificate that leads to none of those given with --trust."""
    if has_roots:
        issuer = printable(certificate.issuer.human_friendly)
        reason = f"The certificate, issued by {issuer}, does not lead to one that you trust"
    else:
        reason = "Use --trust to name the certificates that you trust"
    if now > certificate.not_valid_after:
        reason += f". The signer's certificate expired on {certificate.not_valid_after:%Y-%m-%d}"
        if valid_when_signed:
            reason += ", but was valid at the stated time of signing"
    return reason
