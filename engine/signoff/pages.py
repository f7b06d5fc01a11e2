"""Comparing what a reader sees on the pages of two PDFs: their pixels, annotations included, and their text."""

import io
from typing import NamedTuple

import pypdfium2
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from ..progress import tracked

_SCALE = 2
"""Pixels to a point. The full stop of the smallest print then covers more than one."""
_SHADES = 3
"""Of 255, by which a pixel may differ: saving a file again can round its colours."""
_MOST_PICTURED = 6


class Box(NamedTuple):
    page: int
    corners: tuple[float, float, float, float]


class Change(NamedTuple):
    page: int
    text: str


class Pages:
    def __init__(self, data: bytes) -> None:
        self.document = pypdfium2.PdfDocument(data)

    def __len__(self) -> int:
        return len(self.document)

    def text(self, index: int) -> str:
        page = self.document[index]
        text = str(page.get_textpage().get_text_range())
        page.close()
        return text

    def words(self, index: int) -> str:
        return "".join(self.text(index).split())

    def size(self, index: int) -> tuple[int, ...]:
        return tuple(round(side * _SCALE) for side in self.document.get_page_size(index))

    def picture(self, index: int) -> Image.Image:
        page = self.document[index]
        picture: Image.Image = page.render(_SCALE, draw_annots=True).to_pil().convert("RGB")
        page.close()
        return picture


def _differing(seen: Image.Image, wanted: Image.Image, index: int, stamps: list[Box]) -> Image.Image:
    """White where the two differ, outside the stamps."""
    red, green, blue = ImageChops.difference(seen, wanted).split()
    mask = ImageChops.lighter(red, ImageChops.lighter(green, blue)).point(
        lambda shade: 255 if shade > _SHADES else 0
    )
    for stamp in stamps:
        if stamp.page != index:
            continue
        left, bottom, right, top = stamp.corners
        corners = (
            left * _SCALE - 2,
            mask.height - top * _SCALE - 2,
            right * _SCALE + 2,
            mask.height - bottom * _SCALE + 2,
        )
        ImageDraw.Draw(mask).rectangle(corners, fill=0)
    return mask


def changes(saved: Pages, fresh: Pages, stamps: list[Box]) -> list[Change]:
    """`stamps` are the places that true signatures are drawn in."""
    found = []
    if len(saved) != len(fresh):
        count = "1 page" if len(saved) == 1 else f"{len(saved)} pages"
        found.append(Change(-1, f"The report has {count}, but should have {len(fresh)}."))
    for index in tracked(range(min(len(saved), len(fresh))), "Comparing the pages"):
        if saved.size(index) != fresh.size(index):
            found.append(Change(-1, f"Page {index + 1} is the wrong size."))
        elif saved.words(index) != fresh.words(index):
            found.append(Change(index, f"Page {index + 1} has text that does not match the inputs."))
        elif _differing(saved.picture(index), fresh.picture(index), index, stamps).getbbox():
            found.append(
                Change(
                    index,
                    f"Page {index + 1} has the right words, but something on it was added, covered or moved.",
                )
            )
    return found


def difference_picture(saved: Pages, fresh: Pages, changed: list[Change], stamps: list[Box]) -> bytes | None:
    """A PNG with a row for each page that differs: as it is, and as it should be, with the difference in red."""
    indexes = [change.page for change in changed if change.page >= 0][:_MOST_PICTURED]
    if not indexes:
        return None
    width, height = (side + 50 for side in fresh.size(0))
    sheet, data = Image.new("RGB", (2 * width, len(indexes) * height), "lightgrey"), io.BytesIO()
    for row, index in enumerate(indexes):
        seen, wanted = saved.picture(index), fresh.picture(index)
        mask = _differing(seen, wanted, index, stamps).filter(ImageFilter.BoxBlur(7))
        mask = mask.point(lambda shade: 90 if shade > 0 else 0)
        for column, (picture, title) in enumerate(((seen, "in the file"), (wanted, "as it should be"))):
            picture.paste("red", mask=mask)
            left, top = column * width + 25, row * height
            sheet.paste(picture, (left, top + 42))
            ImageDraw.Draw(sheet).text((left, top + 8), f"Page {index + 1}, {title}", "black", font_size=26)
    sheet.save(data, "PNG")
    return data.getvalue()
