"""Each way to prove as a searcher, which tells the findings what it comes upon.

All searchers of one question share a program. Its ceiling falls with each better extension, and
its bounds rise once, when the probing ends.
"""

from collections.abc import Iterator
from functools import partial
from math import inf

from envyref.search._findings import Findings
from envyref.search.prove._deductions import Deductions, refutation_by
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._guided_tree import GuidedTree, Style
from envyref.search.prove._network import Network
from envyref.search.prove._program import Program
from envyref.search.prove._propagation import Bounds, probing
from envyref.search.prove._rows import Case
from envyref.search.prove._steps import branch_proof

# Working out the bound takes a pass over the open cases, so later on it is done less often.
_EARLY_TURNS, _TURNS_A_BOUND = 64, 32


def exactly(findings: Findings, program: Program, lattice: bool = False) -> Iterator[float]:
    root, offer = Case(), partial(findings.offer_point, program)
    yield from exact_tree(program, root, program.box, (), offer, findings.effort, lattice)
    findings.refutation = partial(branch_proof, program, root)


def reasoning(findings: Findings, program: Program) -> Iterator[float]:
    is_improving, network = findings.counts is not None, Network(program)
    yield 300 * len(network.worths) + len(network.ends) / 10
    bounds = Bounds(network, network.first_floors)
    yield from probing(bounds)
    if bounds.broken is None:
        program.strengthen(Deductions(bounds))
    elif is_improving:
        findings.raise_bound(findings.best, partial(refutation_by, bounds))
    else:
        findings.refutation = partial(refutation_by, bounds)


def guided(findings: Findings, program: Program, style: Style) -> Iterator[float]:
    """Refutes the program under its ceiling. It starts anew where the program has much changed."""
    is_improving, offer = findings.counts is not None, partial(findings.offer_point, program)
    while True:
        tree = GuidedTree(program, findings.effort, offer, is_improving, style)
        deductions, first_best = program.deductions, findings.best
        for turn, work in enumerate(tree.run()):
            if is_improving and (turn < _EARLY_TURNS or turn % _TURNS_A_BOUND == 0):
                _note_bound(findings, tree)
            yield work
            if program.deductions is not deductions:
                break
            # Under a much lower ceiling the relaxation is thin along other forms.
            if style == "thin" and tree.progress < 0.5 and _has_halved(findings, first_best):
                break
        else:
            if is_improving:
                _note_bound(findings, tree)
            else:
                findings.refutation = partial(branch_proof, program, tree.root)
            return


def _has_halved(findings: Findings, first_best: int) -> bool:
    """Whether the gap between the best and the bound has."""
    bound = findings.bound or 0
    return findings.best < first_best and 2 * (findings.best - bound) <= first_best - bound


def _note_bound(findings: Findings, tree: GuidedTree) -> None:
    proved, proof = tree.proved(), partial(branch_proof, tree.program, tree.root)
    if findings.problem.measure == "tolerance":
        if proved == inf:
            findings.raise_bound(findings.best, proof)
    elif proved > -inf:
        bound = int(min(proved, findings.best))
        findings.raise_bound(bound, partial(proof, bound))
