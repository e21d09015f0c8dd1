"""The ways of arranging a belt, each with a sketch and a case that a calculator works."""

from collections.abc import Mapping
from typing import NamedTuple

from . import sketches
from .sketches import Sketch


class Arrangement(NamedTuple):
    title: str
    text: str
    sketch: Sketch
    case: str  # the words of the link
    calculator: str
    inputs: Mapping[str, object]


_TWO = {"driver_diameter": 200, "driven_diameter": 450, "centre_distance": 1950}

ARRANGEMENTS = (
    Arrangement(
        "Open",
        "Parallel shafts turn the same way. Put the tight side underneath, so that the sag of the "
        "slack side adds to the wrap.",
        sketches.open_belt,
        "Length and wraps of an open belt",
        "belt-layout",
        _TWO,
    ),
    Arrangement(
        "Crossed",
        "Parallel shafts turn opposite ways, and both pulleys gain wrap. The belt rubs where it "
        "crosses, so keep it slow, with the shafts at least twenty belt widths apart.",
        sketches.crossed_belt,
        "Length and wraps of a crossed belt",
        "belt-layout",
        _TWO | {"arrangement": "crossed"},
    ),
    Arrangement(
        "Quarter turn",
        "The shafts are at right angles. The belt must come on to each pulley square, so without a "
        "guide pulley it runs one way only. Make the faces 1.4 times the belt's width or more.",
        sketches.quarter_turn,
        "A quarter-turn belt for 5.5 kW",
        "flat-belt",
        {"power": 5.5, "driver_speed": 960, "driven_speed": 600, "service_factor": 1.2}
        | {"arrangement": "quarter-turn", "material": "polyamide"},
    ),
    Arrangement(
        "Idler, or jockey pulley",
        "A free pulley on the slack side, near the small pulley, adds wrap and takes up stretch "
        "where the shafts cannot move. It bends the belt backwards, which shortens its life.",
        sketches.idler,
        "The wrap that an idler adds",
        "belt-layout",
        {
            "pulleys": [
                {"x": 0, "y": 0, "diameter": 160},
                {"x": 700, "y": 0, "diameter": 500},
                {"x": 200, "y": 90, "diameter": 140, "side": "outside"},
            ]
        },
    ),
    Arrangement(
        "Compound",
        "A countershaft carries two pulleys, so that the ratios of two belts multiply. Use it when "
        "one belt would leave too little wrap on its small pulley.",
        sketches.compound,
        "1440 rpm down through two belts",
        "speed-ratio",
        {
            "driver_speed": 1440,
            "stages": [
                {"driver_diameter": 125, "driven_diameter": 500, "slip": 2},
                {"driver_diameter": 160, "driven_diameter": 630, "slip": 2},
            ],
        },
    ),
    Arrangement(
        "Stepped, or cone, pulleys",
        "Moving the belt from step to step gives a lathe or a drill several speeds from one motor. "
        "The steps are sized so that the same belt is tight on each.",
        sketches.stepped,
        "Steps for three speeds",
        "stepped-pulleys",
        {"driver_speed": 200, "driven_speeds": [80, 120, 240]}
        | {"first_driver_diameter": 160, "centre_distance": 900},
    ),
    Arrangement(
        "Fast and loose",
        "Of two pulleys side by side, one is keyed and one spins freely. A fork slides the belt "
        "across to stop the machine while the line shaft runs on. The driver's face spans both; "
        "size the belt as an open one.",
        sketches.fast_and_loose,
        "A belt from a line shaft, for 3 kW",
        "flat-belt",
        {"power": 3, "service_factor": 1.2, "driver_speed": 400, "driver_diameter": 500}
        | {"driven_diameter": 400, "centre_distance": 2500},
    ),
    Arrangement(
        "Pivoted motor",
        "In a Rockwood drive the motor's weight, on a hinged base, keeps a short belt tight. Size "
        "the belt as an open one; then place the hinge so that the moment of the weight balances "
        "that of the two tensions.",
        sketches.pivoted_motor,
        "The tensions of a short 7.5 kW drive",
        "flat-belt",
        {"power": 7.5, "service_factor": 1.2, "driver_speed": 1440, "driver_diameter": 250}
        | {"driven_diameter": 500, "centre_distance": 1000},
    ),
)
