"""Roller and silent chains."""

from calculators.worksheet.units import COUNT, DEG, KG_PER_M, M_PER_S, MM, MM2, MPA, ONE, RPM, N

from .base import Row, Size, table
from .columns import figure, name, one_of, optional_figure, words, yes_or_no

FAMILY = "Chains"
SERIES = {"A": "A (American)", "B": "B (European)"}
HANDBOOKS = {"psg": "PSG", "ddhb": "DDHB"}
EDITIONS = {"classic": "Classic", "current": "Current"}
LOADS = {
    "smooth": "Smooth",
    "moderate-shock": "Moderate shock",
    "heavy-shock": "Heavy shock",
    "compressor": "Piston compressor",
}
DRIVERS = {
    "motor": "Electric motor or turbine",
    "engine-hydraulic": "Engine, hydraulic drive",
    "engine-mechanical": "Engine, mechanical drive",
}
ADJUSTMENTS = {"adjustable": "Adjustable", "idler": "Idler sprocket", "fixed": "Fixed centres"}
LUBRICATIONS = {"continuous": "Bath or forced", "drop": "Drip", "periodic": "Now and then"}
CONDITION_FACTORS = {
    "K_1": "PSG load factor",
    "K_2": "PSG adjustment factor",
    "K_5": "PSG lubrication factor",
    "k_l": "DDHB load factor",
    "k_s": "DDHB service factor, over 16 hours",
}
BANDED_FACTORS = {
    "K_3": "PSG centre distance factor",
    "K_4": "PSG position factor",
    "K_6": "PSG hours factor",
    "k_s": "DDHB service factor",
}
TEETH_RULES = {"psg": "Roller, PSG", "ddhb": "Roller, DDHB", "silent": "Silent, DDHB"}
FACTOR = (0.1, 10)
PITCH = (1, 500)
STRANDS = (1, 12)
TEETH = (9, 150)


@table("roller-chains", "Roller chains", FAMILY, key=("chain",))
class RollerChain(Size):
    """ISO 606 chains. Area, mass and breaking load are those of all the strands together."""

    chain = name("Chain")
    size = name("Size", "The ISO number without the strands.")
    series = one_of("Series", SERIES)
    ansi_number = words("ANSI number")
    strands = figure("Strands", "k", COUNT, STRANDS)
    pitch = figure("Pitch", "p", MM, PITCH)
    roller_diameter = figure("Roller diameter", "d_r", MM)
    inner_width = figure("Width between inner plates", "b_1", MM)
    pin_diameter = figure("Pin diameter", "d_p", MM)
    transverse_pitch = optional_figure("Transverse pitch", "p_t", MM)
    bearing_area = figure("Bearing area", "A", MM2)
    area_estimated = yes_or_no("Area estimated from the pin")
    mass_per_length = figure("Chain mass per length", "m", KG_PER_M)
    breaking_load = figure("Breaking load", "Q", N)


@table("rolon-chains", "Rolon chains", FAMILY, key=("number",), refers={"chain": RollerChain})
class RolonChain(Row):
    """The PSG handbook's chains. The mass is its weight in newtons per metre, over 9.81."""

    number = name("Rolon number")
    chain = name("ISO chain")
    bearing_area = figure("Bearing area", "A", MM2)
    mass_per_length = figure("Chain mass per length", "m", KG_PER_M)
    breaking_load = figure("Breaking load", "Q", N)


@table(
    "double-pitch-chains",
    "Double-pitch chains",
    FAMILY,
    key=("number",),
    refers={"chain": RollerChain},
)
class DoublePitchChain(Row):
    """A base chain's pins and rollers at twice its pitch: DDHB's load, with makers' mass."""

    number = name("Number")
    chain = name("Base chain")
    pitch = figure("Pitch", "p", MM, PITCH)
    mass_per_length = figure("Chain mass per length", "m", KG_PER_M)
    breaking_load = figure("Breaking load", "Q", N)


@table("chain-teeth", "Teeth of the smaller sprocket", FAMILY, key=("rule", "up_to_ratio"))
class RecommendedTeeth(Row):
    """The lower end of the range of teeth that each handbook recommends for a speed ratio."""

    rule = one_of("Chain and handbook", TEETH_RULES)
    up_to_ratio = figure("Speed ratio, up to", "i", ONE, (1, 100))
    teeth = figure("Teeth", "z", COUNT, TEETH)


