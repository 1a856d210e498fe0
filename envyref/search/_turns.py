"""Runs several searches in turns. Each is a generator that yields the work it has just done.

Work is a count of steps, weighted to be roughly microseconds. The clock plays no part.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf

from envyref.basics._effort import Effort

_LEAST_SHARE = 0.04


@dataclass
class Searcher:
    steps: Iterator[float]
    share: float = 1.0
    due: float = 0.0  # its turn comes when every other is due later
    half_life: float = inf  # the share halves with this much work: what is not quick is unlikely
    favour: Callable[[], float] = lambda: 1.0  # a factor on the share, as things stand


def in_turns(searchers: list[Searcher], done: Callable[[], bool]) -> Iterator[float]:
    searchers = list(searchers)
    while searchers and not done():
        searcher = min(searchers, key=lambda s: s.due)
        if (work := next(searcher.steps, None)) is None:
            searchers.remove(searcher)
            continue
        searcher.due += work / (searcher.share * searcher.favour())
        searcher.share = max(searcher.share * 0.5 ** (work / searcher.half_life), _LEAST_SHARE)
        yield work


def run(steps: Iterator[float], effort: Effort, limit: float = inf) -> None:
    """Drive a search until it ends or has done `limit` work. It can be driven further later."""
    effort.check()
    for work in up_to(limit, steps):
        effort.check(work)


def up_to(limit: float, steps: Iterator[float]) -> Iterator[float]:
    for work in steps:
        yield work
        if (limit := limit - work) <= 0:
            return
