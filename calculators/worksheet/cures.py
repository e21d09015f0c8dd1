"""What would make it pass: a procedure proposes changes, and only those that work are offered."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from msgspec.structs import replace

from .inputs import InputError
from .record import Check, Offer, Status, Typed, Worksheet

MOST_CURES = 3  # beside one check
MOST_TRIALS = 8  # for one sheet, since each is a whole calculation


class Suggestion(NamedTuple):
    check: str
    title: str
    inputs: Typed


def with_cures(
    sheet: Worksheet, suggestions: Iterable[Suggestion], calculate: Callable[[Typed], Worksheet]
) -> Worksheet:
    trials: dict[frozenset[tuple[str, str]], Worksheet | None] = {}
    cures: dict[str, dict[str, Offer]] = {}
    faults = {check.name: check for check in sheet.checks if check.status is not Status.PASS}
    for name, title, inputs in sorted(suggestions, key=lambda s: _urgency(faults[s.check])):
        key, found = frozenset(inputs.items()), cures.setdefault(name, {})
        if len(found) == MOST_CURES or inputs == sheet.typed:
            continue
        if key not in trials and len(trials) < MOST_TRIALS:
            try:
                trials[key] = calculate(inputs)
            except InputError:
                trials[key] = None
        if (trial := trials.get(key)) and _cures(faults[name], faults, trial):
            offer = Offer(title, sheet.calculator, inputs, trial.headline, verdict=trial.verdict)
            found.setdefault(trial.headline, offer)
    checks = (
        replace(check, cures=tuple(cures[check.name].values()))
        if faults.get(check.name) is check and check.name in cures
        else check
        for check in sheet.checks
    )
    return replace(sheet, checks=tuple(checks))


def _urgency(check: Check) -> bool:
    return check.status is not Status.FAIL


def _cures(fault: Check, before: dict[str, Check], trial: Worksheet) -> bool:
    """The check now passes and nothing fails. Only a failure is worth a new warning."""
    after = {check.name for check in trial.checks if check.status is not Status.PASS}
    if trial.verdict is Status.FAIL or fault.name in after:
        return False
    return fault.status is Status.FAIL or after <= before.keys()
