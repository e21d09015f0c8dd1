"""A V-belt drive in the words of an order, and as the inputs that give it again."""

from calculators.worksheet.units import MM

from .search import Drive


def belts_in_words(drive: Drive) -> str:
    name = drive.layout.belt.name
    return f"{drive.belts} × {name}" if drive.belts else name


def in_words(drive: Drive) -> str:
    pulleys = f"{MM(drive.driver_diameter)} and {MM(drive.driven_diameter)}"
    return f"{belts_in_words(drive)} on {pulleys} pulleys, {MM(drive.layout.centres)} apart"


def fixing(drive: Drive) -> dict[str, object]:
    """The inputs that give this very drive."""
    belt = drive.layout.belt
    return {
        "section": drive.section.name,
        "driver_diameter": drive.driver_diameter,
        "driven_diameter": drive.driven_diameter,
        "belt": belt.name if belt.row or belt.like else None,
        "belts": drive.belts or None,
        "centre_distance": None,
        "belt_speed": None,
        "standard_pulleys": None,
    }
