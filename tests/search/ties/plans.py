"""Breaks the ties of a plan that is given as an extension, or as the oracles' list of gifts."""

from collections import Counter
from dataclasses import replace

from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.matrices._integers import exact
from envyref.matrices._problem import Problem
from envyref.search.ties._choose import best_of_ties
from tests.oracles import gifts_of


def tidied(document, extension, measure=None, effort=None):
    """By the document's own measure, unless one is given."""
    problem = Problem.of(instance_from_dict(document))
    problem = replace(problem, measure=measure or problem.measure)
    rows = [[extension.get(a, {}).get(good, 0) for good in problem.goods] for a in problem.agents]
    counts = exact(rows).reshape(problem.values.shape)
    assert problem.fits(counts) and problem.is_fair(counts)
    return problem.extension(best_of_ties(problem, counts, effort or Effort()))


def improved(document, gifts, measure=None):
    extension = {a: Counter(g for b, g in gifts if b == a) for a in document["valuations"]}
    return gifts_of(tidied(document, extension, measure))
