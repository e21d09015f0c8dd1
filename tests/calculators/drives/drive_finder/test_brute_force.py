"""On a small catalogue, the finder's best is the best of all that the calculators will pass.

Every combination of stock sizes is put through its real calculator, and ranked from its results
by the rules as the manual words them.
"""

from functools import cache
from itertools import product
from math import pi, sin

import pytest

from calculators.drives import calculators
from calculators.worksheet.inputs import InputError
from handbook_tables.models.base import TABLES
from handbook_tables.models.chains import RollerChain
from handbook_tables.models.flat_belts import FlatPulley, FlatThickness, PolyamideBelt
from handbook_tables.models.timing_belts import TimingLength, TimingPulley
from handbook_tables.models.v_belts import VBeltLength, VPulley
from handbook_tables.snapshot import Handbook
from tests.calculators.drives.drive_finder.duties import RULES, fits, reworked, warnings
from tests.calculators.support import results

PULLEYS = (80, 100, 125, 160, 200, 250, 315)
SECTIONS = {"classical": ("A", "B"), "wedge": ("SPZ", "SPA"), "timing": ("L", "H")}
CHAINS = ("06C-2", "08A-1", "08A-2")
KEPT = {
    VPulley: lambda row: row.section in ("A", "B", "SPZ", "SPA") and row.diameter in PULLEYS,
    VBeltLength: lambda row: 700 < row.pitch_length < 2100,
    TimingPulley: lambda row: row.section in ("L", "H") and row.teeth in (14, 18, 24, 28, 36, 48),
    TimingLength: lambda row: row.teeth < 130,
    FlatPulley: lambda row: row.diameter in PULLEYS,
    FlatThickness: lambda row: row.thickness < 7,
    PolyamideBelt: lambda row: row.grade in ("F-1", "A-2", "A-3"),
    RollerChain: lambda row: row.chain in CHAINS,
}
# Each duty, with the inputs that state it to a flat belt and to a chain.
DUTIES = [
    (
        {"power": 3, "driver_speed": 960, "driven_speed": 482, "speed_tolerance": 1}
        | {"min_centre_distance": 340, "max_centre_distance": 420, "max_diameter": 260},
        {"load_type": "intermittent"},
        {"load_type": "moderate-shock"},
    ),
    (
        {"power": 2.2, "driver_speed": 900, "driven_speed": 1420, "service_factor": 1.3}
        | {"speed_tolerance": 2, "max_centre_distance": 240, "min_centre_distance": 190}
        | {"max_diameter": 200, "chain_method": "ansi"},
        {"service_factor": 1.3},
        {"service_factor": 1.3, "method": "ansi"},
    ),
    (
        {"power": 1.5, "driver_speed": 700, "driven_speed": 350, "speed_tolerance": 0}
        | {"min_centre_distance": 540, "max_centre_distance": 660, "duty": "light"},
        {"load_type": "steady"},
        {"load_type": "smooth"},
    ),
]


@pytest.fixture(scope="module")
def small(handbook):
    tables = TABLES.values()
    return Handbook({t: filter(KEPT.get(t, lambda _: True), handbook.rows(t)) for t in tables})


def _pairs(sizes, duty):
    for driver, driven in product(sizes, sizes):
        speed = duty["driver_speed"] * driver / driven
        if abs(speed / duty["driven_speed"] - 1) * 100 <= duty["speed_tolerance"] + 1e-6:
            yield driver, driven


def _v_belts(small, duty, kind):
    for name in SECTIONS[kind]:
        sizes = [row.diameter for row in small.rows(VPulley, section=name)]
        for (d_1, d_2), belt in product(_pairs(sizes, duty), small.rows(VBeltLength, section=name)):
            yield {"driver_diameter": d_1, "driven_diameter": d_2, "belt": belt.designation}


def _timing_belts(small, duty):
    for name in SECTIONS["timing"]:
        sizes = [row.teeth for row in small.rows(TimingPulley, section=name)]
        for (z_1, z_2), b in product(_pairs(sizes, duty), small.rows(TimingLength, section=name)):
            yield {"section": name, "driver_teeth": z_1, "driven_teeth": z_2, "belt_teeth": b.teeth}


def _flat_belts(small, duty):
    """Each space is short of the metre that a flat belt would choose, so it takes all of it."""
    beltings = [{"polyamide_grade": row.grade} for row in small.rows(PolyamideBelt)]
    beltings += [{"material": "leather", "thickness": 5}, {"material": "leather", "thickness": 6.5}]
    for (d_1, d_2), belting in product(_pairs(PULLEYS, duty), beltings):
        centres = {"centre_distance": duty["max_centre_distance"]}
        yield {"driver_diameter": d_1, "driven_diameter": d_2} | centres | belting


