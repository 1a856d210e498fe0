"""Makes a failing instance small, spending few runs of the solver under audit."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from envyref.audit._cases import Unsolved, certified
from envyref.audit._draft import Draft
from envyref.audit._finding import Finding
from envyref.audit._judge import UNDECIDED, assess
from envyref.audit._moves import EVERYTHING, STRUCTURE, Move
from envyref.audit._reply import Solver
from envyref.basics._errors import InputError
from envyref.formats._instance_json import parse_instance

# Runs of the solver: for the smallest failure of each kind, for any other, and when asked for all.
_LEAD_RUNS, _OTHER_RUNS, _THOROUGH_RUNS = 60, 20, 500
_FEW = 4
_SMALL_SUM = 1000
# A candidate that envyref rules out costs no run, but it does cost time.
_CANDIDATES_PER_RUN = 10
_ORACLE_SECONDS = 2.0


def size_of(finding: Finding) -> tuple[int, ...]:
    assert finding.instance is not None
    return Draft.of(finding.instance).weight()


def _has_few(weight: tuple[int, ...]) -> bool:
    agents, goods, *_ = weight
    return agents <= _FEW and goods <= _FEW


def smallest_of_each_kind(faults: Iterable[Finding]) -> list[Finding]:
    def rank(fault: Finding) -> tuple[object, ...]:
        size = size_of(fault)
        # Large numbers would suggest a fault of precision where there is none.
        return -fault._allowance, size[0] > _FEW, size[-1] > _SMALL_SUM, size, fault.name

    kinds: dict[str, Finding] = {}
    for fault in sorted(faults, key=rank):
        kinds.setdefault(fault.outcome, fault)
    return list(kinds.values())


def allowances(faults: list[Finding], thorough: bool) -> list[tuple[Finding, int]]:
    """The failures that are still to be shrunk, each with the runs that it may take."""
    leads = {fault.name for fault in smallest_of_each_kind(faults)}
    plan = []
    for fault in faults:
        runs = 0 if _has_few(size_of(fault)) else _OTHER_RUNS
        runs = _THOROUGH_RUNS if thorough else _LEAD_RUNS if fault.name in leads else runs
        if runs > fault._allowance:
            plan.append((fault, runs))
    return plan


def shrink(solver: Solver, minimal: bool, task: tuple[Finding, int]) -> Finding:
    """A failure of the same kind and regime, on the smallest instance found."""
    fault, runs = task
    assert fault.instance is not None
    draft = Draft.of(fault.instance)
    search = _Search(solver, minimal, fault, draft, runs, runs * _CANDIDATES_PER_RUN, set())
    search.descend(fully=runs > _OTHER_RUNS)
    return replace(
        search.best,
        seconds=fault.seconds,
        _catches=fault._catches,
        _shrunk=fault._shrunk or search.best is not fault,
        _allowance=runs,
    )


@dataclass
class _Search:
    solver: Solver
    minimal: bool
    best: Finding
    draft: Draft
    runs: int
    candidates: int
    seen: set[bytes]

    def descend(self, fully: bool) -> None:
        before = None
        while before is not self.draft:
            before = self.draft
            for move in EVERYTHING if fully else STRUCTURE:
                while (fully or not _has_few(self.draft.weight())) and self._step(move):
                    pass

    def _step(self, move: Move) -> bool:
        weight = self.draft.weight()
        for candidate in move(self.draft):
            if self.runs <= 0 or self.candidates <= 0:
                break
            if candidate.weight() < weight and self._fails_too(candidate):
                self.draft = candidate
                return True
        return False

    def _fails_too(self, candidate: Draft) -> bool:
        data = candidate.to_json()
        try:
            regime = parse_instance(data).regime
        except InputError:  # such as a limit that lost its bound
            return False
        # A solver that is meant for one regime must not be blamed for another.
        if data in self.seen or regime != self.best.regime:
            return False
        self.seen.add(data)
        self.candidates -= 1
        source = Unsolved(self.best.name, self.best.regime, data, _ORACLE_SECONDS)
        case = certified(source, self.minimal)
        if case.verdict == UNDECIDED:
            self.candidates -= _CANDIDATES_PER_RUN**2
            return False
        # A wrong answer seldom outlasts a change of verdict, so that is not worth a run.
        if case.verdict != self.best._verdict and self.best.outcome not in ("crash", "unreadable"):
            return False
        self.runs -= 1
        finding = assess(case, self.solver.run(case), self.minimal)
        if finding._timed_out:
            self.runs -= _LEAD_RUNS // 4
        if finding.outcome != self.best.outcome:
            return False
        self.best = finding
        return True
