"""What each stock width would carry on these pulleys, as the speed changes."""

from calculators.worksheet.figures import Axis, Chart, Mark, Series
from calculators.worksheet.units import KW, RPM
from calculators.worksheet.values import Value

from .candidates import capacity
from .capacity import Capacity
from .catalogue import Section
from .drive import Geometry

STEPS = 20
REACH = 1.6  # times the driver's speed


def capacity_chart(section: Section, at: Geometry, load: Capacity, power: Value | None) -> Chart:
    """The curves stop where the belt's speed or the pulley's teeth would fail their check."""
    n_1 = at.driver.speed

    def allowed(share: float) -> bool:
        least = section.least_teeth(at.smaller.speed * share)
        too_fast = section.max_speed is not None and at.v * share > section.max_speed
        return least is not None and at.smaller.teeth >= least and not too_fast

    shares = [share for i in range(STEPS + 1) if allowed(share := REACH * i / STEPS)]
    widths = [row.width for row in section.widths if row is not section.listed_width(load.width)]
    curves = (
        Series(
            f"{b} wide",
            tuple((n_1 * s, capacity(section, b, at.v * s, load.mesh_factor)) for s in shares),
            "line" if b is load.width else "dashed",
        )
        for b in [load.width, *widths]
    )
    duty = Mark((float(n_1), float(power or load.power)), "Design power" if power else "Capacity")
    axes = Axis("Driver speed", RPM), Axis("Capacity", KW)
    return Chart("Capacity of each width on these pulleys", *axes, tuple(curves), (duty,))
