"""Refuses a path that no belt can take, naming the pulleys at fault."""

from collections.abc import Sequence
from typing import NoReturn

from calculators.mechanics import clashes
from calculators.mechanics.clashes import TOUCH
from calculators.mechanics.paths import Wheel
from calculators.worksheet.inputs import refuse
from calculators.worksheet.units import MM


def refuse_unsound(wheels: Sequence[Wheel]) -> None:
    gap, one, other = clashes.closest_wheels(wheels)
    if gap <= TOUCH:
        how = f"overlap by {MM(-gap)}" if gap < -TOUCH else "touch"
        _refuse(f"Pulleys {one + 1} and {other + 1} {how}. Move them apart, or make one smaller.")
    inside = sum(wheel.radius > 0 for wheel in wheels)
    if inside < 2:
        _refuse(
            "At least two pulleys must be inside the belt. For a crossed belt, clear this list, "
            "type the two diameters and choose the crossed arrangement."
        )
    if clashes.is_sound(wheels):
        return
    if not clashes.is_sound(wheels[::-1]):
        _refuse(_fault(wheels))
    order = ", ".join(map(str, [1, *range(len(wheels), 1, -1)]))
    cure = f"List them anticlockwise, with y upwards: {order}."
    if inside > 2:
        _refuse(f"The pulleys are listed clockwise. {cure}")
    # Two pulleys alone have no sense of rotation, so a misplaced idler looks just the same.
    _refuse(f"{_fault(wheels)} Or are the pulleys listed clockwise? {cure}")


def _fault(wheels: Sequence[Wheel]) -> str:
    """A pulley that is missed comes first, since a path forced round it also crosses itself."""
    if missed := clashes.untouched(wheels):
        return " ".join(_missed(place, by, wheels[place]) for place, by in missed.items())
    if (nearest := clashes.closest_pass(wheels)) and nearest.size <= TOUCH:
        how = f"cuts {MM(-nearest.size)} into" if nearest.size < -TOUCH else "rubs on"
        fault = f"The span {span_name(nearest.one, len(wheels))} {how} pulley {nearest.other + 1}."
    elif crossed := clashes.crossing(wheels):
        first, second = (span_name(place, len(wheels)) for place in crossed)
        fault = f"The belt crosses itself: the span {first} meets the span {second}."
    else:
        fault = "The belt does not go once round these pulleys anticlockwise, bearing on each."
    return f"{fault} Check the positions, the sides and the order of the list."


def span_name(place: int, count: int) -> str:
    return f"from pulley {place + 1} to pulley {(place + 1) % count + 1}"


def _missed(place: int, by: float, wheel: Wheel) -> str:
    way = "outwards" if wheel.radius > 0 else "inwards"
    if by <= TOUCH:
        return f"The belt only grazes pulley {place + 1}. Move it {way}, or remove it."
    return (
        f"The belt does not touch pulley {place + 1}: it runs {MM(by)} clear. "
        f"Move it {way} by more than that, or remove it."
    )


def _refuse(message: str) -> NoReturn:
    refuse("pulleys", message)
