"""The default method and Theorem 8's: a first answer under limits, and a smaller extension."""

from dataclasses import replace

from envyref.paper._theorem3 import Plan
from envyref.paper._theorem8 import branch
from envyref.search._findings import Findings
from envyref.search._turns import run
from envyref.search.find._quick import quick_extension
from envyref.search.prove._floor import note_floor

# A limit this large is more likely a way to say "plenty" than the reason for a no.
_PLENTY = 1_000
_WORK_ON_RELAXED = 2_000_000


def decide_by_default(findings: Findings, plan: Plan) -> None:
    from envyref.search._portfolio import deciding

    problem, effort = findings.problem, findings.effort
    supply = tuple(None if s is None or s >= _PLENTY else s for s in problem.supply)
    lifted = replace(problem, supply=supply, budget=None)
    has_room = problem.budget is None or problem.budget >= _PLENTY
    if has_room and lifted.is_unlimited:
        findings.offer(quick_extension(lifted, plan, effort))
    elif has_room and (supply, None) != (problem.supply, problem.budget):
        # What refutes the lifted problem refutes this one, and never counts the plentiful copies.
        relaxed = Findings(lifted, effort, shown=False)
        run(deciding(relaxed), effort, _WORK_ON_RELAXED)
        findings.refutation = relaxed.refutation
        if relaxed.counts is not None:
            findings.offer(relaxed.counts)
    if not findings.is_decided:
        run(deciding(findings), effort)


def improve_by_default(findings: Findings, plan: Plan, minimize: bool) -> None:
    note_floor(findings)
    if findings.is_least:
        return
    # These load HiGHS, which a quick or plain answer does without.
    from envyref.search._portfolio import minimising
    from envyref.search._small import make_small

    make_small(findings, plan, brief=minimize)
    if minimize and not findings.is_least:
        run(minimising(findings), findings.effort)


def decide_by_branching(findings: Findings) -> None:
    found = branch(findings.problem, findings.effort)
    if isinstance(found, list):
        findings.refutation = found.copy
    else:
        findings.keep(found)


def minimise_by_branching(findings: Findings) -> None:
    while not findings.is_least:
        found = branch(replace(findings.problem, budget=findings.size - 1), findings.effort)
        if isinstance(found, list):
            findings.raise_bound(findings.size, found.copy)
        else:
            findings.keep(found)
