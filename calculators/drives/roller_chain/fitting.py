"""What the workshop needs: the sprockets' dimensions and drawings, and the lubrication."""

from typing import NamedTuple

from calculators.drawings.sprockets import Sprocket, chain_drive, sprocket_detail
from calculators.drives.stages.chain_practice import captions
from calculators.drives.stages.links import Geometry
from calculators.mechanics import sprockets as iso
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.chains import LubricationLimit
from handbook_tables.snapshot import Handbook

from .catalogue import Chain


class Lubrication(NamedTuple):
    kind: str
    why: str
    row: LubricationLimit


def lubrication_for(handbook: Handbook, p: float, v: float) -> Lubrication | None:
    row = next((row for row in handbook.rows(LubricationLimit) if p <= row.pitch), None)
    if row is None:
        return None
    if v <= row.drip_speed:
        return Lubrication("Type A: by hand or drip", f"Up to {row.drip_speed} at this pitch.", row)
    if v <= row.bath_speed:
        why = f"From {row.drip_speed} to {row.bath_speed} at this pitch."
        return Lubrication("Type B: oil bath or slinger disc", why, row)
    return Lubrication("Type C: pumped oil stream", f"Above {row.bath_speed} at this pitch.", row)


def work_lubrication(
    sheet: Sheet, handbook: Handbook, p: Value, v: Value, chosen: str | None
) -> None:
    if (needed := lubrication_for(handbook, p, v)) is None:
        sheet.note("The table of lubrication does not cover this pitch: ask the chain's maker.")
        return
    sheet.stage("Lubrication")
    kind, why, row = needed
    sheet.state("Lubrication", kind, why, row, origin=Origin.TABLE)
    sheet.fit(("Lubrication", kind))
    sheet.results(lubrication=kind)
    if chosen in ("drop", "periodic"):
        sheet.check(
            "Lubrication",
            v,
            at_most=row.drip_speed,
            otherwise=Status.WARN,
            remedy=f"Oil put on by hand or by drip is thrown off at this speed. It needs {kind}.",
        )
        sheet.suggest("Lubrication", "Bath or forced", from_pinned=True, lubrication="continuous")


def work_sprockets(sheet: Sheet, chain: Chain, k: Value, at: Geometry, *, ordered: bool) -> None:
    sheet.stage("Sprockets")
    base = chain.base
    share = iso.tooth_width_share(base.pitch, k)
    why = "Unverified for a chain of several strands." if k > 1 else "ISO 606."
    c_b = sheet.assume("Tooth width over inner width", "c_b", ONE, share, why)
    width = sheet.work(iso.tooth_width, c_b, base.inner_width)
    spacing = base.transverse_pitch if k > 1 else None
    overall = sheet.work(iso.width_over_teeth, k, spacing, width) if spacing else None
    sheet.fit(width, overall)
    sheet.results(tooth_width=width, width_over_teeth=overall)
    driver = _sprocket(sheet, chain, 1, at.z_1, at.d_1, ordered=ordered)
    driven = _sprocket(sheet, chain, 2, at.z_2, at.d_2, ordered=ordered)
    sheet.draw(chain_drive(driver, driven, at.C, captions(at), f"{chain.name}, {at.links:g} links"))
    sheet.draw(sprocket_detail(min(driver, driven)))


def _sprocket(
    sheet: Sheet, chain: Chain, mark: int, z: Value, d: Value, *, ordered: bool
) -> Sprocket:
    name, p, d_r = ("Driver", "Driven")[mark - 1], chain.pitch, chain.base.roller_diameter
    low, high = iso.least_tip, iso.greatest_tip
    if chain.kind == "double-pitch":
        low, high = iso.least_double_pitch_tip, iso.greatest_double_pitch_tip
    root = sheet.work(iso.root_diameter.named(f"{name} root diameter", f"d_f{mark}"), d, d_r)
    least = sheet.work(low.named(f"{name} tip, least", f"d_a{mark},min"), d, p, z, d_r)
    most = sheet.work(high.named(f"{name} tip, greatest", f"d_a{mark},max"), d, p, d_r)
    tip = sheet.work(iso.tip_diameter.named(f"{name} tip diameter", f"d_a{mark}"), least, most)
    sheet.results(**{f"{name.lower()}_root_diameter": root, f"{name.lower()}_tip_diameter": tip})
    if ordered:
        sheet.order(
            1,
            f"{name} sprocket, {z:g} teeth for {chain.name}: {d} pitch diameter, {root} root, "
            f"{least} to {most} tip",
        )
    return Sprocket(int(z), float(d), float(tip), float(d_r))
