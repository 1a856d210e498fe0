"""The default method and Theorem 8's: a first answer, and a smaller extension.

What loads HiGHS is imported late, since a quick or plain answer does without it.
"""

from dataclasses import replace
from functools import partial

from envyref.answer import Certificate, Step
from envyref.matrices._problem import Problem
from envyref.paper._theorem3 import Plan, decide
from envyref.paper._theorem8 import branch
from envyref.search._crowds import CROWD_FROM_AGENTS
from envyref.search._findings import Findings
from envyref.search._turns import run
from envyref.search.find._quick import levelled, plan_for_shares, quick_extension
from envyref.search.prove._floor import floor_of, floor_proof, hopeless_agent

# A limit this large is more likely a way to say "plenty" than the reason for a no.
_PLENTY = 1_000
_WORK_ON_RELAXED = 2_000_000


def plan_or_refute(findings: Findings) -> Plan | None:
    """Look for the proofs that a person can read: a short certificate, or a single row."""
    outcome = decide(findings.problem, findings.effort)
    certificate = (
        hopeless_agent(findings.problem, findings.effort) if isinstance(outcome, Plan) else outcome
    )
    if certificate is not None:
        findings.refutation = certificate.copy
    return outcome if certificate is None and isinstance(outcome, Plan) else None


def decide_by_default(findings: Findings, plan: Plan) -> None:
    problem, effort = findings.problem, findings.effort
    lifted = _lifted(problem)
    if len(problem.agents) >= CROWD_FROM_AGENTS and findings.offer(levelled(problem)):
        return
    if lifted.is_unlimited:
        shared = plan if problem.has_equal_shares else plan_for_shares(problem, effort)
        counts = None if shared is None else quick_extension(lifted, shared, effort)
        if counts is not None and problem.fits(counts):
            findings.keep(counts)
            return
    from envyref.search._portfolio import deciding
    from envyref.search.find._exchanges import suits_exchanges

    is_looser = lifted.most_copies.count(None) > problem.most_copies.count(None)
    if is_looser and not lifted.is_unlimited and not suits_exchanges(problem):
        # What refutes the lifted problem refutes this one, and never counts the plentiful copies.
        relaxed = findings.aside(lifted)
        run(deciding(relaxed), effort, _WORK_ON_RELAXED)
        findings.refutation = relaxed.refutation
        findings.offer(relaxed.counts)
    if not findings.is_decided:
        run(deciding(findings), effort)


def _lifted(problem: Problem) -> Problem:
    def unless_plenty(most: int | None, price: int = 1) -> int | None:
        return None if most is None or most >= _PLENTY * price else most

    supply = [
        s if r in problem.hand_out else unless_plenty(s) for r, s in enumerate(problem.supply)
    ]
    spend = unless_plenty(problem.spend, max(problem.prices, default=0))
    return replace(problem, supply=tuple(supply), budget=unless_plenty(problem.budget), spend=spend)


def improve_by_default(findings: Findings, minimize: bool) -> None:
    problem = findings.problem
    if problem.measure == "size":
        floor, envied = floor_of(problem, findings.effort)
        findings.raise_bound(floor, partial(floor_proof, problem, envied))
        if findings.is_least:
            return
    from envyref.search._small import make_small

    make_small(findings, minimize)


def decide_by_branching(findings: Findings) -> None:
    found = branch(findings.problem, findings.effort)
    if isinstance(found, list):
        findings.refutation = partial(_certificate, found)
    else:
        findings.keep(found)


def minimise_by_branching(findings: Findings) -> None:
    while not findings.is_least:
        found = branch(findings.problem.under(findings.best - 1), findings.effort)
        if isinstance(found, list):
            findings.raise_bound(findings.best, partial(_certificate, found))
        else:
            findings.keep(found)


def _certificate(steps: list[Step]) -> Certificate:
    return {"kind": "branch-proof", "steps": steps}
