"""The flat belt tables, arranged for searching."""

from typing import NamedTuple

from calculators.drives.stages.traction.pulleys import Sizes
from calculators.worksheet.checks import within
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import (
    FlatFriction,
    FlatMaterial,
    FlatPulley,
    FlatThickness,
    FlatWidth,
    PolyamideBelt,
    PolyamidePulleyFactor,
)
from handbook_tables.snapshot import Handbook, per_handbook

LEATHER, POLYAMIDE = "leather", "polyamide"


class Belting(NamedTuple):
    """A material in one thickness, as plain numbers. A figure that is not known is 0."""

    material: str
    thickness: float
    tension_per_width: float  # N/mm, before the pulley factor and the joint
    density: float
    friction: float
    size: FlatThickness | None = None
    grade: PolyamideBelt | None = None
    pulley_factors: tuple[PolyamidePulleyFactor, ...] = ()

    def pulley_factor(self, diameter: float) -> Value | None:
        """A pulley between two of the table's bands takes the lower one."""
        rows = reversed(self.pulley_factors)
        return next((r.factor for r in rows if within(diameter, at_least=r.diameter_from)), None)


def table_friction(handbook: Handbook, material: str, surface: str) -> Value | None:
    row = handbook.row(FlatFriction, material=material, surface=surface)
    return row.friction if row else None


def by_thickness(handbook: Handbook, material: FlatMaterial, stress: float) -> list[Belting]:
    friction = table_friction(handbook, material.material, "iron") or 0
    return [
        Belting(material.material, t, stress * t, material.density, friction, size=row)
        for row in handbook.rows(FlatThickness, stocked=True)
        for t in [float(row.thickness)]
    ]


def of_grade(handbook: Handbook, row: PolyamideBelt) -> Belting:
    factors = handbook.rows(PolyamidePulleyFactor, grade=row.grade)
    figures = row.thickness, row.tension_per_width, row.density, row.friction
    return Belting(POLYAMIDE, *figures, grade=row, pulley_factors=factors)


@per_handbook
def stock_beltings(handbook: Handbook) -> tuple[Belting, ...]:
    """Leather, then polyamide, each from the thinnest; on dry iron pulleys."""
    leather = handbook.row(FlatMaterial, material=LEATHER)
    stress = leather and leather.allowable_stress
    grades = sorted(handbook.rows(PolyamideBelt, stocked=True), key=lambda row: row.thickness)
    return (
        *(by_thickness(handbook, leather, stress) if leather and stress else ()),
        *(of_grade(handbook, row) for row in grades),
    )


@per_handbook
def stock_widths(handbook: Handbook, series: str) -> tuple[Value, ...]:
    return tuple(row.width for row in handbook.rows(FlatWidth, series=series, stocked=True))


@per_handbook
def stock_pulleys(handbook: Handbook) -> Sizes:
    return Sizes(row.diameter for row in handbook.rows(FlatPulley, stocked=True))
