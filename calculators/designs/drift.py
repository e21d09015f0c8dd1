"""Whether today's handbook and code would still give a revision's answer."""

import logging
from typing import NamedTuple

from calculators.drives import calculators
from calculators.worksheet.inputs import InputError
from calculators.worksheet.record import Worksheet
from calculators.worksheet.units import System, spell_out
from handbook_tables.snapshot import Handbook

from .comparison import ANSWER, CHECKS, FITTING, PARTS, RESULTS, Line, Section, compare

logger = logging.getLogger(__name__)


class Drift(NamedTuple):
    sections: list[Section]  # as saved, against today
    refusal: str = ""  # why there is no answer today

    @property
    def new_answer(self) -> list[Line]:
        """The headline and the verdict, where they have changed."""
        return [line for each in self.sections if each.title == ANSWER for line in each.changes]

    @property
    def answer_differs(self) -> bool:
        return bool(self.refusal) or any(
            _alters_answer(section.title, line)
            for section in self.sections
            for line in section.changes
        )


def drift_of(saved: Worksheet, handbook: Handbook, system: System = "si") -> Drift | None:
    """None if nothing on the sheet would change."""
    calculator = calculators().get(saved.calculator)
    if calculator is None:
        return Drift([], "This release has no such calculator.")
    try:
        today = calculator.calculate(saved.typed, handbook)
    except InputError as error:
        faults = (f"{name}: {spell_out(text, system)}" for name, text in error.messages.items())
        return Drift([], f"Its inputs are now refused. {' '.join(faults)}")
    except Exception:  # a fault in today's code must not lock anyone out of what was signed
        logger.exception("A saved %s design could not be worked again.", saved.calculator)
        return Drift([], "Working it again failed. The server's log has the cause.")
    sections = [section for section in compare(saved, today, system) if section.changes]
    return Drift(sections) if sections else None


def differs_today(saved: Worksheet, handbook: Handbook) -> bool:
    drift = drift_of(saved, handbook)
    return drift is not None and drift.answer_differs


def _alters_answer(section: str, line: Line) -> bool:
    """A later release that adds a figure, or a check that passes, has not changed the answer."""
    if section in (RESULTS, FITTING):
        return line.before is not None
    if section == CHECKS:
        return line.before is not None or not str(line.after).startswith("Pass")
    return section in (ANSWER, PARTS)
