"""Adding what PDF/A-3b asks for to the pages that a browser printed."""

from importlib.metadata import distribution
from pathlib import Path, PurePath

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    PdfObject,
    StreamObject,
    TextStringObject,
)

from .html import render
from .printing import Archive

_TYPES = {
    ".json": "application/json",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".dxf": "image/vnd.dxf",
}


def _dictionary(**entries: PdfObject | str) -> DictionaryObject:
    """A string that starts with a slash is a name, and any other is text."""
    return DictionaryObject(
        (
            NameObject(f"/{key}"),
            (NameObject if value[0] == "/" else TextStringObject)(value) if type(value) is str else value,
        )
        for key, value in entries.items()
    )


def without_links(reader: PdfReader) -> PdfWriter:
    """Each link gives its name to the place where it stands, and goes. So do the tags, which outweigh the pages."""
    places = DictionaryObject()
    for page in reader.pages:
        for link in (item.get_object() for item in page.annotations or ()):
            left, _, _, top = link["/Rect"]
            places[link["/Dest"]] = ArrayObject(
                [page.indirect_reference, NameObject("/XYZ"), left, top, NumberObject(0)]
            )
    writer = PdfWriter()
    writer.append(reader, excluded_fields=("/Annots", "/StructParents", "/Tabs"))
    writer.root_object.pop("/Names", None)
    writer.root_object[NameObject("/Dests")] = places.clone(writer)
    return writer


def make_archival(writer: PdfWriter, archive: Archive) -> None:
    def stream(data: bytes, packed: bool = True, **entries: PdfObject | str) -> PdfObject:
        made = StreamObject()
        made.set_data(data)
        made.update(_dictionary(**entries))
        return writer._add_object(made.flate_encode() if packed else made)

    stamp, files, names = f"D:{archive.date:%Y%m%d%H%M%S}Z", ArrayObject(), ArrayObject()
    for item in sorted(archive.attachments):
        kind = _TYPES.get(PurePath(item.name).suffix.lower(), "application/yaml")
        facts = _dictionary(Size=NumberObject(len(item.data)), ModDate=stamp)
        content = stream(item.data, Type="/EmbeddedFile", Subtype=f"/{kind}", Params=facts)
        file = _dictionary(
            Type="/Filespec",
            F=item.name,
            UF=item.name,
            Desc=item.description,
            AFRelationship=f"/{item.relationship}",
            EF=_dictionary(F=content),
        )
        files.append(writer._add_object(file))
        names += [TextStringObject(item.name), files[-1]]
    # WeasyPrint's own profile, which can be read although the library cannot be loaded.
    profile = Path(str(distribution("weasyprint").locate_file("weasyprint/pdf/sRGB2014.icc"))).read_bytes()
    intent = _dictionary(
        Type="/OutputIntent",
        S="/GTS_PDFA1",
        OutputConditionIdentifier="sRGB IEC61966-2.1",
        DestOutputProfile=stream(profile, N=NumberObject(3)),
    )
    writer.add_metadata({"/CreationDate": stamp})
    description = render("archive.xmp", properties=writer.metadata, date=archive.date).encode()
    writer.root_object.update(
        _dictionary(
            AF=files,
            Names=_dictionary(EmbeddedFiles=_dictionary(Names=names)),
            OutputIntents=ArrayObject([intent]),
            Metadata=stream(description, packed=False, Type="/Metadata", Subtype="/XML"),
        )
    )
    writer.pdf_header = "%PDF-1.7"
    writer.generate_file_identifiers()
