"""The three tables of chains as one catalogue, found by any of their numbers."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from calculators.worksheet.values import Value
from handbook_tables.models.chains import DoublePitchChain, RollerChain, RolonChain
from handbook_tables.snapshot import Handbook, per_handbook

MOST_STRANDS = 4  # that makers stock


@dataclass(frozen=True, eq=False)
class Chain:
    """A chain of so many strands. Past its table's widest, its figures are in proportion."""

    name: str
    kind: Literal["iso", "rolon", "double-pitch"]
    strands: int
    row: RollerChain | RolonChain | DoublePitchChain  # gives the breaking load and the mass
    base: RollerChain  # gives the dimensions
    pitch: Value
    listed_area: Value

    @property
    def scale(self) -> float:
        return self.strands / self.base.strands

    @property
    def breaking_load(self) -> float:
        return self.row.breaking_load * self.scale

    @property
    def mass_per_length(self) -> float:
        return self.row.mass_per_length * self.scale

    @property
    def bearing_area(self) -> float:
        return self.listed_area * self.scale

    @property
    def ansi_number(self) -> str:
        """Blank for a chain that the ANSI ratings do not cover."""
        rated = self.kind != "double-pitch" and self.base.series == "A"
        return self.base.ansi_number if rated else ""

    @property
    def also_called(self) -> str:
        names = [f"ISO {self.base.chain}"] if self.kind == "rolon" else []
        if self.ansi_number:
            names.append(f"ANSI {self.ansi_number}" + f"-{self.strands}" * (self.strands > 1))
        return ", ".join(names)


@dataclass(frozen=True, eq=False)
class Size:
    """One chain number, in each width that its table lists."""

    name: str
    listed: tuple[Chain, ...]  # the narrowest first

    @property
    def stocked(self) -> tuple[Chain, ...]:
        return tuple(chain for chain in self.listed if chain.base.stocked)

    @property
    def most_strands(self) -> int:
        return MOST_STRANDS if self.listed[-1].strands > 1 else 1

    def of(self, strands: int) -> Chain:
        wider = (chain for chain in self.listed if chain.strands >= strands)
        chain = next(wider, self.listed[-1])
        if chain.strands == strands:
            return chain
        return replace(chain, name=f"{self.name}-{strands}", strands=strands)


@per_handbook
def iso_sizes(handbook: Handbook) -> tuple[Size, ...]:
    """The smallest pitch first. These are the chains that a search chooses from."""
    rows = sorted(handbook.rows(RollerChain), key=lambda row: (row.pitch, row.size, row.strands))
    by_size: dict[str, list[Chain]] = {}
    for row in rows:
        chain = Chain(row.chain, "iso", int(row.strands), row, row, row.pitch, row.bearing_area)
        by_size.setdefault(row.size, []).append(chain)
    return tuple(Size(name, tuple(chains)) for name, chains in by_size.items())


def plain(number: str) -> str:
    """A chain's number without its prefix, case, spaces or leading zero."""
    bare = re.sub(r"^((ansi|asa|iso|rolon|chain|no\.?|#)\s*)+", "", number.strip().lower())
    return re.sub(r"\s", "", bare).lstrip("0")


@per_handbook
def by_number(handbook: Handbook) -> dict[str, tuple[Size, Chain | None]]:
    """What each plain number names: a size, and one chain of it if it fixes the strands too."""
    named: dict[str, tuple[Size, Chain | None]] = {}
    rolon: dict[str, list[Chain]] = {}
    for row in handbook.rows(RolonChain):
        if base := handbook.row(RollerChain, chain=row.chain):
            strands = int(base.strands)
            chain = Chain(row.number, "rolon", strands, row, base, base.pitch, row.bearing_area)
            rolon.setdefault(base.size, []).append(chain)
    for name, chains in rolon.items():
        size = Size(name, tuple(sorted(chains, key=lambda chain: chain.strands)))
        named |= {plain(chain.name): (size, chain) for chain in chains}
    for long in handbook.rows(DoublePitchChain):
        if base := handbook.row(RollerChain, chain=long.chain):
            chain = Chain(long.number, "double-pitch", 1, long, base, long.pitch, base.bearing_area)
            named[plain(long.number)] = Size(long.number, (chain,)), None
            if base.ansi_number.isdigit():
                named[str(2000 + int(base.ansi_number))] = named[plain(long.number)]
    for size in iso_sizes(handbook):
        named |= {plain(chain.name): (size, chain) for chain in size.listed}
        if number := size.listed[0].ansi_number:
            named.setdefault(plain(number), (size, None))
        named[plain(size.name)] = size, None
    return named


def suggestions(handbook: Handbook) -> dict[str, str]:
    return {
        size.name: ", ".join(filter(None, (size.name, size.listed[0].also_called)))
        for size in iso_sizes(handbook)
    }
