"""The V-belt tables, gathered by section and indexed for searching."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

from calculators.drives.stages.curves import Curve
from handbook_tables.models.v_belts import (
    SmallDiameterFactor,
    VBeltDiameterCap,
    VBeltLength,
    VBeltRating,
    VBeltSection,
    VGroove,
    VPulley,
    WedgeAddOn,
    WedgeRating,
    WrapFactor,
)
from handbook_tables.snapshot import Handbook, per_handbook

MAX_SPEEDS = {"classical": 30, "wedge": 40}  # m/s


class Belt(NamedTuple):
    name: str
    pitch_length: float
    length_factor: float | None  # None: past the ends of the table
    row: VBeltLength | None = None
    # Of a belt that has a designation but is not listed: the length in it, and the nearest row.
    nominal: float = 0
    like: VBeltLength | None = None


@dataclass(frozen=True, eq=False)
class Section:
    name: str
    row: VBeltSection
    groove: VGroove | None
    pulleys: tuple[VPulley, ...]  # in stock, and not too small for the section
    belts: tuple[Belt, ...]  # in stock, shortest first
    length_factors: Curve
    wrap_factors: Curve
    # The classical rating:
    constants: VBeltRating | None
    cap: VBeltDiameterCap | None
    small_diameter_factors: tuple[SmallDiameterFactor, ...]
    # The wedge rating: power against speed for each tabulated diameter, and the ratio's add-on.
    grid: dict[float, Curve]
    add_ons: Curve

    @property
    def wedge(self) -> bool:
        return self.row.kind == "wedge"

    @property
    def max_speed(self) -> float:
        return MAX_SPEEDS[self.row.kind]

    def small_diameter_factor(self, ratio: float) -> SmallDiameterFactor | None:
        rows = self.small_diameter_factors
        place = bisect_right(rows, ratio * (1 + 1e-9), key=lambda row: row.ratio_from)
        return rows[place - 1] if place else None


def stock_belt(row: VBeltLength) -> Belt:
    return Belt(row.designation, float(row.pitch_length), float(row.length_factor), row)


@per_handbook
def sections(handbook: Handbook) -> dict[str, Section]:
    """Classical sections first, and of each kind the smallest first."""
    rows = sorted(handbook.rows(VBeltSection), key=lambda row: (row.kind, row.top_width))
    return {row.section: _section(handbook, row) for row in rows}


def _section(handbook: Handbook, row: VBeltSection) -> Section:
    name = row.section
    lengths = handbook.rows(VBeltLength, section=name)
    pulleys = handbook.rows(VPulley, section=name, stocked=True)
    cells = handbook.rows(WedgeRating, section=name)
    return Section(
        name=name,
        row=row,
        groove=handbook.row(VGroove, section=name),
        pulleys=tuple(pulley for pulley in pulleys if pulley.diameter >= row.min_diameter),
        belts=tuple(stock_belt(length) for length in lengths if length.stocked),
        length_factors=Curve((each.pitch_length, each.length_factor) for each in lengths),
        wrap_factors=Curve((each.wrap, each.factor) for each in handbook.rows(WrapFactor)),
        constants=handbook.row(VBeltRating, section=name),
        cap=handbook.row(VBeltDiameterCap, section=name),
        small_diameter_factors=handbook.rows(SmallDiameterFactor),
        grid={
            diameter: Curve((c.speed, c.power) for c in cells if c.diameter == diameter)
            for diameter in dict.fromkeys(float(cell.diameter) for cell in cells)
        },
        add_ons=Curve((a.ratio, a.add_on) for a in handbook.rows(WedgeAddOn, section=name)),
    )
