"""The chain's own figures and the forces in it, which every method's sheet shows."""

from typing import NamedTuple

from calculators.drives.stages.links import Geometry
from calculators.mechanics import chains, speeds
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value

from .catalogue import Chain
from .rating import Rules
from .service import Service


class Pulls(NamedTuple):
    design_power: Value
    design_pull: Value
    safety_factor: Value
    shaft_load: Value


class Running(NamedTuple):
    """A chain at work. z and n are the smaller sprocket's. With no power there are no `pulls`."""

    chain: Chain
    strands: Value
    z: Value
    n: Value
    v: Value
    K_s: Value
    Q: Value
    F_c: Value
    F_s: Value
    pulls: Pulls | None


def of_all_strands(
    sheet: Sheet, chain: Chain, k: Value, listed: Value, typed: Value | None
) -> Value:
    """A figure of the whole chain: as typed, as listed, or in proportion to a listed chain's."""
    if typed or chain.scale == 1:
        return sheet.take(typed or listed)
    scaled = chains.in_proportion.named(listed.title, listed.symbol, listed.unit)
    one = listed.named(f"{listed.title}, as listed", f"{listed.symbol}_0")
    return sheet.work(scaled, one, k, chain.base.strands.named("Strands, as listed", "k_0"))


def work_tensions(
    sheet: Sheet,
    rules: Rules,
    service: Service,
    chain: Chain,
    k: Value,
    at: Geometry,
    power: Value | None,
) -> Running:
    n, v = at.n, at.v
    assert n
    assert v
    sheet.stage("Service factor")
    K_s = service.work(sheet, at.pitches)
    P_d = sheet.work(speeds.design_power, power, K_s) if power else None

    sheet.stage("Tensions")
    Q = of_all_strands(sheet, chain, k, chain.row.breaking_load, rules.breaking_load)
    m = of_all_strands(sheet, chain, k, chain.row.mass_per_length, rules.mass_per_length)
    F_c = sheet.work(chains.centrifugal_tension, m, v)
    F_s = sheet.work(chains.sag_tension, sheet.take(rules.sag_coefficient), m, at.C)
    sheet.results(breaking_load=Q, centrifugal_tension=F_c, sag_tension=F_s, design_power=P_d)
    pulls = None
    if power and P_d:
        F_t = sheet.work(chains.chain_pull, power, v)
        S = sheet.work(chains.safety_factor, Q, F_t, F_c, F_s)
        F_d = sheet.work(chains.chain_pull.named("Design pull", "F_d"), P_d, v)
        R = sheet.work(chains.shaft_load, F_d, F_s)
        sheet.results(chain_pull=F_t, safety_factor=S, design_pull=F_d, shaft_load=R)
        pulls = Pulls(P_d, F_d, S, R)
    return Running(chain, k, at.z, n, v, K_s, Q, F_c, F_s, pulls)
