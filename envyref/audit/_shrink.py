"""Makes a failing instance small, spending few runs of the program under audit."""

from collections.abc import Iterable
from dataclasses import replace

from envyref.audit._cases import Unsolved
from envyref.audit._draft import Draft, Weight
from envyref.audit._finding import Finding
from envyref.audit._judge import UNDECIDED
from envyref.audit._moves import DETAILS, Move
from envyref.audit._reply import Solver
from envyref.audit._standard import Standard
from envyref.basics._errors import InputError
from envyref.formats._instance_json import parse_instance
from envyref.report.plan._proposal import proposed_extension

# Runs of the program: for a failure that is not the smallest of its kind, and when asked for all.
_OTHER_RUNS, _THOROUGH_RUNS = 20, 500
# A candidate that envyref rules out costs no run, but it does cost time.
_CANDIDATES_PER_RUN = 10
_ORACLE_SECONDS = 2.0
# Waiting out a time limit costs as much as many ordinary attempts.
_RUNS_PER_TIME_OUT, _CANDIDATES_PER_TIME_OUT = 15, 100
_READABLE_AGENTS, _READABLE_SUM = 4, 1000


def size_of(finding: Finding) -> Weight:
    assert finding.instance is not None
    return Draft.of(finding.instance).weight()


def smallest_of_each_kind(faults: Iterable[Finding]) -> list[Finding]:
    def rank(fault: Finding) -> tuple[object, ...]:
        size = size_of(fault)
        is_crowded = size.agents > _READABLE_AGENTS
        # Large numbers would suggest a fault of precision where there is none.
        has_large_numbers = size.numbers > _READABLE_SUM
        return -fault._allowance, is_crowded, has_large_numbers, size, fault.name

    kinds: dict[tuple[str, ...], Finding] = {}
    for fault in sorted(faults, key=rank):
        kinds.setdefault(fault._kind, fault)
    return list(kinds.values())


def allowances(
    faults: list[Finding], standard: Standard, thorough: bool
) -> list[tuple[Finding, int]]:
    """The failures that are still to be shrunk, each with the runs that it may take."""
    leads = {fault.name for fault in smallest_of_each_kind(faults)}

    def runs_for(fault: Finding) -> int:
        if thorough:
            return _THOROUGH_RUNS
        if fault.name in leads:
            return standard.lead_runs
        return 0 if standard.is_small(size_of(fault)) else _OTHER_RUNS

    return [(fault, runs) for fault in faults if (runs := runs_for(fault)) > fault._allowance]


def shrink(solver: Solver, standard: Standard, task: tuple[Finding, int]) -> Finding:
    """A failure of the same kind, on the smallest instance found."""
    fault, runs = task
    search = _Search(solver, standard, fault, runs)
    search.descend(fully=runs > _OTHER_RUNS)
    return replace(
        search.best,
        seconds=fault.seconds,
        _catches=fault._catches,
        _shrunk=fault._shrunk or search.best is not fault,
        _allowance=runs,
    )


class _Search:
    def __init__(self, solver: Solver, standard: Standard, fault: Finding, runs: int) -> None:
        assert fault.instance is not None
        self.solver, self.standard = solver, standard
        self.runs, self.candidates = runs, runs * _CANDIDATES_PER_RUN
        self.seen: set[bytes] = set()
        # A program must not be blamed for an instance that it is not meant for.
        self.is_meant_for = standard.domain(parse_instance(fault.instance))
        self._keep(Draft.of(fault.instance), fault)

    def descend(self, fully: bool) -> None:
        moves = [*self.standard.structural_moves, *(DETAILS if fully else ())]
        before = None
        while before is not self.draft:
            before = self.draft
            for move in moves:
                while fully or not self.standard.is_small(self.draft.weight()):
                    if not self._step(move):
                        break

    def _keep(self, draft: Draft, fault: Finding) -> None:
        assert fault.instance is not None
        given = proposed_extension(parse_instance(fault.instance), fault.output)
        self.draft, self.best = replace(draft, given=given or {}), fault

    def _step(self, move: Move) -> bool:
        weight = self.draft.weight()
        for candidate in move(self.draft):
            if self.runs <= 0 or self.candidates <= 0:
                break
            if candidate.weight() < weight and (fault := self._same_fault_on(candidate)):
                self._keep(candidate, fault)
                return True
        return False

    def _same_fault_on(self, candidate: Draft) -> Finding | None:
        data = candidate.to_json()
        if data in self.seen:
            return None
        self.seen.add(data)
        try:
            instance = parse_instance(data)
        except InputError:  # such as a limit that lost its bound
            return None
        if not self.is_meant_for(instance):
            return None
        self.candidates -= 1
        source = Unsolved(self.best.name, self.best.regime, data, _ORACLE_SECONDS)
        case = self.standard.certified(source)
        if case.verdict == UNDECIDED:
            self.candidates -= _CANDIDATES_PER_TIME_OUT
            return None
        # A wrong answer seldom outlasts a change of verdict, so that is not worth a run.
        if case.verdict != self.best._verdict and self.best.outcome not in ("crash", "unreadable"):
            return None
        self.runs -= 1
        finding = self.standard.assess(case, self.solver.run(case))
        if finding._timed_out:
            self.runs -= _RUNS_PER_TIME_OUT
        return finding if finding._kind == self.best._kind else None
