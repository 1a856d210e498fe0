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
_NODES_TO_JUDGE_BY = 30
_HEAD_START = 0.02  # of a tree; less progress than this says little
_LEAST_FAVOUR, _FAVOUR_AT_THE_END = 0.15, 6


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


class Race:
    """The guided trees of one question. The one that looks like ending first gets most turns."""

    def __init__(self) -> None:
        self._standings: dict[Style, tuple[float, float]] = {}  # its progress, and its work

    def favour(self, style: Style) -> float:
        if style not in self._standings:
            return 1.0
        rates = {s: (part + _HEAD_START) / work for s, (part, work) in self._standings.items()}
        furthest = max(part for part, _ in self._standings.values())
        behind = max(rates[style] / max(rates.values()), _LEAST_FAVOUR)
        return behind * (1 + _FAVOUR_AT_THE_END * furthest)

    def run(self, findings: Findings, program: Program, style: Style) -> Iterator[float]:
        """Refutes the program under its ceiling. Starts anew where that has much changed."""
        is_improving, offer = findings.counts is not None, partial(findings.offer_point, program)
        while True:
            tree = GuidedTree(program, findings.effort, offer, is_improving, style)
            deductions, first_best, spent = program.deductions, findings.best, 0.0
            self._standings.pop(style, None)
            for turn, work in enumerate(tree.run()):
                if is_improving and (turn < _EARLY_TURNS or turn % _TURNS_A_BOUND == 0):
                    _note_bound(findings, tree)
                spent += work if tree.visited else 0
                if tree.visited >= _NODES_TO_JUDGE_BY:
                    self._standings[style] = tree.progress, spent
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
