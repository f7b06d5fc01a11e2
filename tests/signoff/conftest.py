import pytest
import seepcheck
from reports import PASSPHRASE, identity
from support import DEEP_WALL, write

RULES = (
    "format: 1\nid: office\ntitle: Office\nrules:\n  own: {title: Own, source: Us, value: head, at_most: 5}\n"
)


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    """A passing report whose project names a rule file in a folder beside its own."""
    folder = tmp_path_factory.mktemp("original")
    (folder / "job").mkdir()
    write(folder, RULES, "office.yaml")
    project = write(folder / "job", DEEP_WALL + "rules: [classical, ../office.yaml]\n")
    seepcheck.write_pdf(seepcheck.check(seepcheck.load(project)), folder / "report.pdf")
    return folder


@pytest.fixture
def report(original, tmp_path):
    return write(tmp_path, (original / "report.pdf").read_bytes(), "report.pdf")


@pytest.fixture(autouse=True)
def passphrase(monkeypatch):
    monkeypatch.setenv("SEEPCHECK_PASSPHRASE", PASSPHRASE)


@pytest.fixture
def keys_of_two(tmp_path):
    for label in ("first", "second"):
        identity(tmp_path, label)
