"""What the fitter needs: the range of initial tension, and a way to measure it."""

from calculators.drives.stages.motion import Motion
from calculators.mechanics import forces, friction, geometry, grooves
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value

from .grip import Grip
from .inputs import Traction
from .path import Path
from .pulleys import diameters
from .strand import Rating, Strand
from .tensions import INITIAL_TENSIONS, Tensions


def work_setting(
    sheet: Sheet,
    given: Traction,
    strand: Strand,
    rating: Rating,
    grip: Grip,
    motion: Motion,
    path: Path,
    tensions: Tensions,
    count: Value | None = None,
) -> None:
    sheet.stage("Setting the tension")
    each = f", in each {strand.noun}" if count else ""
    least = strand.initial or tensions.initial
    sheet.fit(path.centres, path.length, least.named(least.title + each))
    if strand.allowable and not strand.initial and tensions.tight < strand.allowable:
        # Set any tighter, it could pass its allowable tension before it slipped.
        slack = friction.slack_tension.named("Slack-side tension at full capacity", "T_2a")
        T_2 = sheet.work(slack, strand.allowable, rating.centrifugal, grip.ratio)
        greatest = INITIAL_TENSIONS[strand.rule].named("Initial tension, greatest", "T_0a")
        most = sheet.work(greatest, strand.allowable, T_2)
        whose = f", from each {strand.noun}" if count else ""
        at_rest = forces.static_shaft_load.named(f"Shaft load at rest, greatest{whose}", "F_0a")
        load = sheet.work(at_rest, most, tensions.wrap)
        sheet.fit(most.named(most.title + each))
        sheet.results(max_initial_tension=most)
        if count:
            whole = grooves.of_set.named("Shaft load of the set at rest, greatest", "F_za")
            load = sheet.work(whole, count, load)
        sheet.fit(load)
    if strand.mass and path.centres and not path.jockey and given.arrangement == "open":
        d, D = diameters(motion)
        span = sheet.work(geometry.open_span.named("Free span", "l"), D, d, path.centres)
        title = "Span frequency" if strand.initial else forces.span_frequency.title
        frequency = sheet.work(forces.span_frequency.named(title), least, strand.mass, span)
        sheet.fit(span, frequency)
        sheet.results(span_frequency=frequency)
