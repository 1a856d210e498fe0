"""For a crowd: gives the hardest pressed agent a good, again and again, and takes nothing back.

Bundles only grow, so each agent's greatest envy is all that must be kept: no table of pairs.
"""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, exact, times
from envyref.search._findings import Findings
from envyref.search.find._ledgers import Rooms, has_plain_rules

_GOODS_TRIED = 16
_NOISE = 1e-9
# The search ends unless the envy in all has fallen after this many gifts.
_PATIENCE = 300


def greedily(findings: Findings) -> Generator[float, None, None]:
    problem = findings.problem
    if not has_plain_rules(problem) or problem.has_negative_values or problem.hand_out:
        return
    crowd = _Crowd(findings)
    least, patience = np.inf, _PATIENCE
    while patience and crowd.needs.max() > _NOISE and crowd.give(crowd.most_pressed()):
        yield 100 + len(problem.agents) / 5
        patience -= 1
        if (envy := np.maximum(crowd.needs, 0).sum()) < least:
            least, patience = envy, _PATIENCE
    if crowd.needs.max() <= _NOISE:
        findings.offer(crowd.counts)


class _Crowd:
    """All amounts are doubles, in units of the judge's best good."""

    def __init__(self, findings: Findings) -> None:
        self.problem = problem = findings.problem
        self.counts, self.rooms = problem.nothing.copy(), Rooms(problem)
        self.values = approximate(problem.values.T, problem.peaks).copy()  # goods × judges
        self.shares = approximate(problem.shares, exact(problem.shares.max()))
        self.left = np.array([np.inf if s is None or s > 2**50 else s for s in problem.supply])
        self.within_reach = self._worth_within_reach()
        tolerances = exact(problem.allowances(slice(None), np.ones(1, dtype=np.int64)))
        self.own = approximate(exact(problem.holdings.own + tolerances.ravel()), problem.peaks)
        self.needs: Floats = np.concatenate(
            [
                approximate(envy, times(problem.peaks[judges, None], problem.shares[others])).max(
                    axis=1
                )
                for judges, others, envy in problem.envy_in_blocks(self.counts, findings.effort)
            ]
        )

    def most_pressed(self) -> int:
        """Whose envy is greatest beside all that it can still get. Few options come first."""
        pressure = np.where(self.needs > _NOISE, self.needs / (self.within_reach + _NOISE), -1)
        return int(pressure.argmax())

    def _worth_within_reach(self) -> Floats:
        """For each agent, one copy of each good that is left and that it has room for."""
        is_open = (self.problem.rooms != self.counts).T & (self.left > 0)[:, None]
        worths: Floats = (self.values * is_open).sum(axis=0)
        return worths

    def give(self, agent: int) -> bool:
        """The good that does the agent most good for the least new envy. False if there is none."""
        goods = self._on_offer(agent)
        if not len(goods):
            return False
        envy = self._envy_with_each(agent, goods)
        envy[:, agent] = -np.inf
        harm = np.maximum(envy - np.maximum(self.needs, 0), 0).sum(axis=1)
        best = int((np.minimum(self.values[goods, agent], self.needs[agent]) - harm).argmax())
        good = goods[best]
        self.counts[agent, good] += 1
        self.left[good] -= 1
        if not self.left[good]:
            self.within_reach = self._worth_within_reach()
        elif self.problem.rooms[agent, good] == self.counts[agent, good]:
            self.within_reach[agent] = max(self.within_reach[agent] - self.values[good, agent], 0)
        self.own[agent] += self.values[good, agent]
        self.needs[agent] -= self.values[good, agent]
        np.maximum(self.needs, envy[best], out=self.needs)
        return True

    def _on_offer(self, agent: int) -> Matrix:
        values = self.values[:, agent]
        goods = np.flatnonzero(
            (values > 0) & (self.left > 0) & self.rooms.have_room(agent, self.counts[agent])
        )
        best: Matrix = goods[np.argsort(-values[goods], kind="stable")[:_GOODS_TRIED]]
        return best

    def _envy_with_each(self, agent: int, goods: Matrix) -> Floats:
        """goods × judges. Under EFX nothing is taken off, which errs on the safe side."""
        problem, has = self.problem, self.counts[agent].nonzero()[0]
        held = [problem.holdings.values_for(item) for item in problem.holdings.bundles[agent]]
        held = [approximate(values, problem.peaks) for values in held]
        seen: Floats = sum(held) + self.counts[agent, has] @ self.values[has] + self.values[goods]
        if problem.notion.forgives_a_copy and not problem.takes_off_least:
            best = np.max([np.zeros(len(self.own)), *held, *self.values[has]], axis=0)
            seen -= np.maximum(best, self.values[goods])
        envy: Floats = seen * (self.shares / self.shares[agent]) - self.own
        return envy