@table(
    "chain-safety-factors",
    "Least safety factors of chains",
    FAMILY,
    key=("book", "pitch_from", "speed"),
    ascending=(("pitch_from", "pitch_to"),),
)
class ChainSafetyFactor(Row):
    """By pitch and the smaller sprocket's speed. It is read at the next higher speed."""

    book = one_of("Handbook", HANDBOOKS)
    pitch_from = figure("Pitch, from", "", MM)
    pitch_to = figure("Pitch, to", "", MM)
    speed = figure("Speed, up to", "", RPM)
    safety_factor = figure("Least safety factor", "S_min", ONE, (1, 100))


@table(
    "chain-bearing-pressures",
    "Allowable bearing pressures of chains",
    FAMILY,
    key=("pitch_from", "speed"),
    ascending=(("pitch_from", "pitch_to"),),
)
class ChainBearingPressure(Row):
    """Between pin and bush, for the PSG method. It is read at the next higher speed."""

    pitch_from = figure("Pitch, from", "", MM)
    pitch_to = figure("Pitch, to", "", MM)
    speed = figure("Speed, up to", "", RPM)
    pressure = figure("Allowable bearing pressure", "sigma_a", MPA)


@table("chain-condition-factors", "Chain factors by condition", FAMILY, key=("factor", "condition"))
class ChainConditionFactor(Row):
    """For the load, the adjustment and the lubrication. DDHB's 1.1 to 1.5 is spread over loads."""

    factor = one_of("Factor", CONDITION_FACTORS)
    condition = one_of("Condition", LOADS | ADJUSTMENTS | LUBRICATIONS)
    value = figure("Value", "K", ONE, FACTOR)


@table("chain-banded-factors", "Chain factors by band", FAMILY, key=("factor", "up_to"))
class ChainBandedFactor(Row):
    """For the centres in pitches, the slope in degrees and the hours a day.

    Where the handbook leaves a gap between two bands, the worse factor covers it.
    """

    factor = one_of("Factor", BANDED_FACTORS)
    up_to = figure("Pitches, degrees or hours, up to", "", ONE)
    value = figure("Value", "K", ONE, FACTOR)


@table("chain-sag-coefficients", "Sag coefficients", FAMILY, key=("up_to_inclination",))
class SagCoefficient(Row):
    """The tension that a chain's own weight causes, by the slope of the line of centres."""

    up_to_inclination = figure("Slope, up to", "", DEG, (0, 90))
    coefficient = figure("Sag coefficient", "k_sg", ONE, FACTOR)


@table("ansi-chain-ratings", "ANSI rating constants", FAMILY, key=("ansi_number", "edition"))
class AnsiConstants(Row):
    """The constants of the link-plate and roller-impact equations, for horsepower and inches."""

    ansi_number = name("ANSI number")
    edition = one_of("Edition", EDITIONS)
    link_plate = figure("Link-plate constant", "K_p", ONE)
    roller_impact = figure("Roller-impact constant", "K_r", ONE)
    last_speed = optional_figure(
        "Last speed in the printed table",
        "n_max",
        RPM,
        help="Past it the chain has no rating. Blank where the galling equation stops it in time.",
    )


@table("ansi-service-factors", "ANSI chain service factors", FAMILY, key=("load", "driver"))
class AnsiServiceFactor(Row):
    """By the driven machine's load and the driver. A piston compressor is a heavy shock."""

    load = one_of("Load", {load: title for load, title in LOADS.items() if load != "compressor"})
    driver = one_of("Driver", DRIVERS)
    service_factor = figure("Service factor", "K_s", ONE, FACTOR)


@table("chain-strand-factors", "Strand factors", FAMILY, key=("strands",))
class StrandFactor(Row):
    """Strands share a load unevenly, so the ANSI method rates two at less than twice one."""

    strands = figure("Strands", "k", COUNT, STRANDS)
    factor = figure("Strand factor", "K_m", ONE, (0.1, 12))


@table(
    "chain-lubrication",
    "Chain lubrication limits",
    FAMILY,
    key=("pitch",),
    ascending=(("drip_speed", "bath_speed"),),
)
class LubricationLimit(Row):
    """The greatest chain speed for each way of oiling. Above both, oil must be pumped."""

    pitch = figure("Pitch, up to", "", MM)
    drip_speed = figure("Greatest speed for drip oiling", "v_A", M_PER_S)
    bath_speed = figure("Greatest speed for an oil bath", "v_B", M_PER_S)


@table("silent-chains", "Silent chains", FAMILY, key=("chain",))
class SilentChain(Size):
    """ASME B29.2M chains: SC, the pitch in eighths of an inch, then the width in quarters."""

    chain = name("Chain")
    pitch = figure("Pitch", "p", MM, PITCH)
    width = figure("Chain width", "b", MM)
