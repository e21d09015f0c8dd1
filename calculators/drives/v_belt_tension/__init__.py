"""V-belts sized by their allowable tension and the friction in their grooves."""

from calculators.drives.stages.traction import pulleys, sets
from calculators.drives.stages.traction.member import Kind, Member, work_member
from calculators.drives.stages.traction.pulleys import USUAL_SPEED
from calculators.drives.stages.traction.strand import Strand
from calculators.drives.stages.traction.tensions import work_duty
from calculators.drives.v_belt.candidates import MOST_BELTS
from calculators.drives.v_belt.catalogue import MAX_SPEEDS
from calculators.mechanics import friction, grooves, speeds, v_belts
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from handbook_tables.models.v_belts import VBeltSection, VPulley
from handbook_tables.snapshot import Handbook, per_handbook

from .belt import size_of, table_friction, work_mass, work_rise, work_shape
from .inputs import VBeltTension

V_BELTS = Kind(
    noun="belt",
    most=MOST_BELTS,
    greatest_speed=MAX_SPEEDS["classical"],
    usual_centres=v_belts.trial_centres,
    centres_rule="The greater of D and (D + 3d)/2, rounded up; more for a twisted belt.",
)


def design(sheet: Sheet, given: VBeltTension, handbook: Handbook) -> None:
    if not (given.power or given.allowable_stress or given.max_tension or given.initial_tension):
        ask_for("power", "Type the power; or a belt's strength, to find what it can carry.")
    sheet.method = "DDHB: each belt's allowable tension and its friction in the groove."
    sheet.stage("Duty")
    power = work_duty(sheet, given)

    sheet.stage("One belt")
    row = handbook.row(VBeltSection, section=given.section)
    shape = work_shape(sheet, given, row)
    area = sheet.work(grooves.trapezium, *shape) if shape else given.area
    strand = work_member(
        sheet,
        given,
        "belt",
        area,
        lambda: None,
        lambda: work_mass(sheet, given, handbook, row, area),
    )
    rise = work_rise(sheet, given, shape)
    motion = pulleys.typed_motion(sheet, given, rise)
    sizes, smaller = _sizes(handbook), None
    if sets.pulleys_open(given, motion):
        fast = max(motion.driver_speed or 0, motion.driven_speed or 0)
        size = sizes.nearest(max(_aim(strand, fast), row.min_diameter if row else 0))
        smaller = size, "For a belt speed a little under the best."
    member = Member(
        name="V-belt",
        size=size_of(row, shape, area),
        strand=strand,
        groove=given.groove_angle,
        friction=lambda: table_friction(given, handbook),
        rise=rise,
        count=given.belts,
    )
    sheet.results(area=area, thickness=shape.thickness if shape else None)
    sets.work_set(sheet, given, V_BELTS, member, power, motion, sizes, smaller)

    if row and (known := pulleys.diameters(motion)):
        remedy = f"Section {row.section} cracks on so small a pulley. Use a larger one."
        sheet.check("Least pulley", known[0], at_least=row.min_diameter, remedy=remedy)
        sheet.suggest(
            "Least pulley", "Have the pulleys chosen", driver_diameter=None, driven_diameter=None
        )
    if given.arrangement != "open":
        sheet.warn(
            "Twisted V-belts",
            "V-belts chafe when crossed, and need deep grooves and long centres to make a quarter "
            "turn. Ask their maker, or use a flat belt.",
        )
    sheet.note(
        "This method takes no account of the belt's bending or its life. To order stock belts by "
        "their rated power, use the V-belt drive calculator."
    )


@per_handbook
def _sizes(handbook: Handbook) -> pulleys.Sizes:
    rows = handbook.rows(VPulley, stocked=True)
    return pulleys.Sizes(row.diameter for row in reversed(rows))


def _aim(strand: Strand, fast: float) -> float:
    speed: float = USUAL_SPEED
    if strand.limit and strand.mass:
        speed = min(speed, 0.9 * friction.best_speed(strand.limit, strand.mass))
    return speeds.diameter_for_speed(speed, fast)


CALCULATOR = Calculator(
    slug="v-belt-tension",
    title="V-belts by tension",
    family="Belts",
    summary="Find the number of V-belts, or their power, from an allowable tension and friction.",
    inputs=VBeltTension,
    design=design,
    examples=(
        Example(
            "90 kW compressor, 750 to 250 rpm",
            {"power": 90, "driver_speed": 750, "driven_speed": 250, "driven_diameter": 1000}
            | {"centre_distance": 1750, "area": 375, "allowable_stress": 2.5, "density": 1000}
            | {"friction": 0.25, "groove_angle": 35},
        ),
        Example(
            "A grooved pulley driving a flat one",
            {"power": 20, "driver_speed": 1500, "driver_diameter": 250, "driven_diameter": 900}
            | {"driven_pulley": "flat", "centre_distance": 1000, "friction": 0.2}
            | {"top_width": 38, "bottom_width": 19, "thickness": 25, "density": "11 kN/m3"}
            | {"max_tension": 1000},
        ),
        Example(
            "The power of two belts",
            {"belts": 2, "driver_speed": 1500, "driver_diameter": 300, "wrap": 180, "area": 750}
            | {"allowable_stress": 7, "density": 1200, "friction": 0.12, "groove_angle": 30},
        ),
        Example(
            "Belts run far too fast",
            {"power": 75, "driver_speed": 960, "driven_speed": 480, "driver_diameter": 850}
            | {"centre_distance": 3000, "area": 400, "allowable_stress": 2.1, "friction": 0.27}
            | {"density": "10 kN/m3"},
        ),
    ),
)
