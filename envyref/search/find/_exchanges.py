"""A tabu search for few people and few single lots, with or without cash: it moves and swaps lots.

Cash is not searched for. Once the lots are placed, the least that ends the envy is a longest path
(Halpern and Shah 2019), so every candidate is judged with its own best payments.
Where people may pay, all amounts are then lowered alike until the pool's money covers them.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Floats, Matrix, approximate, exact, largest, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule
from envyref.search._findings import Findings
from envyref.search.prove._program import Program

_MOST_AGENTS, _MOST_LOTS = 16, 48
_CASH_FROM = 100  # copies
_TRIPLES = 300  # how many exchanges of two lots for one are drawn at each step
_PATIENCE = 30  # steps without a gain before a new start
_TABU = 3  # for about this many steps, a lot stays where it was put
_NOISE = 1e-12
_EXACT_IN_DOUBLES = 2**50
# What no payment can mend weighs this much more than a payment that is too large.
_RESIDUE = 8.0


class _Pool(NamedTuple):
    lots: list[int]  # an entry for each copy
    cash: int | None
    payment: int | None  # into the cash


def _lots_and_cash(problem: Problem) -> _Pool | None:
    """None unless there is at most one plentiful good, which all value, and a payment into it."""
    if len(problem.funds) > 1:
        return None
    payment, cash = problem.funds[0] if problem.funds else (None, None)
    lots = []
    for good, supply in enumerate(problem.supply):
        if good in (cash, payment):
            continue
        if supply is not None and supply < _CASH_FROM:
            lots += [good] * supply
        elif cash is None:
            cash = good
        else:
            return None
    if cash is not None and not (problem.values[:, cash] > 0).all():
        return None
    if payment is not None and (problem.values[:, payment] != -problem.values[:, cash]).any():
        return None
    return _Pool(lots, cash, payment)


def suits_exchanges(problem: Problem) -> bool:
    if len(problem.agents) > _MOST_AGENTS or (pool := _lots_and_cash(problem)) is None:
        return False
    tables = (problem.worths, problem.gaps, exact(problem.prices), problem.shares)
    fits_doubles = max(map(largest, tables)) < _EXACT_IN_DOUBLES
    return 2 <= len(pool.lots) <= _MOST_LOTS and fits_doubles


def exchanging(findings: Findings, _: Program | None = None, seed: int = 0) -> Iterator[float]:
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
        pool = _lots_and_cash(problem)
        assert pool is not None
        lots, self.cash, self.payment = pool
        self.lots = np.array(lots)
        self.agents, count = len(problem.agents), len(lots)
        self.shares = approximate(problem.shares, exact(problem.shares.min()))
        if self.cash is None:
            self.coins, self.units = 1.0, problem.peaks.astype(np.float64)
        else:
            # One scale for all, so that a payment is the same amount to everybody.
            worths = problem.values[:, self.cash].astype(np.float64)
            self.coins = max(float((problem.peaks / worths).mean()), 1)
            self.units = worths * self.coins
        # One more lot, worth nothing, stands in where a candidate moves fewer than three.
        self.values = np.vstack([problem.values[:, lots].T / self.units, np.zeros(self.agents)])
        self.must_go = np.append(np.isin(lots, problem.hand_out), False)
        pairs = np.triu_indices(count, 1)
        self.firsts = np.concatenate([np.repeat(np.arange(count), self.agents + 1), pairs[0]])
        self.seconds = np.concatenate([np.full(count * (self.agents + 1), count), pairs[1]])
        self.targets = np.tile(np.arange(self.agents + 1), count)
        self.random = np.random.RandomState(seed)  # the one generator whose numbers never change
        self.steps = 0
        self.aim_within(problem)
        self._restart(first=True)

    def aim_within(self, problem: Problem) -> None:
        self.problem, self.record = problem, np.inf
        gaps = problem.gaps if problem.takes_off_least else problem.envy(problem.nothing)
        pairs = times(problem.shares[:, None], problem.shares) // exact(problem.shares.min())
        self.gaps = approximate(gaps, pairs) / self.units[:, None]
        self._weigh_rules(problem)
        cells = self.agents**2 if problem.notion.minds_envy else 0
        if self.cash is not None:
            cells += cells * self.agents // 3
        candidates = len(self.firsts) + _TRIPLES
        self.work_a_step = 250 + candidates * (cells + 6 * len(self.least)) / 120

    def _weigh_rules(self, problem: Problem) -> None:
        """Each rule's weights for lots and money, scaled to how much a breach of it counts."""
        lot_names = {problem.goods[lot] for lot in self.lots.tolist()}
        # The moves themselves keep the supply of each lot, and its hand-out.
        rules = [rule for rule in problem.rules if rule.step.get("good") not in lot_names]
        rules += _rooms_as_rules(problem)
        rules = [rule for rule in rules if abs(rule.least) < _EXACT_IN_DOUBLES]
        # The last agent is the pool, and the last good is none.
        weights = np.zeros((self.agents + 1, len(problem.goods) + 1, len(rules)))
        for number, rule in enumerate(rules):
            weights[(*rule.cells, number)] = rule.weights
        of_lots = weights[:, [*self.lots, -1]]
        money = [-1 if good is None else good for good in (self.cash, self.payment)]
        of_money = weights[:-1, money] * self.coins
        lot, coin = (np.abs(table).max(axis=(0, 1)) for table in (of_lots, of_money))
        is_limit = np.array([len(rule.agents) == 1 for rule in rules], dtype=bool) & (coin == 0)
        units = np.where(is_limit, np.maximum(lot, 1) / _RESIDUE, np.maximum(coin, 3 * lot).clip(1))
        self.of_lots, self.of_money = of_lots / units, of_money / units
        self.least = np.array([float(rule.least) for rule in rules]) / units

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
        moves = (out, source, target), (more, source, target), (back, target, source)
        totals = self.of_lots[self.owners, np.arange(len(self.owners))].sum(axis=0)
        for lot, giver, taker in moves:
            totals = totals + self.of_lots[taker, lot] - self.of_lots[giver, lot]
        scores, levels = np.zeros(len(out)), np.zeros((self.agents, len(out)))
        if self.problem.notion.minds_envy:
            gains = (target == people).astype(np.float64) - (source == people)
            moved = self.values[out] + self.values[more] - self.values[back]
            worth = (has @ self.values).T[..., None] + moved.T[:, None] * gains
            worth /= self.shares[:, None]
            envy = worth - worth.diagonal().T[:, None] + self.gaps[..., None]
            if self.cash is not None:
                for _ in range(self.agents - 1):
                    levels = np.maximum((envy + levels).max(axis=1), 0)
                envy += levels - levels[:, None]
            scores = _RESIDUE * np.maximum(envy, 0).sum(axis=(0, 1))
        if self.cash is not None:
            amounts = self._amounts(levels).T
            totals += np.maximum(amounts, 0) @ self.of_money[:, 0]
            totals += np.maximum(-amounts, 0) @ self.of_money[:, 1]
        scores += np.maximum(self.least - totals - _NOISE, 0).sum(axis=1)
        return scores

    def _amounts(self, levels: Floats) -> Floats:
        """What each agent is paid, or below 0 pays, if they must differ as the levels do."""
        assert self.cash is not None
        if (supply := self.problem.supply[self.cash]) is not None and supply < _EXACT_IN_DOUBLES:
            left = supply / self.coins - self.shares @ levels
            is_shared = np.where(left > 0, self._gives_all_cash, self.payment is not None)
            levels = levels + np.where(is_shared, left, 0) / self.shares.sum()
        amounts: Floats = levels * self.shares[:, None]
        return amounts

    @property
    def _gives_all_cash(self) -> bool:
        return self.cash in self.problem.hand_out or self.problem.least_gain is not None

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
            if not needs.any() or largest(needs) > _EXACT_IN_DOUBLES:
                break
            counts[:, self.cash] += needs.astype(np.int64)
        left = (problem.supply[self.cash] or 0) - int(counts[:, self.cash].sum())
        is_shared = self._gives_all_cash if left > 0 else self.payment is not None
        if is_shared and abs(left) < _EXACT_IN_DOUBLES:
            _share_out(problem, counts, self.cash, left)
        if self.payment is not None:
            counts[:, self.payment] = np.maximum(-counts[:, self.cash], 0)
            counts[:, self.cash] += counts[:, self.payment]
        return counts


def _share_out(problem: Problem, counts: Matrix, cash: int, amount: int) -> None:
    """In proportion to the shares. The odd coins go to the least envied."""
    parts = [amount * int(share) // int(problem.shares.sum()) for share in problem.shares]
    counts[:, cash] += parts
    envy = problem.envy(counts)
    np.fill_diagonal(envy, envy.min())
    counts[envy.max(axis=0).argmin(), cash] += amount - sum(parts)


def _rooms_as_rules(problem: Problem) -> list[Rule]:
    rules = []
    for agent, good in np.argwhere(problem.rooms != NO_ROOM_LIMIT).tolist():
        room, most = int(problem.rooms[agent, good]), problem.most_copies[good]
        if most is None or room < most:
            rules.append(Rule.of({}, [agent], [good], -1, -room))
    return rules
