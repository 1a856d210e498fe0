"""What a program is held to: envyref's own problem here, and its own claims in `claims`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from envyref.audit import _moves as moves
from envyref.audit._cases import Source, certified
from envyref.audit._draft import Weight
from envyref.audit._finding import Finding
from envyref.audit._judge import assess, compare
from envyref.audit._reply import Reply
from envyref.corpus._case import Case
from envyref.instance import Instance


class Standard(Protocol):
    def certified(self, source: Source) -> Case:
        """The case with the verdict that a right answer has."""

    def assess(self, case: Case, reply: Reply) -> Finding: ...

    def never_answers(self, verdicts: Sequence[str | None]) -> bool:
        """Whether to give up, if the only runs so far timed out on cases with these verdicts."""

    @property
    def lead_runs(self) -> int:
        """How many runs may go into shrinking the smallest failure of a kind."""

    @property
    def structural_moves(self) -> Sequence[moves.Move]:
        """Those that lead to fewer agents and goods."""

    def is_small(self, weight: Weight) -> bool:
        """Whether any other failure may be left as it is."""

    def domain(self, failed: Instance) -> Callable[[Instance], bool]:
        """Tells the instances that the program must handle, given that it must handle this one."""


_SILENT_RUNS = 3
_FEW = 4


@dataclass(frozen=True)
class Solving:
    """The program says whether a valid extension exists, and gives one."""

    minimal: bool
    lead_runs = 60
    structural_moves = (
        moves.drop_agents,
        moves.bypass_agents,
        moves.drop_goods,
        moves.lower_limits,
    )

    def certified(self, source: Source) -> Case:
        return certified(source, self.minimal)

    def assess(self, case: Case, reply: Reply) -> Finding:
        return assess(case, reply, partial(compare, case, self.minimal))

    def never_answers(self, verdicts: Sequence[str | None]) -> bool:
        # A solver may hang only where there is no extension.
        return len(verdicts) >= _SILENT_RUNS and len(set(verdicts)) > 1

    def is_small(self, weight: Weight) -> bool:
        return weight.agents <= _FEW and weight.goods <= _FEW

    def domain(self, failed: Instance) -> Callable[[Instance], bool]:
        return lambda instance: instance.regime == failed.regime
