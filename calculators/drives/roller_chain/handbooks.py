"""The PSG and DDHB methods, line by line. Each gives the capacity, or None past its tables."""

from collections.abc import Sequence

from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value
from handbook_tables.models.chains import ChainBearingPressure, ChainSafetyFactor
from handbook_tables.snapshot import Handbook

from . import rating
from .catalogue import Size
from .rating import Rules
from .tensions import Running, of_all_strands

STRONGER = "Use more strands, a larger chain or more teeth."


def work_psg(sheet: Sheet, handbook: Handbook, rules: Rules, run: Running) -> Value | None:
    sheet.stage("Strength")
    strength = None
    if S_min := _least_safety_factor(sheet, handbook, rules, run):
        if run.pulls:
            required = sheet.work(ratings.required_breaking_load, S_min, run.pulls.design_pull)
            sheet.results(required_breaking_load=required)
            sheet.check("Breaking load", run.Q, at_least=required, remedy=STRONGER)
        strength = _strength(sheet, run, sheet.work(ratings.allowable_pull, run.Q, S_min), S_min)

    sheet.stage("Bearing pressure")
    chain = run.chain
    A = of_all_strands(sheet, chain, run.strands, chain.listed_area, rules.bearing_area)
    if chain.base.area_estimated and chain.kind != "rolon" and rules.bearing_area is None:
        sheet.note("This chain's bearing area is estimated from its pin, not a maker's figure.")
    sigma = sheet.work(ratings.bearing_pressure, run.pulls.design_pull, A) if run.pulls else None
    sheet.results(bearing_pressure=sigma)
    sigma_a = rules.allowable_pressure or rating.allowable_pressure(handbook, chain.pitch, run.n)
    if sigma_a is None:
        rows = rating.bearing_pressures(handbook, chain.pitch)
        _table_ends(sheet, "Bearing pressure", run, rows, "an allowable bearing pressure")
        return None
    sheet.take(sigma_a, "" if rules.allowable_pressure else _read_at(run))
    if sigma:
        remedy = f"The pins and bushes would wear fast. {STRONGER}"
        sheet.check("Bearing pressure", sigma, at_most=sigma_a, remedy=remedy)
    wear = sheet.work(ratings.wear_capacity, sigma_a, A, run.v)
    return None if strength is None else sheet.work(ratings.lesser_capacity, strength, wear)


def work_ddhb(
    sheet: Sheet, handbook: Handbook, rules: Rules, run: Running, size: Size
) -> Value | None:
    sheet.stage("Strands and strength")
    if (S_min := _least_safety_factor(sheet, handbook, rules, run)) is None:
        return None
    F_a = sheet.work(ratings.allowable_pull, run.Q, S_min)
    if run.pulls:
        single = size.listed[0]
        if rules.breaking_load is None and single.strands == 1 and run.strands > 1:
            Q_1 = single.row.breaking_load.named("Breaking load of one strand", "Q_1")
            one = ratings.allowable_pull.named("Allowable pull of one strand", "F_a1")
            F_a1 = sheet.work(one, Q_1, S_min)
            if Q_1 * run.strands * 0.99 > run.Q:
                sheet.note(
                    f"{run.chain.name} is weaker than {run.strands:g} single chains, so it is "
                    "checked by its own breaking load."
                )
        else:
            F_a1 = sheet.work(ratings.pull_per_strand, F_a, run.strands)
        required = sheet.work(ratings.strands_required, run.pulls.design_pull, F_a1)
        sheet.results(strands_required=required)
        sheet.check("Allowable pull", run.pulls.design_pull, at_most=F_a, remedy=STRONGER)
    return _strength(sheet, run, F_a, S_min)


def _strength(sheet: Sheet, run: Running, F_a: Value, S_min: Value) -> Value:
    check_safety_factor(sheet, run, S_min)
    return sheet.work(ratings.strength_capacity, F_a, run.K_s, run.F_c, run.F_s, run.v)


def check_safety_factor(sheet: Sheet, run: Running, S_min: Value) -> None:
    if run.pulls:
        own = run.F_c + run.F_s > run.Q / S_min / 2
        cure = "The chain's own weight and speed take most of its strength. Use fewer teeth, a "
        remedy = f"{cure}smaller pitch or shorter centres." if own else STRONGER
        sheet.check("Safety factor", run.pulls.safety_factor, at_least=S_min, remedy=remedy)


def _least_safety_factor(
    sheet: Sheet, handbook: Handbook, rules: Rules, run: Running
) -> Value | None:
    p = run.chain.pitch
    S_min = rules.min_safety_factor or rating.least_safety_factor(handbook, rules.method, p, run.n)
    if S_min is None:
        rows = rating.safety_factors(handbook, "psg", p)
        _table_ends(sheet, "Safety factor", run, rows, "a least safety factor")
        return None
    why = "" if rules.min_safety_factor else _read_at(run)
    own = rating.safety_factors(handbook, rules.method, p)
    if why and not any(row.speed >= run.n and row in S_min.rows for row in own):
        why += " DDHB's table stops short, so PSG's continues it."
    sheet.results(min_safety_factor=S_min)
    return sheet.take(S_min, why)


def _read_at(run: Running) -> str:
    return f"At {run.n}, or the next higher speed."


def _table_ends(
    sheet: Sheet,
    check: str,
    run: Running,
    rows: Sequence[ChainSafetyFactor | ChainBearingPressure],
    figure: str,
) -> None:
    p = run.chain.pitch
    if rows:
        end = f"For a pitch of {p} the table ends at {rows[-1].speed}, short of {run.n}."
    else:
        end = f"The table does not cover a pitch of {p}."
    sheet.fail(check, f"{end} Use the ANSI method or another chain, or type {figure}.")
