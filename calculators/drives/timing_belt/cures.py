"""The changes worth trying when a timing belt drive does not pass."""

from calculators.worksheet.checks import within
from calculators.worksheet.sheet import Sheet

from .brief import LENGTH_FIELDS
from .candidates import Drive, belts_that_fit, capacity
from .inputs import Figures

_ANY_LENGTH = dict.fromkeys(LENGTH_FIELDS)
_CHECKS = (
    "Capacity",
    "Least teeth",
    "Belt speed",
    "Teeth in mesh",
    "Width for the pulley",
    "Standard width",
    "Speed error",
    "Centres asked for",
    "Stock belt",
)


def suggest_nearby(sheet: Sheet, drive: Drive, v: float, design_power: float | None) -> None:
    section, layout = drive.section, drive.layout
    if design_power:
        K_z = section.mesh_factor(layout.teeth_in_mesh) or 0
        for row in section.widths:
            if within(design_power, at_most=capacity(section, row.width, v, K_z)):
                for check in ("Capacity", "Standard width", "Width for the pulley"):
                    sheet.suggest(
                        check, f"A belt {row.width} wide", from_pinned=True, width=row.width
                    )
                break
    longer = [teeth for teeth in belts_that_fit(section, drive.pair) if teeth > layout.belt_teeth]
    for teeth in longer[:2]:
        title = f"A longer belt, of {teeth} teeth"
        sheet.suggest("Teeth in mesh", title, from_pinned=True, belt_teeth=teeth)


def suggest_searches(sheet: Sheet, speeds: tuple[float, float], centres: float | None) -> None:
    """Free the pulleys, and then the section too, keeping the speeds and the centres."""
    pulleys: dict[str, object] = {"driver_teeth": None, "driven_teeth": None, "width": None}
    pulleys |= {"driver_speed": speeds[0], "driven_speed": float(f"{speeds[1]:.6g}")}
    pulleys |= {"centre_distance": centres and round(centres), **_ANY_LENGTH}
    everything = pulleys | {"section": None, **dict.fromkeys(Figures.fields)}
    for check in _CHECKS:
        sheet.suggest(check, "Other pulleys", **pulleys)
        sheet.suggest(check, "The best of any section", **everything)
    anywhere = everything | {"centre_distance": None}
    for check in ("Capacity", "Centres asked for", "Stock belt"):
        sheet.suggest(check, "Let the centres be chosen", **anywhere)
