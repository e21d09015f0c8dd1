"""The textbook's section 8.2.15, from whichever of its quantities were given."""

from calculators.drives.stages.motion import Motion, from_belt_speed
from calculators.drives.stages.traction import pulleys
from calculators.drives.stages.traction import strand as one
from calculators.drives.stages.traction.answer import draw_drive, headline
from calculators.drives.stages.traction.grip import work_grip
from calculators.drives.stages.traction.path import Path, centres_open, choose_centres, work_path
from calculators.drives.stages.traction.setting import work_setting
from calculators.drives.stages.traction.tensions import work_design_power, work_tensions
from calculators.mechanics import flat_belts
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import BeltJoint, FlatLoadFactor
from handbook_tables.snapshot import Handbook

from . import checks, rims
from .belt import (
    Belt,
    Strength,
    density_of,
    thickness_by_ratio,
    work_belt,
    work_friction,
    work_strength,
)
from .brief import beltings_for, brief_for, fixed_pulleys, refuse_contradictions
from .candidates import Drive, standard_width, usual_centres
from .catalogue import stock_pulleys, stock_widths
from .inputs import FlatBelt
from .search import best_drive, pulley_pairs
from .width import choose_width, suggest_stronger, work_required_width, work_strand


def design(sheet: Sheet, given: FlatBelt, handbook: Handbook) -> None:
    refuse_contradictions(given)
    if not (given.power or given.width or given.max_tension or given.initial_tension):
        ask_for("power", "Type the power; or the width of a belt, to find what it can carry.")
    sheet.method = "DDHB: the belt's allowable tension and its friction on the pulleys"
    sheet.stage("Duty")
    load = handbook.row(FlatLoadFactor, load_type=given.load_type) if given.power else None
    power = work_design_power(sheet, given, load.service_factor if load else None)
    motion = pulleys.typed_motion(sheet, given)
    drive, smaller = _search(given, handbook, motion, power)

    sheet.stage("Belt and pulleys")
    belt = work_belt(sheet, given, handbook, drive.belting)
    belt, v = _work_pulleys(sheet, given, handbook, motion, belt, smaller)
    sheet.results(thickness=belt.thickness)

    sheet.stage("Centres, wrap and length")
    path = work_path(sheet, given, motion, _centres(sheet, given, motion, drive), "belt")
    sheet.stage("Grip")
    grip = work_grip(
        sheet, given, path, lambda: work_friction(sheet, given, handbook, belt.belting, v)
    )

    sheet.stage("Width and capacity" if power else "Capacity")
    known = pulleys.diameters(motion)
    strength = work_strength(sheet, given, handbook, belt, known[0] if known else None)
    _ask_for_the_belt(given, belt, strength)
    width, stocked, best = given.width, True, None
    strand = None
    if width or given.max_tension or given.initial_tension:
        strand = work_strand(sheet, given, belt, strength, width)
    if v is None:
        best = _best_speed(sheet, given, belt, strength, strand, grip.k)
        v = one.run_at(sheet, best, "belt")
        from_belt_speed(sheet, motion, v, _ridden(given, belt.thickness))
    pulleys.publish_motion(sheet, motion, v)
    required = None
    if power and not given.initial_tension:
        required = work_required_width(sheet, given, belt, strength, power, grip.k, v)
    if required and not width:
        width, stocked = choose_width(sheet, given, handbook, belt, required, v)
    sheet.results(required_width=required, width=width)
    strand = strand or work_strand(sheet, given, belt, strength, width)
    T_c = one.work_centrifugal(sheet, given, strand.mass, v)
    rating = one.work_rating(sheet, given, strand, T_c, grip.k, v)
    sheet.results(power_capacity=rating.power)
    if power and rating.power:
        _check_capacity(sheet, given, handbook, belt, power, rating.power, required, v)

    sheet.stage("Tensions")
    tensions = work_tensions(sheet, strand, rating, grip, path, v, power)
    one.work_peak(sheet, given, strand, rating, grip.k, v, best)

    sheet.stage("Good practice")
    checks.check_speed(sheet, given, belt, v)
    checks.note_thickness(sheet, given, belt, motion)
    checks.check_pulleys(sheet, given, belt, motion, v, width)
    checks.check_centres(sheet, given, motion, path, width)
    checks.check_temperature(sheet, given, belt)
    if not stocked:
        sheet.headline = f"No standard belt is wide enough: this duty needs {required}"
        return

    sheet.stage("Pulley rims")
    face = rims.work_face(sheet, given, handbook, width) if width else None
    name = _name(belt, width)
    if width:
        sheet.order(1, _order(given, handbook, name, path))
    rims.work_pulleys(sheet, given, handbook, motion, face, (width, belt.thickness))
    draw_drive(sheet, given, motion, path, tensions, name, face)
    sheet.headline = headline(
        name,
        (motion.driver_diameter, motion.driven_diameter),
        path,
        v,
        power,
        rating.power,
        tensions,
    )
    sheet.key_figures(
        power, rating.power and rating.power.named("Capacity"), v, motion.driven_speed
    )
    sheet.key_figures(tensions.shaft_load)
    work_setting(sheet, given, strand, rating, grip, motion, path, tensions)
    sheet.fit(face)
    _fitting_advice(sheet, given, belt)
    sheet.pin()


