import io
import math

import ezdxf
import pytest
from ezdxf.math import bulge_to_arc

from calculators.drawings.dxf import drawing_dxf
from calculators.drawings.svg import thumbnail_svg
from calculators.drawings.teeth import vertices
from calculators.worksheet.figures import Teeth
from tests.calculators.support import results


def arcs(outline):
    """The centre and radius of each arc, as a CAD program reads the bulges."""
    for (x, y, bulge), (to_x, to_y, _) in zip(outline, [*outline[1:], outline[0]], strict=True):
        centre, _, _, radius = bulge_to_arc((x, y), (to_x, to_y), bulge or 1e-12)
        yield tuple(centre), radius


@pytest.mark.parametrize("z", [5, 9, 17, 38, 150])
@pytest.mark.parametrize(
    ("chain", "p", "d_r"),
    [("04C", 6.35, 3.3), ("10A", 15.875, 10.16), ("24B", 38.1, 25.4), ("208B", 25.4, 8.51)],
)
def test_each_gap_seats_a_roller_within_the_limits_of_iso_606(work, chain, p, d_r, z):
    sheet = work("roller-chain", chain=chain, driver_teeth=z, driven_teeth=z)
    outline = vertices(sheet.drawings[0].shapes[0])
    found = list(arcs(outline))
    flanks, seats = found[0::2], found[1::4]
    assert len(seats) == z
    for (centre, radius), (neighbour, _) in zip(seats, [*seats[1:], seats[0]], strict=True):
        assert math.dist(centre, neighbour) == pytest.approx(p)
        assert 0.505 * d_r <= radius <= 0.505 * d_r + 0.069 * d_r ** (1 / 3)
    for _, radius in flanks:
        assert 0.12 * d_r * (z + 2) <= radius <= 0.008 * d_r * (z**2 + 180)
    if z >= 9:  # the flank is tangent to the seat
        assert math.dist(flanks[0][0], seats[0][0]) == pytest.approx(flanks[0][1] + seats[0][1])
    tip = 2 * max(math.hypot(x, y) for x, y, _ in outline)
    assert tip == pytest.approx(results(sheet)["driver_tip_diameter"])


@pytest.fixture(scope="module")
def sheet(work):
    return work("roller-chain", chain="10A", driver_teeth=25, driven_teeth=69, centre_distance=500)


def test_the_dxf_holds_both_outlines_at_full_size(sheet):
    document = ezdxf.read(io.StringIO(drawing_dxf(sheet.drawings[0], sheet).decode()))
    assert not document.audit().has_errors
    driver, driven = document.modelspace().query('LWPOLYLINE[layer=="PART"]')
    assert (len(driver), len(driven), driver.closed) == (4 * 25, 4 * 69, True)
    seats = list(arcs(list(driven.get_points("xyb"))))[1::4]
    for centre, _ in seats:
        assert math.dist(centre, (503.617, 0)) == pytest.approx(348.789 / 2, abs=0.002)


def test_a_stored_sprocket_holds_one_tooth_and_a_thumbnail_shows_it(sheet):
    rings = [shape for shape in sheet.drawings[0].shapes if isinstance(shape, Teeth)]
    assert [(ring.count, len(ring.outline)) for ring in rings] == [(25, 4), (69, 4)]
    assert thumbnail_svg(sheet.drawings[0], 0.2).count('Z"') == 2
