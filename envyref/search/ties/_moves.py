"""The changes to a plan that are worth trying. Money is left to the purses."""

from collections.abc import Iterator

import numpy as np

from envyref.matrices._integers import Matrix, approximate, exact, in_lowest_terms
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.ties._draft import Change, Draft, Move
from envyref.search.ties._purse import kinds_of_money, with_its_payments

# Of the gifts and of the swaps of one copy, only so many of the most gainful are tried.
_MOST_PARTNERS = 12
# A good that only acts as money is moved like any other, unless there are this many copies.
_COINS_FROM = 1_000
_WORK_A_LOOK, _WORK_A_CELL = 60, 0.01


class Moves:
    """Each is made from the draft as it is when the move is asked for. None is checked here."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self.problem = draft, draft.problem
        self._is_placed = np.ones(len(self.problem.goods), dtype=bool)
        self._is_placed[_in_coins(self.problem)] = False
        self._is_handed_out = np.isin(np.arange(len(self._is_placed)), self.problem.hand_out)
        self._prices = exact(draft.prices)
        self._is_unlimited = np.array([m is None for m in self.problem.most_copies], dtype=bool)
        self._stock = exact([most or 0 for most in self.problem.most_copies])

    def given(self) -> list[tuple[int, int]]:
        """Who has been given which good."""
        return [(a, r) for a, r in np.argwhere(self._has_copies()).tolist()]

    def without_the_worthless(self) -> Move:
        counts = self.draft.counts
        cells = self._has_copies() & (self.problem.values == 0) & ~self._is_handed_out
        return [Change(a, r, -int(counts[a, r])) for a, r in np.argwhere(cells).tolist()]

    def instead_of(self, agent: int, good: int) -> Iterator[Move]:
        """Ways for the agent to give up one copy: for another, to somebody, or for nothing."""
        self.draft.effort.check(_WORK_A_LOOK + _WORK_A_CELL * self.draft.counts.size)
        loss, worths = Change(agent, good, -1), self.problem.worths
        has_room = self._has_room()
        if not self._is_handed_out[good]:
            yield [loss]
            gains = worths[agent] - worths[agent, good]
            for other in _most_gainful(gains, self._is_left() & has_room[agent]):
                yield [loss, Change(agent, other, 1)]
        gains = worths[:, good] - worths[agent, good]
        for taker in _most_gainful(gains, has_room[:, good])[:_MOST_PARTNERS]:
            yield [loss, Change(taker, good, 1)]
        takers, others = np.nonzero(self._has_copies())
        gains = gains[takers] + worths[agent, others] - worths[takers, others]
        may_swap = has_room[takers, good] & has_room[agent, others]
        for place in _most_gainful(gains, may_swap)[:_MOST_PARTNERS]:
            taker, other = int(takers[place]), int(others[place])
            yield [loss, Change(taker, good, 1), Change(taker, other, -1), Change(agent, other, 1)]

    def additions(self) -> Iterator[Move]:
        """One free copy that is left, for one agent who wants it, the most wanted first."""
        wishes = self._wishes()
        for cell in _most_gainful(self.problem.worths.ravel(), wishes.ravel()):
            agent, good = divmod(cell, wishes.shape[1])
            yield [Change(agent, good, 1)]

    def rounds(self) -> Iterator[Move]:
        """Free copies for all who want one, since one for a single agent is often envied."""
        yield self._round_of_favourites()
        shares = in_lowest_terms(self.problem.shares).tolist()
        for good in np.flatnonzero(self._wishes().any(axis=0)).tolist():
            takers = np.flatnonzero(self._wishes()[:, good]).tolist()
            yield [Change(taker, good, 1) for taker in takers]
            if not self.problem.has_equal_shares:
                yield [Change(taker, good, shares[taker]) for taker in takers]

    def joint_changes(self) -> Iterator[Move]:
        """All who were given one good give up a copy together, for nothing or for a better one."""
        worths = self.problem.worths
        for good in np.flatnonzero(self._is_placed & ~self._is_handed_out).tolist():
            holders = np.flatnonzero(self.draft.counts[:, good])
            if len(holders) < 2:
                continue
            losses = [Change(holder, good, -1) for holder in holders.tolist()]
            yield losses
            gains = (worths[holders] - worths[holders, good, None]).astype(object).sum(axis=0)
            may_take = self._has_room()[holders].all(axis=0) & self._is_left(len(holders))
            for other in _most_gainful(gains, may_take)[:_MOST_PARTNERS]:
                yield losses + [Change(holder, other, 1) for holder in holders.tolist()]

    def _round_of_favourites(self) -> Move:
        """The worst-off picks first."""
        problem, move = self.problem, []
        wishes = self._wishes()
        left = np.where(self._is_unlimited, len(wishes), self._stock - self._given_out())
        own = problem.holdings.own + (problem.values.astype(object) * self.draft.counts).sum(axis=1)
        levels = approximate(own * problem.steps_a_unit, problem.shares)
        for agent in np.argsort(levels, kind="stable").tolist():
            for good in _most_gainful(problem.worths[agent], wishes[agent] & (left > 0))[:1]:
                move.append(Change(agent, good, 1))
                left[good] -= 1
        return move

    def _wishes(self) -> Matrix:
        """Who wants one more of which good. There would be no end to adding an unlimited one."""
        has_a_limit = ~self._is_unlimited | (self.problem.rooms != NO_ROOM_LIMIT)
        is_free = self._is_left() & (self._prices == 0)
        wishes: Matrix = is_free & has_a_limit & self._has_room() & (self.problem.values > 0)
        return wishes

    def _has_copies(self) -> Matrix:
        has_copies: Matrix = (self.draft.counts > 0) & self._is_placed
        return has_copies

    def _has_room(self) -> Matrix:
        rooms = self.problem.rooms
        has_room: Matrix = (rooms == NO_ROOM_LIMIT) | (self.draft.counts < rooms)
        return has_room

    def _given_out(self) -> Matrix:
        counts = self.draft.counts
        given: Matrix = exact(counts, room=len(counts)).sum(axis=0)
        return given

    def _is_left(self, copies: int = 1) -> Matrix:
        is_in_stock = self._is_unlimited | (self._given_out() + copies <= self._stock)
        is_left: Matrix = is_in_stock & self._is_placed
        return is_left


def _in_coins(problem: Problem) -> list[int]:
    coins = []
    for cash in kinds_of_money(problem):
        if cash in problem.money or (problem.most_copies[cash] or 0) >= _COINS_FROM:
            coins += with_its_payments(problem, cash)
    return coins


def _most_gainful(gains: Matrix, is_possible: Matrix) -> list[int]:
    """The places of the possible gains above 0, the greatest first."""
    places = np.flatnonzero(is_possible & (gains > 0))
    order: list[int] = places[np.argsort(-gains[places], kind="stable")].tolist()
    return order
