"""One kind of money with the payments into it: which splits are valid, and which one to take."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import lcm
from typing import NamedTuple

import numpy as np

from envyref.matrices._integers import Matrix, big, exact, product, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.ties._draft import NO_EFFECT, Change, Draft, Move
from envyref.search.ties._fairness import counted_envy
from envyref.search.ties._leximin import best_above, filled, near, standing
from envyref.search.ties._splits import Box, Splits

# Where payments cost, the last coins are placed without asking anybody for more than this in
# addition. A wider search would be long, and who pays is seldom open.
_FEW_COINS = 3
_WORK_ON_THE_CONSTRAINTS = 300


class _Row(NamedTuple):
    """received · (coins received) + paid · (coins paid) ≥ least, with a weight for each agent."""

    received: list[int]
    paid: list[int]
    least: int


def kinds_of_money(problem: Problem) -> list[int]:
    """The goods that are split and not placed, the most plentiful first.

    A file need not name its money: any plentiful good that is worth the same to all will do.
    """
    is_wanted = (problem.values > 0).all(axis=0)
    is_alike = (problem.worths == problem.worths[0]).all(axis=0)
    is_one_each = (problem.rooms == 1).any(axis=0)
    found = []
    for good, most in enumerate(problem.most_copies):
        is_plentiful = most is not None and most > len(problem.agents)
        acts_as_money = is_plentiful and is_alike[good] and not is_one_each[good]
        if is_wanted[good] and (good in problem.money or acts_as_money):
            found.append(good)
    return sorted(found, key=lambda good: -(problem.most_copies[good] or 0))


def _with_its_payments(problem: Problem, cash: int) -> list[int]:
    """The money first. A payment that hurts more or less than a coin is worth is left out."""
    values, payments = problem.values, problem.payments_into(cash)
    return [cash, *(p for p in payments if (values[:, p] == -values[:, cash]).all())]


class Purse:
    def __init__(self, draft: Draft, cash: int) -> None:
        self.draft, self.cash = draft, cash
        problem = self.problem = draft.problem
        self._agents = range(len(problem.agents))
        self.goods = _with_its_payments(problem, cash)
        payments = self.goods[1:]
        # The payment that each agent uses. Any other that it makes stays as it is.
        self._payments = [self._payment_of(a, payments) for a in self._agents]
        # What is dear is used sparingly. So is unlimited money, or there would be no end to it.
        self._cash_is_dear = draft.prices[cash] > 0 or problem.most_copies[cash] is None
        self._payments_are_dear = any(draft.prices[payment] for payment in payments)
        # The rules that money is in: each agent's weights for a coin received and a coin paid.
        self._rules: dict[int, dict[int, list[int]]] = defaultdict(
            lambda: defaultdict(lambda: [0, 0])
        )
        for agent in self._agents:
            for side, good in enumerate(self._goods_of(agent)):
                for number, weight in draft.rules_on(agent, good):
                    self._rules[number][agent][side] = weight

    def rebalance(self, move: Move) -> bool:
        """Make a move of other goods if that gives a better plan, splitting anew if need be."""
        draft = self.draft
        if not draft.has_room_for(move) or (splits := self._splits(move)) is None:
            return False
        if self._payments_are_dear:
            splits = splits.paying_at_most(self._paid_now())
        if splits.least_above(Box(splits.low, splits.high), draft.effort) is None:
            return False
        if draft.improve(move):
            return True
        nets = self._thrifty_split(splits)
        return nets is not None and draft.improve(move + self._changes_to(nets))

    def settle(self) -> None:
        """Use no more money than is needed where it costs, and favour the worst-off."""
        if (splits := self._splits([])) is None:
            return
        self._take_if_better(splits, self._thrifty_split(splits))
        if self._payments_are_dear:
            nobody_pays_more = splits.paying_at_most(self._paid_now())
            self._take_if_better(splits, self._thrifty_split(nobody_pays_more))
        if (splits := self._splits([], keeps_value=True)) is None:
            return
        if self._payments_are_dear:
            splits = splits.paying_at_most(self._paid_now() + _FEW_COINS)
        goal = standing(splits, self._nets_now())
        self._take_if_better(splits, best_above(splits, goal, self.draft.effort))

    def _thrifty_split(self, splits: Splits) -> Matrix | None:
        effort = self.draft.effort
        if (nets := splits.least_above(Box(splits.low, splits.high), effort)) is None:
            return None
        if self._payments_are_dear:
            nets = filled(splits, nets, np.minimum(splits.high, 0), effort)
        if self._cash_is_dear and splits.keeps_rules(nets):
            return nets
        return near(splits, filled(splits, nets, splits.high, effort), effort)

    def _take_if_better(self, splits: Splits, nets: Matrix | None) -> None:
        if nets is None or not (move := self._changes_to(nets)):
            return
        effect = self.draft.effect(move)
        is_no_less_even = standing(splits, nets) >= standing(splits, self._nets_now())
        if effect < NO_EFFECT or (effect == NO_EFFECT and is_no_less_even):
            self.draft.attempt(move)

    def _payment_of(self, agent: int, payments: list[int]) -> int | None:
        def use(payment: int) -> tuple[int, int]:
            return self.draft.counts[agent, payment], self._most(agent, payment)

        return max(payments, key=use, default=None)

    def _goods_of(self, agent: int) -> list[int]:
        payment = self._payments[agent]
        return [self.cash] if payment is None else [self.cash, payment]

    def _most(self, agent: int, good: int) -> int:
        most = self.problem.most_copies[good]
        if most is None:
            most = sum(self.draft.counts[:, good].tolist())
        room = self.problem.rooms[agent, good]
        return int(most if room == NO_ROOM_LIMIT else min(most, room))

    def _paid_now(self) -> Matrix:
        counts = self.draft.counts
        return big([0 if p is None else counts[a, p] for a, p in enumerate(self._payments)])

    def _nets_now(self) -> Matrix:
        return exact(big(self.draft.counts[:, self.cash]) - self._paid_now())

    def _changes_to(self, nets: Matrix) -> Move:
        """Nobody then both pays and is paid."""
        move = []
        for agent, net in enumerate(map(int, nets)):
            for good, coins in zip(self._goods_of(agent), (net, -net), strict=False):
                if copies := max(coins, 0) - int(self.draft.counts[agent, good]):
                    move.append(Change(agent, good, copies))
        return move

    def _splits(self, move: Move, keeps_value: bool = False) -> Splits | None:
        """The valid splits after a move that are no dearer. None if no money can mend a rule."""
        draft, problem = self.draft, self.problem
        draft.effort.check(_WORK_ON_THE_CONSTRAINTS)
        if any(s < 0 and n not in self._rules for n, s in draft.slacks_after(move).items()):
            return None
        without_money = move + self._changes_to(np.zeros(len(self._agents), dtype=np.int64))
        slacks, counts = draft.slacks_after(without_money), draft.counts_after(without_money)
        low = [0 if p is None else -self._most(a, p) for a, p in enumerate(self._payments)]
        high = [self._most(agent, self.cash) for agent in self._agents]
        rows = list(self._rows_of_the_objective(without_money, keeps_value))
        for number, weights in self._rules.items():
            least = -slacks.get(number, draft.slacks[number])
            if len(weights) == 1:
                [(agent, (received, paid))] = weights.items()
                low[agent], high[agent] = _bounds(low[agent], high[agent], received, paid, least)
            else:
                pairs = [weights.get(agent, (0, 0)) for agent in self._agents]
                rows.append(_Row([pair[0] for pair in pairs], [pair[1] for pair in pairs], least))
        own = problem.holdings.own + product(problem.values[:, None], counts[..., None]).ravel()
        shares = problem.shares.tolist()
        per_share = exact([lcm(*shares) // share for share in shares])
        return Splits(
            low=exact(low),
            high=exact(high),
            shares=problem.shares,
            leads=self._leads(counts),
            received=exact([row.received for row in rows]),
            paid=exact([row.paid for row in rows]),
            least=exact([row.least for row in rows]),
            base=times(times(own, problem.steps_a_unit), per_share),
            rate=times(problem.worths[:, self.cash], per_share),
        ).in_fitting_integers()

    def _rows_of_the_objective(self, without_money: Move, keeps_value: bool) -> Iterator[_Row]:
        prices, saved = self.draft.prices, self.draft.effect(without_money)
        paid = [0 if payment is None else -prices[payment] for payment in self._payments]
        yield _Row([-prices[self.cash]] * len(paid), paid, saved.cost)
        if keeps_value or not self._cash_is_dear:
            worths = self.problem.worths[:, self.cash]
            yield _Row(worths.tolist(), (-worths).tolist(), saved.lost_value)
        if self._cash_is_dear and (self._payments_are_dear or not prices[self.cash]):
            # The first row is then no ceiling on the money that comes from the pool.
            yield _Row([-1] * len(paid), [1] * len(paid), -sum(self._nets_now().tolist()))

    def _leads(self, counts: Matrix) -> Matrix:
        """A coin can itself be the relief, so envy is measured with one in each bundle too."""
        problem = self.problem
        if not problem.notion.minds_envy:
            return np.zeros((0, 0, len(counts), len(counts)), dtype=np.int64)
        receipts = (0, 1) if problem.notion.forgives_a_copy else (0,)
        payments = (0,) if None in self._payments else receipts
        tables = [[self._lead(counts, paid, coin) for coin in receipts] for paid in payments]
        return exact(np.array(tables))

    def _lead(self, counts: Matrix, paid: int, received: int) -> Matrix:
        problem, counts = self.problem, counts.copy()
        counts[:, self.cash] = received
        if paid:
            counts[self._agents, self._payments] = paid
        envy = counted_envy(problem, counts, self.draft.effort)
        in_coins = -(-envy // problem.values[:, [self.cash]])
        lead: Matrix = in_coins + (received - paid) * (problem.shares - problem.shares[:, None])
        np.fill_diagonal(lead, 0)
        return lead


def _bounds(low: int, high: int, received: int, paid: int, least: int) -> tuple[int, int]:
    """The bounds on one agent's net, narrowed by a rule on that agent alone."""
    if least <= 0:
        if received < 0:
            high = min(high, least // received)
        if paid < 0:
            low = max(low, -(least // paid))
    elif received > 0:
        low = max(low, -(-least // received))
    elif paid > 0:
        high = min(high, -least // paid)
    else:
        high = low - 1
    return low, high
