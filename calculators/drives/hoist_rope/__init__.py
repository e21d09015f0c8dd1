"""A crane's rope, drum and sheaves by mechanism group."""

from calculators.drawings import hoists
from calculators.drives.stages import lifting
from calculators.mechanics import cranes, tackles
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.record import Table
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM, ONE
from calculators.worksheet.values import Value
from handbook_tables.models.cranes import MechanismGroup
from handbook_tables.snapshot import Handbook

from .drum import Wheels, work_drum, work_wheels
from .duty import Reeving, design_factor, work_design_factor, work_group, work_reeving
from .inputs import HoistRope
from .rope import Make, Rope, suggest_stronger, work_make, work_rope


def design(sheet: Sheet, given: HoistRope, handbook: Handbook) -> None:
    lifting.for_materials_only(sheet)
    sheet.method = "Mechanism groups, after ISO 4308-1 and ISO 16625; ropes to ISO 2408"
    if not (given.load or given.rope_diameter):
        ask_for("load", "Type the load; or a rope's diameter, to find its safe load.")
    group = work_group(sheet, given, handbook)
    Z_p = work_design_factor(sheet, given, group)
    reeving = work_reeving(sheet, given)
    sheet.results(group=group.group, min_safety_factor=Z_p, reeving_efficiency=reeving.efficiency)
    make = work_make(sheet, given, handbook, reeving)
    suggest_stronger(sheet, given, handbook, make)
    rope = work_rope(sheet, given, make, reeving, Z_p)
    mass = make.mass_factor and sheet.work(cranes.mass_per_length, make.mass_factor, rope.diameter)
    wheels = work_wheels(sheet, given, group, make.row, rope.diameter)
    sheet.fit(
        rope.load.named("Design load, with the hook block"),
        wheels.drum,
        wheels.sheave,
        wheels.compensator,
    )
    length = work_drum(sheet, given, reeving, rope, wheels.drum)

    sheet.headline = f"{rope.diameter} {make}; drum {wheels.drum}"
    if reeving.falls_per_end > 1 or given.lead_sheaves:
        sheet.headline += f", sheaves {wheels.sheave}"
    if given.load is None:
        sheet.headline += f": safe load {lifting.rounded_down(rope.load)}"
    elif not rope.strong:
        sheet.headline = f"{rope.diameter} {make} is too weak for this load"
    sheet.key_figures(rope.tension, rope.breaking_force, rope.safety_factor, rope.safe_load)
    sheet.results(
        rope_diameter=rope.diameter,
        breaking_force=rope.breaking_force,
        safety_factor=rope.safety_factor,
        safe_load=rope.safe_load,
        mass_per_length=mass,
    )
    sheet.pin(rope_diameter=float(rope.diameter))
    if rope.strong:
        _order(sheet, given, make, reeving, rope, wheels, length)
    _advise(sheet, given, make, reeving)
    _draw(sheet, given, reeving, rope, wheels)
    _compare_groups(sheet, given, handbook, group, make, rope)


def _order(
    sheet: Sheet,
    given: HoistRope,
    make: Make,
    reeving: Reeving,
    rope: Rope,
    wheels: Wheels,
    length: Value | None,
) -> None:
    d = rope.diameter
    needed = f"; {length} plus what stays reeved with the hook at its highest" if length else ""
    sheet.order(1, f"{d} {make}, minimum breaking force {rope.breaking_force}{needed}")
    hands = ", right and left hand" if given.double_reeved else ""
    layers = "one layer" if given.layers < 2 else f"{given.layers} layers"
    sheet.order(1, f"Drum, {wheels.drum} pitch diameter, grooved for {d} rope{hands}, {layers}")
    if count := (1 + given.double_reeved) * (reeving.falls_per_end - 1 + given.lead_sheaves):
        sheet.order(count, f"Sheave, {wheels.sheave} pitch diameter, for {d} rope")
    if wheels.compensator:
        sheet.order(1, f"Compensating sheave, {wheels.compensator} pitch diameter, for {d} rope")


def _advise(sheet: Sheet, given: HoistRope, make: Make, reeving: Reeving) -> None:
    if make.row.rotation_resistant:
        sheet.note("Some codes ask a factor of at least 5 of a rotation-resistant rope.")
    elif reeving.falls < 2:
        sheet.note("On one fall this rope lets an unguided load spin; 18x7 and 35(W)x7 resist it.")
    if given.layers > 1 and make.row.core == "FC":
        sheet.warn("Core", "The upper layers will crush a fibre core. Use a steel one.")
        sheet.suggest("Core", "A steel core", core=None)


def _draw(sheet: Sheet, given: HoistRope, reeving: Reeving, rope: Rope, wheels: Wheels) -> None:
    C = 100 / given.sheave_efficiency
    last = rope.tension / C**given.lead_sheaves
    tensions = tackles.tensions(last, C, int(reeving.falls_per_end) - 1)
    leads = "lead sheaves not drawn" if given.lead_sheaves else ""
    sheet.draw(
        hoists.crane(
            tensions[::-1] * given.double_reeved + tensions,
            sheave=wheels.sheave,
            drum=wheels.drum,
            compensator=wheels.compensator,
            load=f"Load {rope.load}",
            at_drum="\n".join(filter(None, (f"pull {rope.tension}", leads))),
        )
    )


def _compare_groups(
    sheet: Sheet,
    given: HoistRope,
    handbook: Handbook,
    group: MechanismGroup,
    make: Make,
    rope: Rope,
) -> None:
    """The group is a judgement, so show what hangs on it."""
    groups = [each for each in handbook.rows(MechanismGroup) if design_factor(given, each)]
    rows = []
    for each in groups:
        Z_p = design_factor(given, each) or 0
        cells = ["none in stock", "", ""]
        if size := make.least_size(Z_p, rope.load_tension):
            d, t = size.diameter, make.row.type_factor
            wheels = (cranes.least_diameter(h, t, d) for h in (each.drum_ratio, each.sheave_ratio))
            cells = [MM(d), *map(MM, wheels)]
        rows.append((each.group, ONE(Z_p), *cells))
    headings = ("Group", "Design factor", "Least rope", "Drum", "Sheaves")
    marked = groups.index(group) if group in groups else None
    title, note = "The same load in each group", "With the table's factors and ratios."
    sheet.tabulate(Table(title, headings, tuple(rows), note, marked))


CALCULATOR = Calculator(
    slug="hoist-rope",
    title="Crane rope, drum and sheaves",
    family=lifting.FAMILY,
    summary="Size a crane's or a winch's rope, drum and sheaves by its mechanism group.",
    inputs=HoistRope,
    design=design,
    examples=(
        Example("50 kN on four falls, group M5", {"load": "50 kN", "falls": 4, "group": "M5"}),
        Example(
            "20 t overhead crane, from its use",
            {"load": "20.5 t", "falls": 8, "double_reeved": True, "depth": 12}
            | {"load_spectrum": "heavy", "hours_per_day": 4},
        ),
        Example(
            "Jib winch on a single fall",
            {"load": "3 t", "group": "M4", "depth": 40, "rope_class": "35(W)x7"}
            | {"lead_sheaves": 2, "layers": 3},
        ),
        Example(
            "Safe load of a hoist that exists",
            {"rope_diameter": 14, "falls": 2, "group": "M4", "grade": 1770, "core": "FC"}
            | {"drum_diameter": 250, "sheave_diameter": 280},
        ),
    ),
)
