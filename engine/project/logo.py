"""The logo of the title block. Only a real PNG or JPEG image is ever embedded."""

import io
import warnings

from .. import limits
from ..errors import InputError, Problem
from .project import Project, source_of

_MOST_PIXELS = 1200
"""Along the longer side: 600 to the inch, at the width of the title block's logo."""


def read_logo(project: Project) -> tuple[bytes, str] | None:
    """The image and its media type."""
    if project.report.logo is None:
        return None
    from PIL import Image

    def refuse(message: str) -> InputError:
        return InputError(source_of(project).document.locate([Problem(("report", "logo"), message)]))

    try:
        data = source_of(project).files.read(project.report.logo, limits.LOGO_BYTES)
    except InputError as error:
        raise refuse(f"'{project.report.logo}' {error.problems[0].message}") from None
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image,
        ):
            if image.width * image.height <= limits.LOGO_PIXELS:
                image.load()
                return data, "image/png" if image.format == "PNG" else "image/jpeg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refuse("is not a PNG or JPEG image. Save the logo as one of those.") from None
    raise refuse(f"has more than the limit of {limits.LOGO_PIXELS // 10**6} million pixels. Make it smaller.")


def archival(data: bytes, media_type: str) -> tuple[bytes, str]:
    """The logo as it is drawn. PDF/A allows no CMYK beside the report's sRGB, and a photograph is made small."""
    from PIL import Image, ImageOps

    with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data)) as image:
        if (
            image.mode in ("RGB", "RGBA")
            and max(image.size) <= _MOST_PIXELS
            and "icc_profile" not in image.info
        ):
            return data, media_type
        upright = ImageOps.exif_transpose(image)
        if upright.mode.startswith("I"):  # Sixteen bits of grey, which would be clipped to white.
            upright = upright.convert("I").point(lambda level: level * (1 / 256))
        plain, saved = upright.convert("RGBA" if upright.has_transparency_data else "RGB"), io.BytesIO()
        plain.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
        plain.save(saved, "PNG", icc_profile=None)
    return saved.getvalue(), "image/png"
