"""Good practice for any chain drive: its checks and their cures, and how to set the chain."""

from calculators.drawings.layouts import caption
from calculators.mechanics import chains, geometry
from calculators.worksheet.checks import within
from calculators.worksheet.figures import Axis, Chart, Mark, Series
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, PERCENT
from calculators.worksheet.values import Value

from .layout import LEAST_WRAP, check_ratio, larger_first
from .links import Geometry, respaced
from .teeth import FEWEST_TEETH, MOST_TEETH, Pair

FEWEST_RATED_TEETH = 9
GREATEST_RATIO = 7
PITCH_CHECK = "Pitch for the speed"
STEEP = 60  # degrees
LONG = 1000  # mm


def too_coarse(p: float, n: float) -> bool:
    """Whether `check_pitch` would warn."""
    return not within(p, at_most=chains.greatest_pitch.function(n))


def too_steep(ratio: float) -> bool:
    return not within(ratio, at_most=GREATEST_RATIO)


def warned(pair: Pair, wrap: float) -> tuple[str, ...]:
    """For a search: the checks of these sprockets, and of their wrap, that would not pass."""
    faults = {
        "Teeth of the smaller sprocket": pair.z < FEWEST_TEETH,
        "Teeth of the larger sprocket": pair.Z > MOST_TEETH,
        "Ratio": too_steep(pair.Z / pair.z),
        "Wrap": not within(wrap, at_least=LEAST_WRAP),
    }
    return tuple(name for name in faults if faults[name])


def check_sprockets(sheet: Sheet, at: Geometry) -> None:
    Z, z = larger_first(at.z_1, at.z_2)
    unrated = z < FEWEST_RATED_TEETH
    sheet.check(
        "Teeth of the smaller sprocket",
        z,
        at_least=FEWEST_TEETH,
        otherwise=Status.FAIL if unrated else Status.WARN,
        remedy=f"The chain's speed varies by {at.variation} at each tooth, and it wears fast. "
        + f"No method rates fewer than {FEWEST_RATED_TEETH} teeth. " * unrated
        + "Use more teeth, of a smaller pitch if space is short.",
    )
    sheet.check(
        "Teeth of the larger sprocket",
        Z,
        at_most=MOST_TEETH,
        otherwise=Status.WARN,
        remedy="A little wear lets the chain ride over so many teeth. Use fewer, or two stages.",
    )
    check_ratio(sheet, sheet.work(chains.tooth_ratio, Z, z), GREATEST_RATIO)
    for name in ("Teeth of the smaller sprocket", "Teeth of the larger sprocket"):
        for teeth in (FEWEST_TEETH, 19):
            suggest_teeth(sheet, name, at, teeth)


def check_spacing(sheet: Sheet, at: Geometry, pitches: tuple[int, int]) -> None:
    least, most = pitches
    sheet.check(
        "Wrap",
        at.wraps.smaller,
        at_least=LEAST_WRAP,
        otherwise=Status.WARN,
        remedy="Too few teeth share the pull. Move the shafts further apart.",
    )
    far = at.pitches > most
    sheet.check(
        "Centres in pitches",
        at.pitches,
        at_least=least,
        at_most=most,
        otherwise=Status.WARN,
        remedy="A long span whips and sags. Bring the shafts closer, guide the span, or use a "
        "larger pitch."
        if far
        else "Each joint flexes more often, so the chain wears sooner. Move the shafts apart, or "
        "use a smaller pitch.",
    )
    wrapping = abs(at.d_2 - at.d_1) + 2 * at.p
    in_range = (most - 1 if far else least + 1) * at.p
    for name, centres in (("Wrap", wrapping), ("Centres in pitches", in_range)):
        for trial in (centres, max(wrapping, in_range)):
            way = "Bring the shafts closer" if trial < at.C else "Move the shafts apart"
            sheet.suggest(name, way, from_pinned=True, **respaced(trial))
    if at.links % 2:
        sheet.warn(
            "Odd links",
            f"{at.links:g} links need an offset link, which is weaker than the rest and than "
            "these ratings allow for. Use an even number.",
        )
        for title, change in (("One link more", 1), ("One link fewer", -1)):
            sheet.suggest("Odd links", title, from_pinned=True, links=at.links + change)


def check_pitch(sheet: Sheet, p: Value, n: Value) -> bool:
    return sheet.check(
        PITCH_CHECK,
        p,
        at_most=sheet.work(chains.greatest_pitch, n),
        otherwise=Status.WARN,
        remedy="So long a link strikes the teeth hard at this speed. Use a wider chain of a "
        "smaller pitch.",
    )


def suggest_teeth(sheet: Sheet, check: str, at: Geometry, teeth: int) -> None:
    """The same chain and ratio, and about the same centres, with this many on the smaller."""
    z_1, z_2 = (chains.nearest_whole(z * teeth / at.z) for z in (at.z_1, at.z_2))
    changes = respaced(at.C) | {"driver_teeth": z_1, "driven_teeth": z_2}
    if teeth < at.z:  # a maker's rating does not hold on fewer teeth than it was typed for
        changes |= dict.fromkeys(sheet.typed.keys() & {"rating", "power_per_width"})
    sheet.suggest(check, f"{z_1} and {z_2} teeth", from_pinned=True, **changes)


def captions(at: Geometry) -> tuple[str, str]:
    ends = (
        ("Driver", at.z_1, at.d_1, at.n_1, at.wraps.driver),
        ("Driven", at.z_2, at.d_2, at.n_2, at.wraps.driven),
    )
    driver, driven = (
        caption(f"{name}\n{z:g} teeth", d, n, f"wrap {wrap}") for name, z, d, n, wrap in ends
    )
    return driver, driven


def chordal_chart(at: Geometry) -> Chart:
    z = int(at.z)
    first, last = min(z, FEWEST_RATED_TEETH), max(z, 40)
    counts = [*range(first, 40), *range(40, last, max(1, last // 20)), last]
    curve = tuple((float(teeth), chains.speed_variation.function(teeth)) for teeth in counts)
    return Chart(
        "Chordal speed variation",
        Axis("Teeth of the smaller sprocket", COUNT),
        Axis("Speed variation", PERCENT),
        (Series("Speed variation", curve),),
        (Mark((float(z), float(at.variation)), f"{at.variation}"),),
    )


def work_setting(sheet: Sheet, at: Geometry, inclination: Value) -> None:
    sheet.stage("Setting the chain")
    span = sheet.work(geometry.open_span, *larger_first(at.d_1, at.d_2), at.C)
    if inclination > STEEP or at.C > LONG:
        share, why = 2, "For a steep drive." if inclination > STEEP else "For long centres."
    else:
        share, why = 4, "Halve it for a drive that reverses, or starts often under load."
    slack = sheet.work(
        chains.slack, sheet.assume("Slack, as a share of the span", "s", PERCENT, share, why), span
    )
    sag = sheet.work(chains.sag, slack)
    take_up = sheet.work(chains.take_up, at.p)
    wear = sheet.work(chains.wear_limit, max(at.z_1, at.z_2))
    sheet.fit(at.C, at.links, at.length, take_up, span, sag, slack, wear)
    sheet.results(take_up=take_up, sag=sag, wear_limit=wear)
    sheet.note(
        "Set the slack with the other span tight, and again after running in. Where you can, "
        "have the tight span on top, as drawn."
    )
    if inclination:
        sheet.note(f"The drawing lies along the line of centres, which slopes at {inclination}.")
