"""A logo is decoded and drawn afresh, so that nothing but its pixels reaches a report."""

import warnings
from io import BytesIO

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from PIL import Image, ImageOps

FORMATS = ["PNG", "JPEG", "GIF", "WEBP"]
MOST_MEGABYTES = 2
MOST_MEGAPIXELS = 16
STORED_SIZE = (720, 240)  # 300 dots to the inch at the size of a title block


def as_png(upload: "UploadedFile[bytes]") -> bytes:
    if (upload.size or 0) > MOST_MEGABYTES * 2**20:
        raise ValidationError(f"This file is over {MOST_MEGABYTES} MB. Save the logo smaller.")
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            image = Image.open(upload, formats=FORMATS)
        if image.width * image.height > MOST_MEGAPIXELS * 10**6:
            raise Image.DecompressionBombError
        pixels = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise ValidationError(
            f"This picture has over {MOST_MEGAPIXELS} million pixels. Save the logo smaller."
        ) from error
    except Exception as error:  # Pillow meets a damaged file with errors of every kind
        raise ValidationError(
            "This is not a whole PNG, JPEG, GIF or WebP picture. Export the logo as one of those."
        ) from error
    pixels.thumbnail(STORED_SIZE)
    pixels.info.clear()
    png = BytesIO()
    pixels.save(png, "PNG")
    return png.getvalue()
