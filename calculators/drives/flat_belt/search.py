"""Picks the belting and the pulleys that a designer would."""

from collections.abc import Sequence
from itertools import groupby
from math import log

from calculators.drives.stages.traction.pulleys import Sizes, turned
from calculators.mechanics import speeds
from calculators.worksheet.units import M_PER_S, MM

from .candidates import CROSSED_SPEED, USUAL_SPEEDS, WIDEST, Brief, Drive, Pulleys, lay
from .catalogue import Belting

_NEAR = 0.4  # how far from its aim a pulley is sought first, as a logarithm: three or four sizes
_TURNED = 0.1  # a pulley made to order is as bad as being a size off the aim
_OVERSIZE = 0.25  # and one beyond the largest preferred size, as two sizes more
# A belt's width in diameters of the smaller pulley: past the first a stouter belt is better, and
# past the second another pulley or material.
_SLIM, _WIDE = 2 / 3, 0.8


def aim(brief: Brief, fast: float) -> tuple[float, str]:
    """The smaller pulley for the usual belt speed, and why; but less for a light duty, which at
    that speed would get a narrow belt on great pulleys."""
    speed = 0.9 * CROSSED_SPEED if brief.arrangement == "crossed" else sum(USUAL_SPEEDS) / 2
    for_speed = speeds.diameter_for_speed(speed, fast)
    for_power = 1300 * (brief.design_power / fast) ** (1 / 3)
    if 0 < for_power < for_speed:
        return (
            for_power,
            f"Aiming at {MM(for_power)} for a light duty: an unverified rule of thumb.",
        )
    return for_speed, f"Aiming at a belt speed of {M_PER_S(speed)}."


def pulley_pairs(
    brief: Brief, sizes: Sizes, n_1: float, n_2: float, *, stock_only: bool = False
) -> list[tuple[float, Pulleys]]:
    """Pairs that give the speed, each with how far it is from the aim, nearest first."""
    fast, slow = max(n_1, n_2), min(n_1, n_2)
    (wanted, _), pairs = aim(brief, fast), []
    for d in sizes.diameters or [turned(wanted)]:
        D = sizes.partner(d * fast / slow, stock_only=stock_only)
        off = abs(log(d / wanted))
        if D not in sizes.cited:
            off += _TURNED + _OVERSIZE * (max(sizes.diameters, default=D) < D)
        pairs.append((off, Pulleys(d, D, n_1) if n_1 >= n_2 else Pulleys(D, d, n_1)))
    return sorted(pairs)


def best_drive(
    brief: Brief, beltings: Sequence[Belting], pairs: Sequence[tuple[float, Pulleys]]
) -> Drive:
    """The first material that makes a sound drive near the aim; failing that, the least faulty."""
    materials = [list(same) for _, same in groupby(beltings, key=lambda b: b.material)]
    near = pairs[0][0] + _NEAR
    tried: list[Drive] = []
    for ring in ([p for off, p in pairs if off <= near], [p for off, p in pairs if off > near]):
        for material in materials:
            for pulleys in ring:
                drive = min((lay(brief, belting, pulleys) for belting in material), key=_rank)
                if not any(_faults(drive)):
                    return drive
                tried.append(drive)
        best = min(tried, key=_faults)
        if not best.fails and best.width <= best.smaller:
            break
    if not best.fails:
        return best
    # Where nothing will do, show the drive that comes nearest.
    return min(tried, key=lambda drive: (drive.fails, drive.required_width, drive.smaller))


def _faults(drive: Drive) -> tuple[int, float, bool, int, bool, bool]:
    size = drive.belting.size
    unmade = size is not None and not size.least_width <= drive.width <= size.greatest_width
    breadth = drive.width / drive.smaller if drive.smaller else 0
    return (
        drive.fails,
        max(breadth - WIDEST, 0),
        breadth > 1,
        drive.warnings,
        unmade,
        breadth > _WIDE,
    )


def _rank(drive: Drive) -> tuple[float, ...]:
    """Of one material on one pair of pulleys, the thinnest belt that is not unduly wide."""
    if drive.fails:
        return drive.fails, drive.required_width
    return *_faults(drive), max(drive.width, _SLIM * drive.smaller)
