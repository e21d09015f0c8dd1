"""Picks the drives to show, and makes each an offer that its own calculator will work."""

from itertools import islice
from math import floor
from typing import NamedTuple

from calculators.drawings.layouts import outline
from calculators.drives.stages.motion import SPEED_TOLERANCE
from calculators.mechanics import comparing, speeds
from calculators.worksheet.fields import Quantity
from calculators.worksheet.flattening import flattened
from calculators.worksheet.record import Entry, Offer, Status
from calculators.worksheet.units import LITRE, MM, ONE, PERCENT, RPM, N

from .families.family import Family
from .job import Job
from .ranking import Found, Rule, best_first

OPTIONS = 10
MOST_OF_A_FAMILY = 4


class Option(NamedTuple):
    family: Family
    found: Found
    first: bool  # of its family
    design_power: float

    @property
    def capacity(self) -> float:
        return self.design_power / self.found.merits.utilisation

    @property
    def margin(self) -> float:
        # A drive may pass by the last bit of the arithmetic, and that is no negative margin.
        return max(comparing.margin.function(self.capacity, self.design_power), 0.0)


def options_for(families: list[Family], job: Job, rule: Rule) -> list[Option]:
    """The best of each family, best first; then the runners-up, best first."""
    searches = [(family, best_first(family.searches(job), rule.key)) for family in families]
    open_ = [(family, best, rest) for family, rest in searches if (best := next(rest, None))]
    more = min(OPTIONS // max(len(open_), 1), MOST_OF_A_FAMILY) - 1
    options = [
        Option(family, found, found is best, speeds.design_power(job.power, found.service_factor))
        for family, best, rest in open_
        for found in (best, *islice(rest, more))
    ]
    return sorted(options, key=lambda option: (not option.first, rule.key(option.found.merits)))


def offer_of(option: Option, job: Job) -> Offer:
    family, found = option.family, option.found
    merits, order = found.merits, found.order()
    # Past its own tolerance a calculator would warn of, or refuse, a speed that was allowed here.
    wanted = job.driven_speed if merits.speed_error < SPEED_TOLERANCE else None
    duty = {"power": job.power, "driver_speed": job.driver_speed, "driven_speed": wanted}
    inputs = duty | family.conditions | order.inputs
    summary = {
        "size": Entry("Size", merits.size, LITRE),
        "margin": Entry("Margin", floor(option.margin * 10 + 1e-6) / 10, PERCENT),
        "shaft_load": Entry("Shaft load", merits.shaft_load, N),
        "driven_speed": Entry("Driven speed", found.driven_speed, RPM),
        "larger_diameter": Entry("Larger wheel", merits.diameter, MM),
        "service_factor": Entry("Service factor", float(found.service_factor), ONE),
    }
    if order.lubrication:
        summary["lubrication"] = Entry("Lubrication", order.lubrication)
    if warned := (*found.warned, *("Unusual input",) * _unusual(family, inputs)):
        summary["warnings"] = Entry("Warns of", "; ".join(warned))
    return Offer(
        f"{'Best' if option.first else 'Another'} {family.noun} drive",
        family.calculator,
        flattened(family.inputs, inputs),
        order.headline,
        summary,
        outline(*found.diameters, merits.centres),
        Status.WARN if warned else Status.PASS,
    )


def _unusual(family: Family, inputs: dict[str, object]) -> bool:
    """Whether its own sheet will doubt a figure of the duty."""
    for name, value in inputs.items():
        field = family.inputs.fields[name]
        usual = field.usual if isinstance(field, Quantity) else None
        if usual and isinstance(value, float) and not usual[0] <= value <= usual[1]:
            return True
    return False
