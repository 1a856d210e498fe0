"""A tabu search for few people and few single lots, with or without cash: it moves and swaps lots.

Cash is not searched for. Once the lots are placed, the least that ends the envy is a longest path
(Halpern and Shah 2019), so every candidate is judged with its own best payments.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, exact, largest, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search._findings import Findings
from envyref.search.find._ledgers import has_plain_rules

_MOST_AGENTS, _MOST_LOTS = 10, 48
_CASH_FROM = 100
_TRIPLES = 300
_PATIENCE = 30
_TABU = 3
_NOISE = 1e-12
# Envy that no payment can end weighs this much more than a payment that is too large.
_RESIDUE = 8.0


def _cash_and_lots(problem: Problem) -> tuple[list[int], list[int]]:
    """The plentiful goods, and one entry for each copy of the others."""
    cash, lots = [], []
    for good, supply in enumerate(problem.supply):
        if supply is None or supply >= _CASH_FROM:
            cash.append(good)
        else:
            lots += [good] * supply
    return cash, lots


def suits_exchanges(problem: Problem) -> bool:
    if len(problem.agents) > _MOST_AGENTS or not has_plain_rules(problem):
        return False
    cash, lots = _cash_and_lots(problem)
    fits_doubles = max(map(largest, (problem.values, problem.gaps, exact(problem.prices)))) < 2**50
    is_cash = len(cash) <= 1 and bool((problem.values[:, cash] > 0).all())
    return 2 <= len(lots) <= _MOST_LOTS and is_cash and fits_doubles


def exchanging(findings: Findings, seed: int = 0) -> Iterator[float]:
    """Looks for ever better extensions, without end."""
    search, best = _Exchanges(findings.problem, seed), None
    while True:
        if findings.counts is not None and findings.best != best:
            best = findings.best
            search.aim_within(findings.problem.under(best - 1))
        if search.step():
            findings.offer(search.counts())
            yield 600
        yield search.work_a_step


class _Exchanges:
    """Envy is in units of a best lot, per unit of both shares. The last owner is the pool."""

    def __init__(self, problem: Problem, seed: int) -> None:
        cash, lots = _cash_and_lots(problem)
        self.cash, self.lots = cash[0] if cash else None, np.array(lots)
        self.agents, count = len(problem.agents), len(lots)
        self.shares = approximate(problem.shares, exact(problem.shares.min()))
        if self.cash is None:
            self.units = problem.peaks.astype(np.float64)
        else:
            # One scale for all, so that a payment is the same amount to everybody.
            worths = problem.values[:, self.cash].astype(np.float64)
            self.coins = max(float((problem.peaks / worths).mean()), 1)
            self.units = worths * self.coins
        # One more lot, worth nothing, stands in where a candidate moves fewer than three.
        self.values = np.vstack([problem.values[:, lots].T / self.units, np.zeros(self.agents)])
        self.must_go = np.append(np.isin(lots, problem.hand_out), False)
        self.members, self.rooms = _limits(problem, self.lots)
        pairs = np.triu_indices(count, 1)
        self.firsts = np.concatenate([np.repeat(np.arange(count), self.agents + 1), pairs[0]])
        self.seconds = np.concatenate([np.full(count * (self.agents + 1), count), pairs[1]])
        self.targets = np.tile(np.arange(self.agents + 1), count)
        self.random = np.random.RandomState(seed)  # the one generator whose numbers never change
        cells = (len(self.firsts) + _TRIPLES) * self.agents**2
        self.work_a_step = 200 + cells * (1 + self.agents * len(cash) / 3) / 120
        self.steps = 0
        self.aim_within(problem)
        self._restart(first=True)

    def aim_within(self, problem: Problem) -> None:
        self.problem, self.record = problem, np.inf
        gaps = problem.gaps if problem.takes_off_least else problem.envy(problem.nothing)
        pairs = times(problem.shares[:, None], problem.shares) // exact(problem.shares.min())
        self.gaps = approximate(gaps, pairs) / self.units[:, None]
        # Each bound on a total: the lots' rates, the rate of a unit of cash, and the most.
        self.totals: list[tuple[Floats, float, float]] = []
        ones, prices = [1] * len(problem.goods), list(problem.prices)
        bounds = [(ones, problem.budget), (prices, problem.spend)]
        if self.cash is not None:
            only_cash = [int(good == self.cash) for good in range(len(ones))]
            bounds.append((only_cash, problem.supply[self.cash]))
        for rates, most in bounds:
            if most is not None and most < 2**60:
                of_lots = np.append(np.array(rates, dtype=np.float64)[self.lots], 0)
                of_cash = 0.0 if self.cash is None else rates[self.cash] * self.coins
                unit = max(of_cash, 3 * of_lots.max(), 1)
                self.totals.append((of_lots / unit, of_cash / unit, most / unit))

    def _restart(self, first: bool = False) -> None:
        """Each lot goes to one who values it highly, which leaves no envy that cash cannot end."""
        noise = self.random.uniform(0, 0.01 if first else 0.2, self.values.shape)
        self.owners = (self.values * (1 + noise)).argmax(axis=1)
        if not first:
            stays = self.random.uniform(size=len(self.owners)) < self.random.uniform()
            self.owners[stays & ~self.must_go] = self.agents
        self.barred_until = np.zeros(len(self.owners))
        self.record, self.last_gain = np.inf, self.steps

    def step(self) -> bool:
        """Make the best exchange that is not barred. True if nothing then looks broken."""
        self.steps += 1
        if self.steps - self.last_gain > _PATIENCE:
            self._restart()
        out, back, more, source, target = self._candidates()
        scores = self._scores(out, back, more, source, target)
        is_barred = self.barred_until > self.steps
        scores[(is_barred[out] | is_barred[back] | is_barred[more]) & (scores >= self.record)] = (
            np.inf
        )
        best = int(scores.argmin()) if len(scores) else None
        if best is None or scores[best] == np.inf:
            return False
        self.owners[[out[best], more[best]]], self.owners[back[best]] = target[best], source[best]
        moved = [out[best], back[best], more[best]]
        self.barred_until[moved] = self.steps + 1 + self.random.randint(1, 2 * _TABU)
        self.barred_until[-1] = 0
        if scores[best] < self.record:
            self.record, self.last_gain = scores[best], self.steps
        return bool(scores[best] < _NOISE)

    def _candidates(self) -> tuple[Matrix, ...]:
        """Lots `out` and `more` go from `source` to `target`, and `back` the other way."""
        owners, none, pool = self.owners, len(self.lots), self.agents
        triples = self.random.randint(0, none, (3, _TRIPLES * self.agents))
        is_pair = (owners[triples[0]] == owners[triples[2]]) & (triples[0] != triples[2])
        triples = triples[:, is_pair][:, :_TRIPLES]
        out, back = np.append(self.firsts, triples[0]), np.append(self.seconds, triples[1])
        more = np.append(np.full(len(self.firsts), none), triples[2])
        source, target = owners[out], np.append(self.targets, owners[back[len(self.targets) :]])
        is_allowed = (source != target) & ~(self.must_go[back] & (source == pool))
        is_allowed &= ~((self.must_go[out] | self.must_go[more]) & (target == pool))
        return tuple(part[is_allowed] for part in (out, back, more, source, target))

    def _scores(
        self, out: Matrix, back: Matrix, more: Matrix, source: Matrix, target: Matrix
    ) -> Floats:
        """Candidates run along the last axis, where NumPy is fastest."""
        people = np.arange(self.agents)[:, None]
        has = self.owners == people
        gains = (target == people).astype(np.float64) - (source == people)

        def moved(table: Floats) -> Floats:
            change: Floats = table[out] + table[more] - table[back]
            return change

        worth = (has @ self.values).T[..., None] + moved(self.values).T[:, None] * gains
        worth /= self.shares[:, None]
        envy = worth - worth.diagonal().T[:, None] + self.gaps[..., None]
        paid: Floats | float = 0.0
        if self.cash is not None:
            levels = np.zeros(gains.shape)
            for _ in range(self.agents - 1):
                levels = np.maximum((envy + levels).max(axis=1), 0)
            envy += levels - levels[:, None]
            paid = self.shares @ levels
        scores: Floats = _RESIDUE * np.maximum(envy, 0).sum(axis=(0, 1))
        for of_lots, of_cash, most in self.totals:
            total = (has @ of_lots).sum() + moved(of_lots) * gains.sum(axis=0) + of_cash * paid
            scores += np.maximum(total - most, 0)
        for members, rooms in zip(self.members, self.rooms, strict=True):
            used = (has @ members)[:, None] + moved(members) * gains
            scores += _RESIDUE * np.maximum(used - rooms[:, None], 0).sum(axis=0)
        return scores

    def counts(self) -> Matrix:
        """The lots as they lie, with the payments worked out exactly."""
        problem, counts = self.problem, self.problem.nothing.copy()
        given = np.flatnonzero(self.owners[:-1] < self.agents)
        np.add.at(counts, (self.owners[given], self.lots[given]), 1)
        if self.cash is None:
            return counts
        worths = times(problem.values[:, [self.cash]], problem.shares)
        for _ in range(3 * self.agents):
            needs = (-(-problem.envy(counts) // worths)).max(axis=1, initial=0)
            if not needs.any() or largest(needs) > 2**50:
                break
            counts[:, self.cash] += needs.astype(np.int64)
        if self.cash in problem.hand_out:
            _hand_out(problem, counts, self.cash)
        return counts


def _hand_out(problem: Problem, counts: Matrix, cash: int) -> None:
    """Share what is left of the cash in proportion, and give the odd coins to the least envied."""
    left = (problem.supply[cash] or 0) - int(counts[:, cash].sum())
    if 0 < left < 2**60:
        parts = [left * int(share) // int(problem.shares.sum()) for share in problem.shares]
        counts[:, cash] += parts
        envy = problem.envy(counts)
        np.fill_diagonal(envy, envy.min())
        counts[envy.max(axis=0).argmin(), cash] += left - sum(parts)


def _limits(problem: Problem, lots: Matrix) -> tuple[list[Floats], list[Floats]]:
    """Each set of lots that some limit counts, and every agent's room for it."""
    rooms: dict[tuple[int, ...], Floats] = {}

    def note(goods: tuple[int, ...], agent: int, room: int) -> None:
        if room < np.isin(lots, goods).sum():
            line = rooms.setdefault(goods, np.full(len(problem.agents), np.inf))
            line[agent] = min(line[agent], room)

    for agent, good in np.argwhere(problem.rooms != NO_ROOM_LIMIT).tolist():
        note((good,), agent, problem.rooms[agent, good])
    for quota in problem.limits:
        note(tuple(quota.goods.tolist()), int(quota.agents[0]), -quota.least)
    members = [np.append(np.isin(lots, goods), False).astype(np.float64) for goods in rooms]
    return members, list(rooms.values())
