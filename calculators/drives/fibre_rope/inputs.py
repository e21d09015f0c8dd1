from calculators.drives.stages.traction import inputs
from calculators.worksheet.fields import choice, quantity
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import MM
from handbook_tables.models.fibre_ropes import ROPE_MATERIALS


class Ropes(Inputs, title="Ropes"):
    material = choice(
        "Material",
        ROPE_MATERIALS,
        default="manila",
        help="For the strength, mass and friction, where they are not typed.",
    )
    rope_diameter = quantity(
        "Rope diameter",
        "d_r",
        MM,
        (1, 500),
        usual=(5, 100),
        blank="found",
        help="Or give the rope's allowable tension and mass instead.",
    )
    ropes = inputs.number_of("rope")
    groove_angle = inputs.groove_angle(45)


class Section(Inputs, title="Strength and mass", folded=True):
    area = inputs.section_area("For a stress or a density, if it is not the rope's full circle.")


class FibreRope(inputs.Grooved, Ropes, Section):
    pass
