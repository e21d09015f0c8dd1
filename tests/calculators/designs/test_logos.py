import random
from io import BytesIO

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image, PngImagePlugin

from calculators.designs.logos import FORMATS, as_png
from calculators.designs.models import Office

from .support import link_to, picture, visiting, words


def upload(user, logo, **more):
    return visiting(user).post("/designs/office/", {"name": "Works", "logo": logo} | more)


@pytest.mark.parametrize(
    ("format", "mode"),
    [("PNG", "RGBA"), ("PNG", "P"), ("JPEG", "CMYK"), ("JPEG", "L"), ("GIF", "P"), ("WEBP", "RGB")],
)
def test_a_logo_is_stored_as_a_small_png(administrator, format, mode):
    upload(administrator, picture(format, (3000, 1000), mode))
    stored = Image.open(BytesIO(Office.current().logo))
    assert (stored.format, stored.size) == ("PNG", (720, 240))


def test_only_a_logos_pixels_are_kept(administrator):
    words_inside = PngImagePlugin.PngInfo()
    words_inside.add_text("Comment", "SECRET")
    file = picture(pnginfo=words_inside).read() + b"<script>SECRET</script>"
    upload(administrator, SimpleUploadedFile("logo.png", file))
    assert b"SECRET" not in bytes(Office.current().logo)
    assert Image.open(BytesIO(Office.current().logo)).getpixel((0, 0)) == (0, 0, 128, 255)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a whole PNG"),
        (b"%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n", "not a whole PNG"),
        (picture().read()[:150], "not a whole PNG"),
        (picture(size=(5000, 5000), mode="1").read(), "16 million pixels"),
        (picture().read() + bytes(2 * 2**20), "over 2 MB"),
    ],
    ids=["svg", "postscript", "cut short", "many pixels", "many bytes"],
)
def test_anything_else_is_refused_with_its_reason(administrator, content, message):
    page = upload(administrator, SimpleUploadedFile("logo.png", content))
    assert message in words(page)
    assert 'value="Works"' in page.text
    assert not Office.objects.exists()


@pytest.mark.filterwarnings("ignore:::PIL")
@pytest.mark.parametrize("format", FORMATS)
def test_a_damaged_picture_is_refused_or_read_and_never_an_error(format):
    turned = Image.Exif()
    turned[ExifTags.Base.Orientation], turned[ExifTags.Base.XResolution] = 6, 72.0
    whole, dice, refused = picture(format, (9, 9), exif=turned).read(), random.Random(1), 0
    for _ in range(300):
        damaged = bytearray(whole)
        for _ in range(2):
            damaged[dice.randrange(min(len(whole), 120))] = dice.choice([0, 1, 2, 5, 7, 12, 255])
        try:
            assert as_png(SimpleUploadedFile("logo", damaged)).startswith(b"\x89PNG")
        except ValidationError:
            refused += 1
    assert refused


def test_the_logo_heads_a_shared_page_until_it_is_removed(saved, administrator):
    link = link_to(saved)
    upload(administrator, picture())
    upload(administrator, "", name="Renamed Works")
    assert "data:image/png" in visiting().get(link).text
    upload(administrator, "", remove_logo="on")
    assert "data:image/png" not in visiting().get(link).text