def _search(
    given: FlatBelt, handbook: Handbook, motion: Motion, power: Value | None
) -> tuple[Drive, tuple[float, str] | None]:
    """The drive, and its smaller pulley if that was chosen."""
    brief, beltings = brief_for(given, handbook, power), beltings_for(given, handbook)
    if fixed := fixed_pulleys(given, motion):
        if not any(fixed) and not (brief.wrap or brief.tension_ratio):
            ask_for("driver_speed", "Type the speeds of the two shafts.")
        return best_drive(brief, beltings, [(0, fixed)]), None
    n_1, n_2 = motion.driver_speed, motion.driven_speed
    assert n_1 is not None
    assert n_2 is not None
    pairs = pulley_pairs(
        brief, stock_pulleys(handbook), n_1, n_2, stock_only=given.standard_pulleys
    )
    drive = best_drive(brief, beltings, pairs)
    return drive, (drive.smaller, "For a belt speed that suits the power.")


def _ridden(given: FlatBelt, thickness: Value | None) -> Value | None:
    """The thickness that is added to a diameter for the belt's speed."""
    return None if given.effective_diameters else thickness


def _work_pulleys(
    sheet: Sheet,
    given: FlatBelt,
    handbook: Handbook,
    motion: Motion,
    belt: Belt,
    smaller: tuple[float, str] | None,
) -> tuple[Belt, Value | None]:
    t = belt.thickness
    if given.belt_speed:
        t = thickness_by_ratio(sheet, given, motion, t)
        from_belt_speed(sheet, motion, given.belt_speed, _ridden(given, t))
    pulleys.choose_pulleys(sheet, given, motion, stock_pulleys(handbook), smaller)
    t = thickness_by_ratio(sheet, given, motion, t)
    if given.diameter_to_thickness and t is None:
        ask_for("driver_diameter", "Type a pulley, for the thickness to follow from it.")
    return belt._replace(thickness=t), pulleys.work_speed(sheet, given, motion, _ridden(given, t))


def _centres(sheet: Sheet, given: FlatBelt, motion: Motion, drive: Drive) -> Value | None:
    known = pulleys.diameters(motion)
    if len(known) < 2 or not centres_open(given):
        return None
    centres = max(drive.centres, usual_centres(known[1], 0, given.arrangement))
    twisted = "" if given.arrangement == "open" else ", 20 belt widths"
    why = f"The greatest of 3.5 times the larger pulley{twisted} and {MM(1000)}, rounded up."
    return choose_centres(sheet, centres, why)


def _ask_for_the_belt(given: FlatBelt, belt: Belt, strength: Strength) -> None:
    """With a power and a belt's mass or size the tensions can be found, strength or no."""
    if given.initial_tension:
        if (strength.stress or strength.per_width) and not given.width:
            ask_for("width", "Type the width of the belt that is set to this tension.")
        return
    weighed = given.mass_per_length or (given.width and belt.thickness) or not given.centrifugal
    if any(strength) or (given.power and weighed):
        return
    if belt.material and belt.material.allowable_stress:
        ask_for("thickness", "Type the belt's thickness, or its allowable tension.")
    ask_for(
        "allowable_stress",
        f"The handbook has no strength for {belt.name or 'this'} belting. Type the maker's "
        "allowable stress, or its tension per width.",
    )


def _best_speed(
    sheet: Sheet,
    given: FlatBelt,
    belt: Belt,
    strength: Strength,
    strand: one.Strand | None,
    k: Value,
) -> Value | None:
    if strand:
        return one.work_best_speed(sheet, strand, k)
    density = density_of(given, belt)
    return (
        strength.stress and density and sheet.work(flat_belts.best_speed, strength.stress, density)
    )


def _check_capacity(
    sheet: Sheet,
    given: FlatBelt,
    handbook: Handbook,
    belt: Belt,
    power: Value,
    capacity: Value,
    required: Value | None,
    v: Value,
) -> None:
    if given.initial_tension:
        remedy = "The belt will slip. Set it tighter, if it is strong enough."
        sheet.suggest("Capacity", "Have the initial tension found", initial_tension=None)
    elif required:
        remedy = f"Use a belt at least {required} wide, a stronger one, or larger pulleys."
        if wider := standard_width(stock_widths(handbook, "R20"), required, belt.belting):
            sheet.suggest("Capacity", f"A belt {MM(wider)} wide", from_pinned=True, width=wider)
    else:
        remedy = "Use a stronger belt, more wrap or larger pulleys."
    sheet.check("Capacity", power, at_most=capacity, remedy=remedy)
    suggest_stronger(sheet, given, "Capacity", v)


def _name(belt: Belt, width: Value | None) -> str:
    t = None if belt.belting.grade else belt.thickness
    size = f"{width} × {t}" if width and t else f"{width}" if width else ""
    return " ".join(filter(None, (size, belt.name, "belt")))


def _order(given: FlatBelt, handbook: Handbook, name: str, path: Path) -> str:
    joint = handbook.row(BeltJoint, joint=given.joint)
    if joint:
        joined = (joint.description or joint.joint).lower()
    else:
        whole = given.joint_efficiency >= 100
        joined = "endless" if whole else f"with a joint of {given.joint_efficiency} efficiency"
    length = f"{path.length} inside length under tension" if path.length else "length to suit"
    return f"{name}, {joined}, {length}"


def _fitting_advice(sheet: Sheet, given: FlatBelt, belt: Belt) -> None:
    if given.arrangement == "open":
        sheet.fit(("Tight side", "Underneath, so that the slack side's sag adds to the wrap"))
    if belt.name.endswith("leather"):
        sheet.fit(("Face on the pulleys", "The hair side"))
    sheet.fit(("Take-up", "Allow for stretch: slide rails, a jockey pulley or a pivoted motor"))
