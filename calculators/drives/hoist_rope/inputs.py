from calculators.drives.stages import lifting
from calculators.worksheet.fields import choice, flag, quantity
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import COUNT, HOURS, MM, MPA, ONE, PERCENT, N
from handbook_tables.models.cranes import CORES, SPECTRA, MechanismGroup, RopeClass
from handbook_tables.models.wire_ropes import SHARE, SHEAVE_RATIOS
from handbook_tables.snapshot import Handbook

MOST_FALLS = 48
USUAL_BREAKING_FACTORS = (0.25, 0.5)


def _groups(handbook: Handbook) -> dict[str, str]:
    return {row.group: row.group for row in handbook.rows(MechanismGroup)}


def _classes(handbook: Handbook) -> dict[str, str]:
    rows = sorted(handbook.rows(RopeClass), key=lambda row: row.rotation_resistant)
    return {
        row.rope_class: row.rope_class + ", rotation-resistant" * row.rotation_resistant
        for row in rows
    }


class Duty(Inputs, title="Duty"):
    load = lifting.load("Q", "With the hook block and the slings.")
    falls = quantity(
        "Falls",
        "n",
        COUNT,
        (1, MOST_FALLS),
        default=1,
        help="The parts of rope on which the hook block hangs.",
    )
    group = choice(
        "Mechanism group",
        _groups,
        blank="from the use",
        help="Of the hoist, not the crane: M3 (FEM 1Bm) is light use, M5 (2m) a workshop's, "
        "M7 (4m) a production line's.",
    )
    depth = lifting.lift(help="It adds the rope's own weight, and sizes the drum.")


class Rope(Inputs, title="Rope"):
    rope_class = choice(
        "Rope class", _classes, default="6x36", help="Strands × wires. M marks a cross lay."
    )
    core = choice(
        "Core",
        {core: f"{core}: {name.lower()}" for core, name in CORES.items()},
        blank="steel (IWRC)",
        help="A steel core is stronger, and stands crushing and heat.",
    )
    grade = quantity(
        "Rope grade", "R", MPA, (1000, 2600), default=1960, help="1570, 1770, 1960 or 2160 MPa."
    )


class Use(Inputs, title="The use, in place of the group", folded=True):
    load_spectrum = choice(
        "Load spectrum",
        SPECTRA,
        help="Light: seldom at full load. Medium: at times. Heavy: often. Very heavy: always.",
    )
    hours_per_day = quantity(
        "Running hours a day", "", HOURS, (0.01, 24), help="With the hoist in motion."
    )
    total_hours = quantity(
        "Running hours in its life", "", HOURS, (1, 1e6), help="In place of the hours a day."
    )


class Reeving(Inputs, title="Reeving and drum", folded=True):
    sheave_efficiency = quantity(
        "Sheave efficiency",
        "eta_s",
        PERCENT,
        (50, 100),
        default=98,
        usual=(88, 100),
        help="98 % on rolling bearings; 92 to 96 % on plain ones.",
    )
    lead_sheaves = quantity(
        "Lead sheaves",
        "j",
        COUNT,
        (0, 12),
        default=0,
        help="Fixed sheaves between the last fall and the drum, such as a jib's head sheave.",
    )
    double_reeved = flag(
        "Both ends on the drum",
        default=False,
        help="As on an overhead crane, with a compensating sheave at the middle of the rope.",
    )
    layers = quantity(
        "Layers on the drum",
        "k",
        COUNT,
        (1, 12),
        default=1,
        help="More than one raises the design factor of the lightest groups.",
    )
    dead_turns = quantity(
        "Dead turns",
        "z_0",
        ONE,
        (1, 20),
        default=3,
        usual=(2, 20),
        help="Left on the drum with the hook at its lowest.",
    )


class Existing(Inputs, title="A hoist that exists", folded=True):
    rope_diameter = lifting.rope_diameter(help="To check a rope, or to find its safe load.")
    breaking_force = quantity(
        "Minimum breaking force",
        "F_min",
        N,
        lifting.FORCES,
        blank="found",
        help="From the certificate of the rope whose diameter you typed.",
    )
    drum_diameter = quantity(
        "Drum diameter",
        "D_1",
        MM,
        lifting.SHEAVES,
        blank="found",
        help="To the middle of the rope, on the first layer.",
    )
    sheave_diameter = quantity(
        "Sheave diameter",
        "D_2",
        MM,
        lifting.SHEAVES,
        blank="found",
        help="To the middle of the rope, of the smallest running sheave.",
    )


class Figures(Inputs, title="Your own figures", folded=True):
    min_safety_factor = lifting.safety_factor(
        "Design factor", "Z_p", help="The least breaking force over the rope tension."
    )
    drum_ratio = quantity(
        "Drum ratio", "h_1", ONE, SHEAVE_RATIOS, blank="from table", help="In rope diameters."
    )
    sheave_ratio = quantity(
        "Sheave ratio", "h_2", ONE, SHEAVE_RATIOS, blank="from table", help="In rope diameters."
    )
    breaking_factor = quantity(
        "Breaking force factor",
        "K",
        ONE,
        SHARE,
        usual=USUAL_BREAKING_FACTORS,
        blank="from table",
        help="The breaking force over the grade and d².",
    )
    mass_factor = quantity(
        "Mass factor",
        "W",
        ONE,
        SHARE,
        usual=(0.3, 0.55),
        blank="from table",
        help="The mass in kg of 100 m, over d² in mm².",
    )


class HoistRope(Duty, Rope, Use, Reeving, Existing, Figures):
    pass
