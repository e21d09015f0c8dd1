"""The greatest power of one belt or rope, and the chart of its power against speed."""

from calculators.mechanics import forces, friction
from calculators.worksheet.figures import Axis, Chart, Series
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import KW, M_PER_S, PERCENT
from calculators.worksheet.values import Value

from .inputs import Traction
from .strand import SLIP_TENSIONS, Rating, Strand, suggest_speed, work_best_speed

_CHART_POINTS = 32


def work_peak(
    sheet: Sheet,
    given: Traction,
    strand: Strand,
    rating: Rating,
    k: Value,
    v: Value,
    best: Value | None = None,
) -> None:
    """The best speed, unless it has been worked already, and the power at it."""
    if not (strand.limit and strand.mass and rating.power):
        return
    sheet.stage("Greatest power")
    best = best or work_best_speed(sheet, strand, k)
    assert best is not None
    at_best = forces.centrifugal_tension.named("Centrifugal tension at the best speed", "T_cb")
    T_c, T = sheet.work(at_best, strand.mass, best), strand.limit
    if strand.initial:
        slipping = SLIP_TENSIONS[strand.rule].named("Tight-side tension at the best speed", "T_sb")
        T = sheet.work(slipping, T, T_c, k)
    title = f"Greatest power of one {strand.noun}"
    most = sheet.work(friction.power.named(title, "P_max"), T, T_c, k, best)
    sheet.results(best_speed=best, max_power=most)
    points = [("Greatest", best, most)]
    if v != best:
        points.append(("This drive", v, rating.power))
        share = PERCENT(round(100 * rating.centrifugal / strand.limit))
        sheet.check(
            "Best speed",
            v,
            at_most=best,
            otherwise=Status.WARN,
            remedy=f"Centrifugal tension takes {share} of the pull, and a slower {strand.noun} "
            "would carry more. Use smaller pulleys.",
        )
        suggest_speed(sheet, given, "Best speed", v, best * 0.9)
    top = (strand.limit / strand.mass) ** 0.5
    speeds = [top * i / _CHART_POINTS for i in range(_CHART_POINTS)]
    curve = (*((speed, strand.power_at(speed, k)) for speed in speeds), (top, 0.0))
    dots = (
        Series(f"{name}: {power} at {speed}", ((float(speed), float(power)),), "dots")
        for name, speed, power in points
    )
    sheet.draw(
        Chart(
            f"Power of one {strand.noun} against its speed, at this friction and wrap",
            Axis(f"{strand.noun.capitalize()} speed", M_PER_S),
            Axis("Power", KW),
            (Series("Power", curve), *dots),
        )
    )
