"""The changes to a plan that are worth trying. Money is left to the purses."""

from collections.abc import Iterator

import numpy as np

from envyref.matrices._integers import Matrix, exact, in_lowest_terms
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT
from envyref.search.ties._draft import Change, Draft, Move
from envyref.search.ties._purse import kinds_of_money

# Of the gifts and of the swaps of one copy, only so many of the most gainful are tried.
_MOST_PARTNERS = 12
_MOST_CHOICES = 30  # for one agent in a round
# A good that only acts as money is moved like any other, unless there are this many copies.
_COINS_FROM = 1_000
_WORK_A_LOOK, _WORK_A_CELL = 60, 0.01


class Moves:
    """Each is made from the draft as it is when the move is asked for. None is checked here."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self.problem = draft, draft.problem
        self._is_placed = np.ones(len(self.problem.goods), dtype=bool)
        self._is_placed[_in_coins(self.problem)] = False
        self.is_handed_out = np.isin(np.arange(len(self._is_placed)), self.problem.hand_out)
        self._prices = exact(draft.prices)
        self._is_unlimited = np.array([m is None for m in self.problem.most_copies], dtype=bool)
        self._stock = exact([most or 0 for most in self.problem.most_copies])

    def given(self) -> list[tuple[int, int]]:
        """Who has been given which good."""
        return [(a, r) for a, r in np.argwhere(self.has_copies()).tolist()]

    def without_the_worthless(self) -> Move:
        counts = self.draft.counts
        cells = (counts > 0) & (self.problem.values == 0) & ~self.is_handed_out
        return [Change(a, r, -int(counts[a, r])) for a, r in np.argwhere(cells).tolist()]

    def instead_of(self, agent: int, good: int) -> Iterator[Move]:
        """Ways for the agent to give up one copy: for another, to somebody, or for nothing."""
        self.draft.effort.check(_WORK_A_LOOK + _WORK_A_CELL * self.draft.counts.size)
        loss, worths = Change(agent, good, -1), self.problem.worths
        has_room = self.has_room()
        if not self.is_handed_out[good]:
            yield [loss]
            gains = worths[agent] - worths[agent, good]
            for other in _most_gainful(gains, self.is_left() & has_room[agent]):
                yield [loss, Change(agent, other, 1)]
        gains = worths[:, good] - worths[agent, good]
        for taker in _most_gainful(gains, has_room[:, good])[:_MOST_PARTNERS]:
            yield [loss, Change(taker, good, 1)]
        takers, others = np.nonzero(self.has_copies())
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

    def choices_of_more(self) -> dict[int, list[Move]]:
        """For a round: the free goods that each agent could be given, one copy or one a share."""
        wishes, worths = self._wishes(), self.problem.worths
        shares, choices = in_lowest_terms(self.problem.shares).tolist(), {}
        for agent in np.flatnonzero(wishes.any(axis=1)).tolist():
            goods = _most_gainful(worths[agent], wishes[agent])[:_MOST_CHOICES]
            moves = [[Change(agent, g, n)] for g in goods for n in sorted({1, shares[agent]})]
            choices[agent] = sorted(filter(self.draft.has_room_for, moves), key=self.draft.effect)
        return choices

    def choices_of_better(self) -> dict[int, list[Move]]:
        """For a round: each agent's ways to exchange a copy for a better one that is no dearer."""
        may_take, choices = self.is_left() & self.has_room(), {}
        may_go = self.has_copies() & ~self.is_handed_out
        for agent in np.flatnonzero(may_go.any(axis=1)).tolist():
            self.draft.effort.check(_WORK_A_LOOK)
            worths, given = self.problem.worths[agent], np.flatnonzero(may_go[agent])
            gains = worths - worths[given, None]
            is_possible = may_take[agent] & (self._prices <= self._prices[given, None])
            cells = _most_gainful(gains.ravel(), is_possible.ravel())[:_MOST_CHOICES]
            pairs = (divmod(cell, len(worths)) for cell in cells)
            choices[agent] = [
                [Change(agent, int(given[row]), -1), Change(agent, good, 1)] for row, good in pairs
            ]
        return choices

    def joint_losses(self) -> Iterator[Move]:
        """All who were given one good give up a copy together."""
        for good in np.flatnonzero(self._is_placed & ~self.is_handed_out).tolist():
            if len(holders := np.flatnonzero(self.draft.counts[:, good])) > 1:
                yield [Change(holder, good, -1) for holder in holders.tolist()]

    def _wishes(self) -> Matrix:
        """Who wants one more of which good. There would be no end to adding an unlimited one."""
        has_a_limit = ~self._is_unlimited | (self.problem.rooms != NO_ROOM_LIMIT)
        is_free = self.is_left() & (self._prices == 0)
        wishes: Matrix = is_free & has_a_limit & self.has_room() & (self.problem.values > 0)
        return wishes

    def has_copies(self) -> Matrix:
        has_copies: Matrix = (self.draft.counts > 0) & self._is_placed
        return has_copies

    def has_room(self) -> Matrix:
        rooms = self.problem.rooms
        has_room: Matrix = (rooms == NO_ROOM_LIMIT) | (self.draft.counts < rooms)
        return has_room

    def is_left(self) -> Matrix:
        counts = self.draft.counts
        given = exact(counts, room=len(counts)).sum(axis=0)
        is_left: Matrix = (self._is_unlimited | (given < self._stock)) & self._is_placed
        return is_left


def _in_coins(problem: Problem) -> list[int]:
    plentiful = [r for r in kinds_of_money(problem) if (problem.most_copies[r] or 0) >= _COINS_FROM]
    return [*problem.money, *plentiful]


def _most_gainful(gains: Matrix, is_possible: Matrix) -> list[int]:
    """The places of the possible gains above 0, the greatest first."""
    places = np.flatnonzero(is_possible & (gains > 0))
    order: list[int] = places[np.argsort(-gains[places], kind="stable")].tolist()
    return order
