"""Makes an extension envy-free, then smaller, by local search with growing weights.

Each step takes a broken constraint and makes the best small change to a bundle involved in it. A
constraint that stays broken weighs more and more. The search runs on doubles, so what it finds is
a suggestion, to be checked exactly.
"""

from __future__ import annotations

import random
from math import inf

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, exact, largest, times
from envyref.matrices._problem import Problem
from envyref.paper._classes import AgentClass
from envyref.search.find._ledgers import ENTRY_COST, NOISE, Forgiven, Further, Rooms, totals_of
from envyref.search.find._moves import BALL_UP_TO_GOODS, Moves, ball, swaps
from envyref.search.find._rigid import RigidClass
from envyref.search.prove._columns import is_wanted

LARGEST_COUNT = 2**40
_GOODS_ON_OFFER, _HELD_ON_OFFER = 32, 12
# For about this many steps, a change is not undone.
_TABU = 3
_DECAY = 0.7  # of the weights, now and then
_THRIFT, _LURE = 0.05, 0.3  # what a middling good, and the best one, weigh beside the constraints


class LocalSearch:
    def __init__(
        self, problem: Problem, start: Matrix, classes: list[AgentClass], seeks_value: bool = False
    ) -> None:
        """Those of the `classes` that are free of envy at the start are kept so, exactly."""
        agents, goods = problem.values.shape
        peaks = problem.peaks[:, None]
        self.values = approximate(problem.values, peaks)
        self.rooms = Rooms(problem) if problem.has_limits else None
        self.counts = start.astype(np.int64)
        if self.rooms is not None:
            self.rooms.enforce(self.counts)
        envy = problem.envy(self.counts)
        self.envy = np.clip(approximate(envy, times(peaks, problem.shares)), -1e15, 1e15)
        np.fill_diagonal(self.envy, -inf)
        if not problem.notion.minds_envy:
            self.envy[:] = -inf
        self.has_burdens = problem.has_negative_values
        self.further = Further(problem, self.counts)
        self.shares = None
        if not problem.has_equal_shares:
            self.shares = approximate(problem.shares, exact(problem.shares.max())).clip(1e-9)
        self.forgiven = Forgiven(problem, self.counts) if problem.notion.forgives_a_copy else None
        self.totals = totals_of(problem, self.counts)
        self.aim = self.totals[0]
        # Among moves that mend alike, the search prefers fewer goods, or else more value.
        self.leanings = np.broadcast_to(_THRIFT * self.aim.rates, problem.values.shape)
        if seeks_value:
            self.leanings = -_LURE * approximate(
                problem.worths, exact(largest(problem.worths) or 1)
            )
        self.must_go = np.isin(np.arange(goods), problem.hand_out)
        merits = (self.values - self.values.mean(axis=0) / 2) / (self.aim.rates + 0.1)
        if seeks_value:
            merits = -self.leanings
        merits = np.where(is_wanted(problem) & (problem.rooms != 0), merits, -inf)
        wanted = (self.counts > 0) | self.must_go
        self.offered = [_on_offer(*row) for row in zip(merits, wanted, strict=True)]
        self._choices = list(self.offered)
        self.rigid: dict[int, RigidClass] = {}
        for group in classes:
            if len(group.members) > 1:
                self._keep_rigid(group, envy, int(problem.shares[group.members[0]]))
        self.broken = (self.envy > NOISE).sum(axis=1)
        self.weights: Floats = np.ones((agents, agents))
        limits = [inf if s is None or s > LARGEST_COUNT else s for s in problem.supply]
        for _, funded in problem.funds:
            limits[funded], self.must_go[funded] = inf, False  # left to the further rules
        self.overdrawn = self.counts.sum(axis=0) - np.array(limits, dtype=np.float64)
        self.is_scarce = min(limits, default=inf) < inf
        self.hands_out = bool(problem.hand_out)
        self.supply_weights: Floats = np.ones(goods)
        self.barred_until = np.zeros((agents, 2, goods))
        # In haste only the envious move. That ends envy much sooner, with more goods.
        self.hasty = False
        self.steps, self.work = 0, 0.0
        self.random = random.Random(0)

    def _keep_rigid(self, group: AgentClass, envy: Matrix, share: int) -> None:
        steps = exact([share * step for step in group.steps])[:, None]
        needs = -(-envy[np.ix_(group.members, group.members)] // steps)
        if (needs > 0).any():
            return
        offered = np.unique(np.concatenate([self.offered[agent] for agent in group.members]))
        rigid = RigidClass(group, offered, needs)
        self.envy[np.ix_(group.members, group.members)] = -inf
        for agent in group.members:
            self.rigid[agent], self.offered[agent] = rigid, offered

    def run(self, work: float) -> bool:
        """Search until nothing looks broken (True), or for about `work` microseconds' worth."""
        end = self.work + work
        while self.work < end:
            self.steps += 1
            self.work += 40
            envious = self.broken.nonzero()[0]
            short = np.where(self.must_go, self.overdrawn != 0, self.overdrawn > 0).nonzero()[0]
            over = [total for total in self.totals if total.is_over]
            unmet = self.further.broken()
            troubles = len(envious) + len(short) + len(over) + len(unmet)
            if not troubles:
                return True
            pick = self._below(troubles)
            if pick < len(envious):
                self._mend_envy(int(envious[pick]))
            elif (pick := pick - len(envious)) < len(short):
                movers = self.counts[:, short[pick]] + (self.overdrawn[short[pick]] < 0)
                if not self._move_one_of(self._some(movers.nonzero()[0])):
                    self.supply_weights[short[pick]] += 1
            elif (pick := pick - len(short)) < len(over):
                holders = (self.counts @ over[pick].rates).nonzero()[0]
                if not self._move_one_of(self._some(holders)):
                    over[pick].press()
            else:
                rule = unmet[pick - len(over)]
                if not self._move_one_of(self._some(self.further.rules[rule].agents)):
                    self.further.weights[rule] += 1
            if self.steps % (len(self.counts) + 50) == 0:
                self._forget()
        return False

    def _forget(self) -> None:
        self.weights = 1 + (self.weights - 1) * _DECAY
        self.supply_weights = 1 + (self.supply_weights - 1) * _DECAY
        self.further.weights = 1 + (self.further.weights - 1) * _DECAY
        for total in self.totals:
            total.weight *= _DECAY

    def _below(self, count: int) -> int:
        # Only `random()` is promised to give the same numbers in every Python version.
        return int(self.random.random() * count)

    def _some(self, agents: Matrix) -> list[int]:
        """Two draws."""
        draws = [int(agents[self._below(len(agents))]) for _ in range(2)] if len(agents) else []
        return list(dict.fromkeys(draws))

    def _mend_envy(self, a: int) -> None:
        envied = (self.envy[a] > NOISE).nonzero()[0]
        if self.hasty:
            if not self._move_one_of([a]):
                self.weights[a, envied] = np.minimum(10 * self.weights[a, envied], 1e12)
        elif not self._move_one_of([a, int(envied[self._below(len(envied))])]):
            self.weights[a, envied] += 1

    def _move_one_of(self, agents: list[int]) -> bool:
        """Make the best move of these agents, and tell whether it was a gain."""
        least, best = inf, []
        for agent in agents:
            cost, changes = self._best_move(agent)
            if cost < least:
                least, best = cost, changes
        if least < NOISE:
            for agent, change in best:
                self._apply(agent, change)
        return least < -NOISE

    def _best_move(self, agent: int) -> tuple[float, list[tuple[int, Matrix]]]:
        offered, rigid = self.offered[agent], self.rigid.get(agent)
        if not len(offered):
            return inf, []
        if rigid is not None:
            if self._below(len(rigid.members)) < 2:
                return self._best_class_move(rigid)
            moves: Moves = rigid.moves
        elif len(offered) <= BALL_UP_TO_GOODS:
            moves = ball(len(offered))
        else:
            moves = self._swaps(agent)
        costs = self._costs(agent, moves) + self._total_costs(agent, moves.floats)
        if rigid is not None:
            costs[~rigid.allowed(agent)] = inf
        costs[0] = inf
        best = costs.argmin()
        return costs[best], [(agent, moves.changes[best])]

    def _swaps(self, agent: int) -> Moves:
        """Puts on offer some goods that the agent has, and after them some that it lacks."""
        goods = self._choices[agent]
        has = self.counts[agent, goods] > 0
        held, others = (
            self._sample(goods[has], _HELD_ON_OFFER),
            self._sample(goods[~has], 2 * _GOODS_ON_OFFER),
        )
        self.offered[agent] = np.concatenate([held, others])
        only_takes = self.hasty and self._below(2)
        return swaps(len(self.offered[agent]), 0 if only_takes else len(held))

    def _sample(self, goods: Matrix, most: int) -> Matrix:
        """A run of them from a random place on, if they are too many."""
        return goods if len(goods) <= most else np.roll(goods, self._below(len(goods)))[:most]

    def _best_class_move(self, rigid: RigidClass) -> tuple[float, list[tuple[int, Matrix]]]:
        """Every member gains the same worth, each in its own way."""
        moves, members = rigid.moves, rigid.members
        aim, offered = self.aim, self.offered[members[0]]
        price = (aim.weight if aim.amount >= aim.target else NOISE) * aim.rates[offered]
        costs = np.array([self._costs(a, moves) for a in members]) + price @ moves.floats
        costs = costs[:, moves.order]
        totals = np.minimum.reduceat(costs, moves.starts, axis=1).sum(axis=0)
        totals[np.abs(totals) < NOISE] = inf
        level = int(totals.argmin())
        start, end = [*moves.starts.tolist(), costs.shape[1]][level : level + 2]
        picks = moves.order[start + costs[:, start:end].argmin(axis=1)]
        growth = moves.floats[:, picks].sum(axis=1)
        cost = totals[level] - price @ growth + self._total_costs(members[0], growth)
        return float(cost), list(zip(members, moves.changes[picks], strict=True))

    def _total_costs(self, agent: int, changes: Floats) -> Floats:
        offered = self.offered[agent]
        costs: Floats = self.leanings[agent, offered] @ changes
        for total in self.totals:
            if total.target < inf:
                costs = costs + total.costs(offered, changes)
        return costs

    def _costs(self, agent: int, moves: Moves) -> Floats:
        """What each move changes in the weighted envy and overdraft; infinite where barred."""
        offered = self.offered[agent]
        towards, own = self.envy[:, agent], self.envy[agent]
        gains = self.values[agent, offered] @ moves.floats
        ratios = None if self.shares is None else self.shares / self.shares[agent]
        reach = moves.span if self.has_burdens else moves.reach
        if self.forgiven is not None and self.forgiven.takes_off_least:
            reach += 1  # a new least item can undo the relief of a best one
        watchers = (towards > -(reach if ratios is None else reach * ratios)).nonzero()[0]
        watched = (own > gains.min()).nonzero()[0]
        excess = np.empty((len(watchers) + len(watched), len(gains)))
        theirs = excess[: len(watchers)]
        np.matmul(self.values[watchers[:, None], offered], moves.floats, out=theirs)
        if self.forgiven is not None:
            theirs -= self.forgiven.changes(agent, watchers, offered, self.counts[agent], moves)
            self.work += 30 + theirs.size / 100
        if ratios is not None:
            theirs *= ratios[watchers, None]
        theirs += towards[watchers, None] + ENTRY_COST
        np.subtract(own[watched, None] + ENTRY_COST, gains, out=excess[len(watchers) :])
        excess *= excess > ENTRY_COST + NOISE
        weights = np.concatenate([self.weights[watchers, agent], self.weights[agent, watched]])
        costs: Floats = weights @ excess
        if self.is_scarce:
            overdraft = self.overdrawn[offered, None] + moves.floats
            unused = np.where(self.must_go[offered, None], -overdraft, 0) if self.hands_out else 0
            costs += self.supply_weights[offered] @ np.maximum(overdraft, unused)
        if self.further.rules:
            costs += self.further.costs(agent, offered, moves.floats)
            self.work += 20
        costs -= costs[0]
        barred = (self.barred_until[agent][:, offered] > self.steps).ravel() @ moves.touches
        owed = (self.counts[agent, offered, None] + moves.floats).min(axis=0) < 0
        costs[owed | (barred > 0)] = inf
        if self.rooms is not None:
            costs[self.rooms.exceeded(agent, offered, self.counts[agent], moves)] = inf
            self.work += 15
        self.work += 55 + (excess.size + moves.floats.size) / 250
        return costs

    def _apply(self, agent: int, change: Matrix) -> None:
        offered = self.offered[agent]
        effect = self.values[:, offered[change != 0]] @ change[change != 0]
        gain, column = effect[agent], self.envy[:, agent]
        self.counts[agent, offered] += change
        if self.forgiven is not None:
            effect -= self.forgiven.note(agent, self.counts[agent])
        if self.shares is not None:
            effect *= self.shares / self.shares[agent]
        self.broken -= column > NOISE
        column += effect
        self.broken += column > NOISE
        self.envy[agent] -= gain
        self.broken[agent] = np.count_nonzero(self.envy[agent] > NOISE)
        self.overdrawn[offered] += change
        if self.further.rules:
            self.further.note(agent, offered, change)
        for total in self.totals:
            total.amount += float(total.rates[offered] @ change)
        until = self.steps + 1 + _TABU + self._below(_TABU + 1)
        self.barred_until[agent, 0, offered[change < 0]] = until
        self.barred_until[agent, 1, offered[change > 0]] = until
        if agent in self.rigid:
            self.rigid[agent].note(agent, change)
        self.work += 25


def _on_offer(merits: Matrix, needed: Matrix) -> Matrix:
    """What an agent holds or may have to take, and what it values most above the others."""
    best = np.argsort(-merits, kind="stable")[:_GOODS_ON_OFFER]
    return np.union1d(best[merits[best] > -inf], np.flatnonzero(needed))
