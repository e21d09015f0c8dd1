"""Pairs of stock pulleys, indexed by their ratio."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import Generic, Protocol, TypeVar


class _Pair(Protocol):
    @property
    def ratio(self) -> float: ...


P = TypeVar("P", bound=_Pair)


class Pairs(Generic[P]):
    def __init__(self, pairs: Iterable[P]) -> None:
        self._pairs = sorted(pairs, key=lambda pair: pair.ratio)
        self._ratios = [pair.ratio for pair in self._pairs]

    def between(self, least: float, most: float) -> list[P]:
        return self._pairs[bisect_left(self._ratios, least) : bisect_right(self._ratios, most)]