def _chains(small, duty):
    for name, (z_1, z_2) in product(CHAINS, list(_pairs(range(9, 121), duty))):
        p = small.row(RollerChain, chain=name).pitch
        if min(z_1, z_2) > 40 or p / sin(pi / max(z_1, z_2)) > duty.get("max_diameter", 1e9):
            continue
        # The books' approximation is good to a fraction of a link.
        least, most = (
            2 * C / p + (z_1 + z_2) / 2 + ((z_2 - z_1) / (2 * pi)) ** 2 * p / C
            for C in (duty["min_centre_distance"], duty["max_centre_distance"])
        )
        for links in range(20, 300, 2):
            if least - 0.5 < links < most + 0.5:
                yield {"chain": name, "driver_teeth": z_1, "driven_teeth": z_2, "links": links}


def _is_made(sheet, small):
    own = results(sheet)
    if sheet.calculator != "flat-belt":
        return True
    size = small.row(FlatThickness, thickness=own["thickness"])
    slim = own["width"] <= 2 * min(own["driver_diameter"], own["driven_diameter"])
    return slim and (size is None or own["width"] <= size.greatest_width)


def _ranks(sheet, duty, small):
    """Its place under each rule: less is better."""
    own = results(sheet)
    d, D = sorted((own["driver_diameter"], own["driven_diameter"]))
    if "chain" in own:
        width = own["strands"] * small.row(RollerChain, chain=own["chain"]).transverse_pitch
    else:
        width = own["face_width" if "belts" in own else "width"]
    size = (own["centre_distance"] + D / 2 + d / 2) * D * width / 1e6
    count = own.get("belts") or own.get("strands") or 1
    error = abs(own["driven_speed"] / duty["driven_speed"] - 1) * 100
    cased = own.get("lubrication", "Type A")[:6] != "Type A"
    ranks = {
        "all-round": (size * 1.15 ** (count - 1) * (1 + 0.05 * error) * (1 + cased),),
        "size": (size,),
        "count": (count, size),
        "shaft-load": (own["shaft_load"],),
        "margin": (-own["power_capacity"] / own["design_power"],),
        "speed": (round(error, 6), size),
    }
    return {rule: (len(warnings(sheet)), *rank) for rule, rank in ranks.items()}


@pytest.fixture(scope="module")
def brute_force(small):
    @cache
    def passing(number):
        duty, flat, chain = DUTIES[number]
        belt = {name: duty[name] for name in ("duty", "service_factor") if name in duty}
        toothed = {"service_factor": duty.get("service_factor", 1.5)}  # no duty here is past 1.5
        trials = {
            "classical V-belt": ("v-belt", belt, _v_belts(small, duty, "classical")),
            "wedge belt": ("v-belt", belt, _v_belts(small, duty, "wedge")),
            "timing belt": ("timing-belt", toothed, _timing_belts(small, duty)),
            "flat belt": ("flat-belt", flat, _flat_belts(small, duty)),
            "roller chain": ("roller-chain", chain, _chains(small, duty)),
        }
        found = {}
        for family, (slug, conditions, candidates) in trials.items():
            shafts = {"power": duty["power"], "driver_speed": duty["driver_speed"]}
            for sizes in candidates:
                inputs = shafts | conditions | sizes
                try:
                    sheet = calculators()[slug].calculate(inputs, small, cures=False)
                except InputError:
                    continue
                if sheet.verdict != "fail" and fits(sheet, duty) and _is_made(sheet, small):
                    found.setdefault(f"Best {family} drive", []).append(_ranks(sheet, duty, small))
        return found

    return passing


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("number", range(len(DUTIES)))
def test_the_best_of_each_family_is_that_of_a_brute_force_search(small, brute_force, number, rule):
    duty = DUTIES[number][0]
    best = {title: min(r[rule] for r in ranks) for title, ranks in brute_force(number).items()}
    sheet = calculators()["drive-finder"].calculate(duty | {"rank_by": rule}, small)
    listed = {
        option.title: _ranks(own, duty, small)[rule]
        for option, own in reworked(sheet, small)
        if option.title.startswith("Best")
    }
    assert len(best) >= 4
    assert listed == {title: pytest.approx(rank) for title, rank in best.items()}
    assert listed[sheet.options[0].title] == pytest.approx(min(best.values()))
