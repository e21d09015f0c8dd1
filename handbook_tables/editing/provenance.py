"""A source vouches for the figures that it gave, and for no others."""

from collections.abc import Sequence

from ..models.base import Row, Values
from ..models.columns import Column
from ..sources import OFFICE


def is_vouched_for(column: Column) -> bool:
    is_remark = column.blank and column.get_internal_type() == "CharField"
    return not is_remark and column.name not in ("stocked", "source", "confidence")


def with_honest_source(table: type[Row], row: Values, earlier: Sequence[Values]) -> Values:
    """The row, less any source or confidence that is merely left over from other figures.

    `earlier` holds the states that it may have been copied from.
    """
    names = [column.name for column in table.columns() if is_vouched_for(column)]
    same = [state for state in earlier if all(state.get(name) == row[name] for name in names)]
    others = [state for state in earlier if state not in same]
    source, confidence = row["source"], row["confidence"]

    def left_over(mark: str) -> bool:
        return row[mark] in {state[mark] for state in others} - {state[mark] for state in same}

    if not source or (source != OFFICE and left_over("source")):
        # Only a keeper who has just chosen "verified" vouches for figures with no source.
        vouched = confidence == "verified" and not left_over("confidence")
        source, confidence = OFFICE, "verified" if vouched else "unverified"
    elif source == OFFICE:
        if confidence != "verified" or left_over("confidence"):
            confidence = "unverified"
    elif confidence != "unverified" and left_over("confidence"):
        confidence = "sourced"  # the new source is one source, and nobody has verified it
    return row | {"source": source, "confidence": confidence}
