"""The families of drive, side by side."""

from calculators.worksheet.units import M_PER_S, ONE, PERCENT, M

from .base import Row, table
from .columns import figure, name

FAMILY = "Guidance"
SHARE = (1, 100)
RATIO = (1, 100)


@table(
    "drive-comparison",
    "Drives compared",
    FAMILY,
    key=("drive",),
    ascending=(
        ("efficiency_from", "efficiency_to"),
        ("speed_from", "speed_to"),
        ("speed_to", "top_speed"),
        ("usual_ratio", "top_ratio"),
        ("centres_from", "centres_to"),
    ),
)
class DriveRange(Row):
    """Where each family is commonly used, for the guide. No calculator takes these as limits."""

    drive = name("Drive", "The name in its calculator's address, such as flat-belt.")
    efficiency_from = figure("Efficiency, from", "", PERCENT, SHARE)
    efficiency_to = figure("Efficiency, to", "", PERCENT, SHARE)
    speed_from = figure("Usual speed, from", "", M_PER_S)
    speed_to = figure("Usual speed, to", "", M_PER_S)
    top_speed = figure("Greatest speed", "", M_PER_S)
    usual_ratio = figure("Usual ratio, up to", "", ONE, RATIO)
    top_ratio = figure("Greatest ratio", "", ONE, RATIO)
    centres_from = figure("Centre distance, from", "", M)
    centres_to = figure("Centre distance, to", "", M)
