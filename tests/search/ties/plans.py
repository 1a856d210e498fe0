"""Between documents, the oracles' lists of gifts, and the solver's matrices."""

from dataclasses import replace

from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.matrices._problem import Problem
from envyref.search.ties._choose import best_of_ties
from tests.oracles import gifts_of


def improved(document, gifts, measure=None):
    """The gifts after the ties are broken, by the document's own measure unless one is given."""
    problem = Problem.of(instance_from_dict(document))
    problem = replace(problem, measure=measure or problem.measure)
    counts = problem.nothing.copy()
    for agent, good in gifts:
        counts[problem.agents.index(agent), problem.goods.index(good)] += 1
    return gifts_of(problem.extension(best_of_ties(problem, counts, Effort())))
