"""The face and the crown of the pulleys."""

from calculators.drawings.friction_drives import crowned_rim
from calculators.drives.stages.motion import Motion
from calculators.drives.stages.traction.pulleys import diameters
from calculators.mechanics import flat_belts, sources
from calculators.worksheet.checks import within
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import Crown, FaceAllowance, FlatFace
from handbook_tables.snapshot import Handbook

from .inputs import FlatBelt


def work_face(sheet: Sheet, given: FlatBelt, handbook: Handbook, b: Value) -> Value | None:
    row = next((row for row in handbook.rows(FaceAllowance) if b <= row.up_to_width), None)
    least = sheet.work(flat_belts.least_face, b, row.allowance) if row else None
    turning = None
    if given.arrangement == "quarter-turn":
        turning = sheet.work(flat_belts.least_quarter_turn_face, b)
    needed = max(least or 0, turning or 0)
    face = sheet.take(given.face_width) if given.face_width else _standard(sheet, handbook, needed)
    if face is None:
        sheet.note("The table of pulley faces ends short of this belt: ask the pulley's maker.")
        return None
    remedy = "The belt will run off the pulleys. Use wider ones."
    if turning:
        sheet.check(
            "Quarter turn's face", face, at_least=turning, remedy=remedy, source=sources.NOTES
        )
    if given.face_width:
        overhangs = face < b
        status = Status.FAIL if overhangs else Status.WARN
        sheet.check("Pulley face", face, at_least=least or b, otherwise=status, remedy=remedy)
    for name in ("Pulley face", "Quarter turn's face"):
        sheet.suggest(name, "Wider pulleys", face_width=None)
    sheet.results(face_width=face)
    return face


def _standard(sheet: Sheet, handbook: Handbook, needed: float) -> Value | None:
    rows = handbook.rows(FlatFace, stocked=True) if needed else ()
    row = next((row for row in rows if within(row.face_width, at_least=needed)), None)
    if row:
        return sheet.choose("Pulley face", "B", MM, row.face_width, "The next standard face.", row)
    return (
        sheet.choose("Pulley face", "B", MM, -(-needed // 10) * 10, "Rounded up.")
        if needed
        else None
    )


def work_pulleys(
    sheet: Sheet,
    given: FlatBelt,
    handbook: Handbook,
    motion: Motion,
    face: Value | None,
    section: tuple[Value | None, Value | None],
) -> None:
    """Orders each pulley that is known, with its crown."""
    width, t = section
    crowned = given.arrangement != "quarter-turn"
    if not crowned:
        sheet.note(
            "A quarter turn runs one way only. Leave the pulleys uncrowned, and set them so that "
            "the belt comes to each in the plane of its middle."
        )
    drawn = False
    for mark, name, d in (
        (1, "Driver", motion.driver_diameter),
        (2, "Driven", motion.driven_diameter),
    ):
        if d is None:
            continue
        words = [f"{name} pulley, {d} {'effective ' * given.effective_diameters}diameter"]
        if face:
            words.append(f"{face} face")
        crown = _crown(handbook, d, face) if face and crowned else None
        if crown and face:
            crown = sheet.take(crown.named(f"{name} pulley's crown", f"h_{mark}"))
            sheet.results(**{f"{name.lower()}_crown": crown})
            words.append(f"{crown} crown")
            if width and t and width <= face and d == diameters(motion)[0] and not drawn:
                sheet.draw(crowned_rim(face, crown, width, t))
                drawn = True
        elif face and crowned:
            sheet.note(f"The table of crowns ends short of the {d} pulley: ask its maker.")
        sheet.order(1, ", ".join(words))


def _crown(handbook: Handbook, d: float, face: float) -> Value | None:
    rows = (row for row in handbook.rows(Crown) if d <= row.up_to_diameter)
    return next((row.crown for row in rows if face <= row.up_to_face), None)
