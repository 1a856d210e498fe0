"""Each kind of proof tree as a searcher, which tells the findings what it comes upon."""

from collections.abc import Iterator
from functools import partial
from math import inf

from envyref.search._findings import Findings
from envyref.search.prove._exact_tree import exact_tree
from envyref.search.prove._guided_tree import GuidedTree, Style
from envyref.search.prove._program import Program
from envyref.search.prove._rows import Case
from envyref.search.prove._steps import branch_proof


def exactly(findings: Findings, program: Program, lattice: bool = False) -> Iterator[float]:
    root, offer = Case(), partial(findings.offer_point, program)
    yield from exact_tree(program, root, program.box, (), offer, lattice)
    findings.refutation = partial(branch_proof, program, root)


def guided(findings: Findings, program: Program, style: Style) -> Iterator[float]:
    offer = partial(findings.offer_point, program)
    tree = GuidedTree(program, findings.effort, offer, False, style)
    yield from tree.run()
    findings.refutation = partial(branch_proof, program, tree.root)


def proving(findings: Findings, style: Style) -> Iterator[float]:
    """A guided tree under a ceiling just below the best, whoever found that."""
    while not findings.is_least:
        program = Program(findings.problem.under(findings.best - 1))
        offer = partial(findings.offer_point, program)
        tree, first_best = GuidedTree(program, findings.effort, offer, True, style), findings.best
        for turn, work in enumerate(tree.run()):
            if turn < 64 or turn % 32 == 0:
                _note_bound(findings, tree)
            yield work
            if findings.best - 1 != program.problem.ceiling:
                program.tighten(findings.best - 1)
                # Under a much lower ceiling the relaxation is thin along other forms.
                bound = findings.bound or 0
                has_shrunk = 2 * (findings.best - bound) <= first_best - bound
                if style == "thin" and has_shrunk and tree.progress < 0.5:
                    break
        else:
            _note_bound(findings, tree)


def _note_bound(findings: Findings, tree: GuidedTree) -> None:
    proved, proof = tree.proved(), partial(branch_proof, tree.program, tree.root)
    if proved == -inf:
        return
    if findings.problem.measure != "tolerance":
        bound = int(min(proved, findings.best))
        findings.raise_bound(bound, partial(proof, bound))
    elif proved == inf:
        findings.raise_bound(findings.best, proof)
