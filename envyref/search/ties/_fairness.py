"""Whether a change leaves a plan fair, by the pairs that it touches and with the work counted."""

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._holdings import EVERYONE, Agents, blocks
from envyref.matrices._integers import Matrix
from envyref.matrices._problem import Problem

# In the effort's steps, for one call for envy: the call, each count and each pair that it reads,
# and under EF1 or EFX each good that may be the relief.
_WORK_A_CALL, _WORK_A_COUNT, _WORK_A_PAIR, _WORK_A_GOOD = 120, 0.01, 0.04, 12
_BIG_NUMBERS_COST = 30
# In such a crowd, what the held bundles are worth is worked out anew for each judge.
_CROWD, _WORK_A_JUDGE_IN_A_CROWD = 5_000, 30
# With fewer agents, to look at all of them takes no longer than to look at a few.
_SUSPECTS_FROM_AGENTS = 50
_MOST_SUSPECTS = 8


class Fairness:
    """Most changes fail, and on the same pairs as before. So those are looked at first."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._critics: dict[int, list[int]] = {}  # who has envied this agent
        self._rivals: dict[int, list[int]] = {}  # whom this agent has envied

    def is_kept(
        self, counts: Matrix, changed: list[int], losers: list[int], effort: Effort
    ) -> bool:
        """Whether nobody envies the `changed`, and the `losers` envy nobody."""
        problem, width = self._problem, len(counts)
        if width >= _SUSPECTS_FROM_AGENTS and len(changed) <= _MOST_SUSPECTS:
            judges = changed + [a for b in changed for a in self._critics.get(b, [])]
            others = changed + [b for a in losers for b in self._rivals.get(a, [])]
            if (counted_envy(problem, counts, effort, judges, others) > 0).any():
                return False
        for block in blocks(len(losers), width):
            if _note(
                self._rivals, losers[block], counted_envy(problem, counts, effort, losers[block])
            ):
                return False
        return not self.envied(counts, changed, effort)

    def envied(self, counts: Matrix, agents: list[int], effort: Effort) -> list[int]:
        """Those of the agents whom somebody envies."""
        envied = []
        for block in blocks(len(agents), len(counts)):
            envy = counted_envy(self._problem, counts, effort, EVERYONE, agents[block])
            envied += _note(self._critics, agents[block], envy.T)
        return envied


def _note(suspects: dict[int, list[int]], agents: list[int], envy: Matrix) -> list[int]:
    """The agents whose row has envy. For each, the worst of its row becomes a suspect."""
    found = []
    for row in np.flatnonzero((envy > 0).any(axis=1)).tolist():
        agent = agents[row]
        suspects[agent] = [int(envy[row].argmax()), *suspects.get(agent, [])][:_MOST_SUSPECTS]
        found.append(agent)
    return found


def counted_envy(
    problem: Problem,
    counts: Matrix,
    effort: Effort,
    judges: Agents = EVERYONE,
    others: Agents = EVERYONE,
) -> Matrix:
    envy = problem.envy(counts, judges, others)
    work = _WORK_A_COUNT * sum(envy.shape) * counts.shape[1] + _WORK_A_PAIR * envy.size
    if object in (envy.dtype, counts.dtype, problem.values.dtype):
        work *= _BIG_NUMBERS_COST
    if problem.notion.forgives_a_copy:
        work += _WORK_A_GOOD * int(counts[others].any(axis=0).astype(bool).sum())
    if len(counts) > _CROWD:
        work += _WORK_A_JUDGE_IN_A_CROWD * len(envy)
    effort.check(_WORK_A_CALL + work)
    return envy
