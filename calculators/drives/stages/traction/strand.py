"""One belt or rope: the power that it can carry, and the speed at which it carries most."""

from typing import NamedTuple, NoReturn

from calculators.mechanics import forces, friction
from calculators.worksheet.formulas import Formula
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import M_PER_S, N
from calculators.worksheet.values import Value

from .inputs import Traction

SLOW = 10  # m/s: below this the centrifugal tension hardly matters
SLIP_TENSIONS: dict[str, Formula[[float, float, float]]] = {
    "barth": friction.barth_slip_tension,
    "linear": friction.linear_slip_tension,
}


class Strand(NamedTuple):
    """With an initial tension, slipping limits the power; otherwise the allowable tension does."""

    noun: str
    allowable: Value | None
    mass: Value | None  # None leaves the centrifugal tension out
    area: Value | None
    initial: Value | None
    rule: str

    @property
    def limit(self) -> Value | None:
        return self.initial or self.allowable

    def power_at(self, v: float, k: float) -> float:
        assert self.limit is not None
        T, T_c = float(self.limit), forces.centrifugal_tension(self.mass or 0, v)
        if self.initial:
            T = SLIP_TENSIONS[self.rule](T, T_c, k)
        return friction.power(T, T_c, k, v)


class Rating(NamedTuple):
    """`tension` is on the tight side when the strand carries all the `power` that it can."""

    centrifugal: Value
    tension: Value | None
    power: Value | None


def strand_of(
    given: Traction, noun: str, allowable: Value | None, mass: Value | None, area: Value | None
) -> Strand:
    return Strand(noun, allowable, mass, area, given.initial_tension, given.initial_tension_rule)


def at_joint(sheet: Sheet, whole: Value, efficiency: Value) -> Value:
    """An allowable stress, tension or tension per width, less what the joint takes from it."""
    if efficiency >= 100:
        return whole
    formula = friction.at_joint.named(
        f"{whole.title} at the joint", f"{whole.symbol}j", unit=whole.unit
    )
    return sheet.work(formula, whole, efficiency)


def work_best_speed(sheet: Sheet, strand: Strand, k: Value) -> Value | None:
    if not (strand.limit and strand.mass):
        return None
    if not (strand.initial and strand.rule == "barth"):
        return sheet.work(friction.best_speed, strand.limit, strand.mass)
    low, high = 0.0, (strand.limit / strand.mass) ** 0.5
    for _ in range(50):  # the power has one peak, so a third of the range can go each time
        a, b = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (a, high) if strand.power_at(a, k) < strand.power_at(b, k) else (low, b)
    return sheet.solve("Best speed", "v_b", M_PER_S, low, "The peak of the chart of power.")


def run_at(sheet: Sheet, best: Value | None, noun: str) -> Value:
    """The speed of a drive for which none was given."""
    if best is None:
        ask_for("belt_speed", f"Type the {noun}'s speed, or a pulley and its speed.")
    sheet.notice(f"Nothing given fixes the {noun}'s speed, so it runs at its best, {best}.")
    return sheet.take(best.named(f"{noun.capitalize()} speed", "v"), "The best speed.")


def work_centrifugal(sheet: Sheet, given: Traction, mass: Value | None, v: Value) -> Value:
    if mass:
        return sheet.work(forces.centrifugal_tension, mass, v)
    if given.centrifugal:
        sheet.warn(
            "Centrifugal tension left out",
            "The mass is not known, so the capacity is overstated and the tensions understated. "
            "Type the mass per length or the section; or set “Centrifugal tension” to No.",
        )
    elif v > SLOW:
        sheet.notice(f"The centrifugal tension is left out as asked, though at {v} it matters.")
    return sheet.assume("Centrifugal tension", "T_c", N, 0, "Left out.")


def work_rating(
    sheet: Sheet, given: Traction, strand: Strand, T_c: Value, k: Value, v: Value, title: str = ""
) -> Rating:
    sheet.results(centrifugal_tension=T_c, allowable_tension=strand.allowable)
    if strand.allowable is None:
        sheet.warn(
            "Strength not checked",
            f"Nothing given says what the {strand.noun} can bear. "
            "Type its allowable tension, or its section and allowable stress.",
        )
    if strand.limit is None:
        return Rating(T_c, None, None)
    if T_c >= strand.limit:
        too_fast(sheet, given, v, work_best_speed(sheet, strand, k), T_c, strand.limit)
    tension = strand.limit
    if strand.initial:
        tension = sheet.work(SLIP_TENSIONS[strand.rule], strand.initial, T_c, k)
        if strand.allowable:
            sheet.check(
                "Strength",
                tension,
                at_most=strand.allowable,
                remedy=f"Set so tight, the {strand.noun} is overloaded before it slips. "
                "Lower the initial tension.",
            )
            sheet.suggest("Strength", "Have the initial tension found", initial_tension=None)
    power = friction.power.named(title, "P_1") if title else friction.power
    return Rating(T_c, tension, sheet.work(power, tension, T_c, k, v))


def too_fast(
    sheet: Sheet, given: Traction, v: Value, best: Value | None, taken: Value, limit: Value
) -> NoReturn:
    assert best is not None
    sheet.results(best_speed=best)
    sheet.headline = f"At {v} the centrifugal tension leaves nothing to drive with"
    suggest_speed(sheet, given, "Centrifugal tension", v, best * 0.85)
    sheet.give_up(
        "Centrifugal tension",
        f"It comes to {taken}, and there is only {limit} in all. "
        f"Use smaller pulleys: the power is greatest at {best}.",
    )


def suggest_speed(sheet: Sheet, given: Traction, check: str, v: Value, wanted: float) -> None:
    """Propose pulleys that run the belt at about this speed."""
    d_1, d_2 = given.driver_diameter, given.driven_diameter
    if (d_1 or d_2) and given.driver_speed:
        scale = wanted / v
        sheet.suggest(
            check,
            "Larger pulleys" if scale > 1 else "Smaller pulleys",
            driver_diameter=d_1 and round(d_1 * scale),
            driven_diameter=d_2 and round(d_2 * scale),
            belt_speed=None,
        )
    elif given.belt_speed:
        sheet.suggest(check, f"Run at {M_PER_S(round(wanted))}", belt_speed=round(wanted))
