"""Each method's service factor, from the conditions of the drive."""

from math import prod
from typing import NamedTuple

from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Origin, Value
from handbook_tables.models import chains as tables
from handbook_tables.snapshot import Handbook

from .inputs import RollerChainInputs

_PAST_THE_TABLE = Value(1, tables.BANDED_FACTORS["K_3"], "K_3", ONE, Origin.ASSUMED)
_SHOCKS = ("moderate-shock", "heavy-shock")
_LONG_HOURS = 16  # the textbook's example 8.22 reads DDHB's factor for shocks at 18 hours a day


class Factor(NamedTuple):
    value: Value
    why: str = ""


class Service:
    """The factors whose product multiplies the power. Only PSG's K₃ waits on the chain."""

    def __init__(self, given: RollerChainInputs, handbook: Handbook) -> None:
        self._given, self._handbook = given, handbook
        self._by_centres = given.method == "psg" and given.service_factor is None
        if given.method == "ddhb":
            self._factors = self._ddhb()
        elif given.service_factor:
            self._factors = [Factor(given.service_factor)]
        else:
            self._factors = self._psg() if given.method == "psg" else [self._ansi()]

    def at(self, pitches: float) -> float:
        """For centres of so many whole pitches."""
        return prod(factor.value for factor in self._with_centres(pitches))

    def work(self, sheet: Sheet, pitches: float) -> Value:
        taken = [sheet.take(*factor) for factor in self._with_centres(pitches)]
        if self._given.method == "ddhb":
            sheet.results(load_factor=taken[0], service_factor=taken[1])
            return sheet.work(ratings.ddhb_service_factor, *taken)
        K_s = sheet.work(ratings.psg_service_factor, *taken) if self._by_centres else taken[0]
        sheet.results(service_factor=K_s)
        return K_s

    def _with_centres(self, pitches: float) -> list[Factor]:
        if not self._by_centres:
            return self._factors
        if K_3 := self._band("K_3", pitches):
            factor = Factor(K_3, f"{pitches:g} pitches.")
        else:
            factor = Factor(_PAST_THE_TABLE, "Past the table, so no credit is taken for length.")
        return [*self._factors[:2], factor, *self._factors[2:]]

    def _psg(self) -> list[Factor]:
        given = self._given
        oiling = self._condition("K_5", given.lubrication or "drop")
        if given.lubrication is None:
            oiling = Factor(oiling.value, "As for drip oiling: no credit is taken for a bath.")
        return [
            self._condition("K_1", given.load_type),
            self._condition("K_2", given.adjustment),
            Factor(
                _found(self._band("K_4", given.inclination)), f"Sloping at {given.inclination}."
            ),
            oiling,
            self._hours("K_6"),
        ]

    def _ddhb(self) -> list[Factor]:
        given = self._given
        if given.load_factor:
            k_l = Factor(given.load_factor)
        else:
            k_l = self._condition("k_l", given.load_type, "load_factor")
        if given.service_factor:
            return [k_l, Factor(given.service_factor.named(symbol="k_s"))]
        long_hours = given.hours_per_day > _LONG_HOURS
        if long_hours and given.load_factor is None and given.load_type in _SHOCKS:
            k_s, why = self._condition("k_s", given.load_type)
            return [k_l, Factor(k_s, f"{why} For long hours DDHB gives 1.5 to 2.4.")]
        k_s, why = self._hours("k_s")
        caution = "For shock loads over long hours DDHB's fuller table runs from 1.5 to 2.4."
        return [k_l, Factor(k_s, f"{why} {caution}")]

    def _ansi(self) -> Factor:
        given = self._given
        load = "heavy-shock" if given.load_type == "compressor" else given.load_type
        row = self._handbook.row(tables.AnsiServiceFactor, load=load, driver=given.driver_type)
        why = f"{tables.LOADS[load]}; {tables.DRIVERS[given.driver_type].lower()}."
        return Factor(_found(row.service_factor if row else None), why)

    def _condition(self, symbol: str, condition: str, field: str = "service_factor") -> Factor:
        row = self._handbook.row(tables.ChainConditionFactor, factor=symbol, condition=condition)
        value = _found(row.value if row else None, field)
        label = (tables.LOADS | tables.ADJUSTMENTS | tables.LUBRICATIONS)[condition]
        return Factor(value.named(tables.CONDITION_FACTORS[symbol], symbol), f"{label}.")

    def _hours(self, symbol: str) -> Factor:
        hours = self._given.hours_per_day
        return Factor(_found(self._band(symbol, hours)), f"{hours} a day.")

    def _band(self, symbol: str, number: float) -> Value | None:
        for row in self._handbook.rows(tables.ChainBandedFactor, factor=symbol):
            if number <= row.up_to:
                return row.value.named(tables.BANDED_FACTORS[symbol], symbol)
        return None


def _found(factor: Value | None, field: str = "service_factor") -> Value:
    if factor is None:
        ask_for(field, "The handbook has no row for these conditions. Type the factor.")
    return factor
