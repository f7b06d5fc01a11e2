"""What lies over a report's pages. Only the stamp of a signature may, and only in its own box."""

from typing import Any

from pypdf import PdfReader

from .pages import Box

ROLES = ("preparer", "checker", "approver")
_MM = 72 / 25.4
_SIGNATURE = 55 * _MM, 10 * _MM
"""The size of `.signature` in the report's style sheet."""


def signature_box(reader: PdfReader, role: str) -> Box:
    places = {name.lstrip("/"): place for name, place in reader.named_destinations.items()}
    place = places[f"sign-{role}"]
    left, top = float(place.left or 0), float(place.top or 0)
    page = reader.get_destination_page_number(place) or 0
    return Box(page, (left, top - _SIGNATURE[1], left + _SIGNATURE[0], top))


def signed_fields(reader: PdfReader) -> dict[str, Any]:
    form: Any = reader.root_object.get("/AcroForm")
    fields = (field.get_object() for field in (form.get_object().get("/Fields", ()) if form else ()))
    return {str(field.get("/T")): field for field in fields if field.get("/FT") == "/Sig" and "/V" in field}


def stamps_and_faults(
    reader: PdfReader, layout: PdfReader, signers: dict[str, str]
) -> tuple[list[Box], list[str]]:
    """The boxes that hold true stamps, and a fault for everything else that lies over a page.

    `signers` has the name on each signature's certificate, by its field. `layout` says where the boxes are.
    """
    boxes = {role: signature_box(layout, role) for role in ROLES}
    owners = {
        field.indirect_reference: name for name, field in signed_fields(reader).items() if name in signers
    }
    stamps: list[Box] = []
    faults = []
    if _has_layers_or_scripts(reader):
        faults.append("The file has layers or scripts, which can change what a page shows.")
    for index, page in enumerate(reader.pages):
        for item in page.annotations or ():
            annotation = item.get_object()
            field = _field_of(annotation)
            # Taken out once met, so that one signature answers for one stamp.
            name = owners.pop(getattr(field, "indirect_reference", None), None)
            corners = [float(value) for value in annotation.get("/Rect", (0, 0, 1e4, 1e4))]
            if name is not None and corners[0] == corners[2]:  # An invisible signature.
                continue
            allowed = [boxes[name]] if name in boxes else list(boxes.values())
            box = _free_box(allowed, stamps, index, corners)
            if name is None and field.get("/FT") == "/Sig":
                faults.append(
                    f"Page {index + 1} has a signature's stamp or field, with no signature behind it."
                )
            elif name is None or box is None:
                faults.append(f"Page {index + 1} has a note, stamp or field laid over it.")
            elif not _names_signer(page, annotation, signers[name]):
                faults.append(f"Page {index + 1} has a stamp that does not name its signer, {signers[name]}.")
            else:
                stamps.append(box)
    return stamps, list(dict.fromkeys(faults))


def _field_of(annotation: Any) -> Any:
    """The form field that an annotation shows. One annotation can be both the field and its stamp."""
    parent = annotation.get("/Parent")
    if parent and "/T" not in annotation:
        return parent.get_object()
    return annotation


def _free_box(allowed: list[Box], taken: list[Box], page: int, corners: list[float]) -> Box | None:
    """The signature box that an annotation fills, unless another stamp is already in it."""
    for box in allowed:
        if _fills(box, page, corners) and box not in taken:
            return box
    return None


def _fills(box: Box, page: int, corners: list[float]) -> bool:
    return box.page == page and all(abs(a - b) < 0.6 for a, b in zip(corners, box.corners, strict=True))


def _names_signer(page: Any, annotation: Any, signer: str) -> bool:
    """A stamp with no words, such as a picture of handwriting, claims no other name."""
    if not signer or "/AP" not in annotation:
        return True
    words = "".join(page.extract_xform_text(annotation["/AP"]["/N"]).split())
    # A long name is cut short, and letters that the font lacks may be drawn otherwise.
    start = "".join(signer.split())[:16]
    return not words or start in words or not start.isascii()


def _has_layers_or_scripts(reader: PdfReader) -> bool:
    """Whether anything could make a viewer or a printer show other pages than are drawn here."""
    root: Any = reader.root_object
    holders = [root, *(root[key] for key in ("/Names", "/AcroForm") if key in root), *reader.pages]
    action = root["/OpenAction"] if "/OpenAction" in root else None  # noqa: SIM401, since get follows no reference
    if isinstance(action, dict) and action.get("/S") != "/GoTo":
        return True
    return any(key in held for held in holders for key in ("/OCProperties", "/AA", "/JavaScript", "/XFA"))
