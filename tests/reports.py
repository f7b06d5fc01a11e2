"""Making, editing and signing reports, for the tests of sign-off."""

import datetime
import io
import json
import os
import shutil
import subprocess
import sys

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pypdf import PdfWriter
from support import write

PASSPHRASE = "open sesame"
_NO_PANGO = """
import cffi
opening = cffi.FFI.dlopen
def dlopen(self, name, flags=0):
    if "pango" in str(name):
        raise OSError("no such library")
    return opening(self, name, flags)
cffi.FFI.dlopen = dlopen
"""


def state(run, *arguments):
    done = run("verify", *arguments, "--json")
    return done.status, json.loads(done.out)["state"]


def rewritten(path, change):
    writer = PdfWriter(clone_from=path)
    change(writer)
    writer.write(path)


def needs(found, what):
    """CI has every tool, and there a missing one is a failure."""
    if not found:
        (pytest.fail if os.environ.get("REQUIRE_TOOLS") else pytest.skip)(f"It needs {what}.")
    return found


def chromium():
    return needs(next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None), "Chromium")


def command(*arguments, **environment):
    """The command, in a process of its own."""
    line = [sys.executable, "-m", "seepcheck", *map(str, arguments)]
    return subprocess.run(line, env=os.environ | environment, capture_output=True, text=True)


def without_pango(folder):
    """The environment of a machine that lacks it."""
    (folder / "hidden").mkdir()
    write(folder / "hidden", _NO_PANGO, "sitecustomize.py")
    return {"PYTHONPATH": str(folder / "hidden")}


def identity(folder, label, days=(-1, 1), uses=(True, True, False), issuer=None):
    """Writes LABEL.p12 and LABEL.pem. `uses` are signing, non-repudiation and enciphering."""
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string(f"CN=Test key {label}")
    signing, by = issuer or (key, name)
    start, end = (datetime.datetime.now(datetime.UTC) + datetime.timedelta(day) for day in days)
    builder = x509.CertificateBuilder(by, name, key.public_key(), 1, start, end)
    if uses:
        builder = builder.add_extension(x509.KeyUsage(*uses, *[False] * 6), True)
    certificate = builder.sign(signing, hashes.SHA256())
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    write(
        folder, pkcs12.serialize_key_and_certificates(b"test", key, certificate, None, locked), f"{label}.p12"
    )
    write(folder, certificate.public_bytes(serialization.Encoding.PEM), f"{label}.pem")
    return key, name


def signed_elsewhere(path, key, days=0, **options):
    """As other software would sign it, saying that it did so some days from now."""
    signer = signers.SimpleSigner.load_pkcs12(key, passphrase=PASSPHRASE.encode())
    metadata = signers.PdfSignatureMetadata(field_name="checker", signer_key_usage=set())
    session = signers.PdfSigner(metadata, signer, **options).init_signing_session
    with pytest.MonkeyPatch.context() as patch:
        moment = datetime.datetime.now(datetime.UTC) + datetime.timedelta(days)
        patch.setattr(
            signers.PdfSigner, "init_signing_session", lambda _, *a, **k: _dated(session(*a, **k), moment)
        )
        signed = signers.PdfSigner(metadata, signer, **options).sign_pdf(
            IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()))
        )
    path.write_bytes(signed.getvalue())


def _dated(session, moment):
    session.system_time = moment
    return session
