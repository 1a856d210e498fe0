"""Breaks ties, without proof and with bounded work. docs/plans.md gives the order."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import chain

from envyref.basics._effort import Effort, Stopped
from envyref.matrices._integers import Matrix, exact
from envyref.matrices._problem import Problem
from envyref.search.ties._draft import NO_EFFECT, Change, Draft, Move
from envyref.search.ties._moves import Moves
from envyref.search.ties._purse import Purse, kinds_of_money
from envyref.search.ties._rings import rings
from envyref.search.ties._rounds import fair_round

# In the effort's steps. The goods get a fixed amount and more for each agent, up to a limit.
_WORK_ON_GOODS, _WORK_AN_AGENT, _MOST_WORK_ON_GOODS = 50_000, 5_000, 2_000_000
_WORK_ON_TIDYING, _WORK_AFTER_THE_END = 2_000_000, 150_000
# A round, and a split of the money, look at all pairs many times.
PAIRS_UP_TO_AGENTS = 1_000
# Only so few can have their money split anew for each move.
_REBALANCE_UP_TO_AGENTS = 40
_MOST_PURSES = 3


def best_of_ties(problem: Problem, counts: Matrix, effort: Effort) -> Matrix:
    """From a valid plan, a valid plan that is no worse by the problem's measure.

    It does not raise `Stopped`. A plan whose search was cut short is still tidied, briefly.
    """
    if not counts.size:
        return counts
    if problem.measure == "tolerance":
        problem = problem.under(problem.measured(counts))
    work = min(_WORK_ON_GOODS + _WORK_AN_AGENT * len(counts), _MOST_WORK_ON_GOODS)
    draft = Draft(problem, counts, effort.part(work=work))
    with suppress(Stopped, MemoryError):
        Placing(draft).improve()
    _tidy(draft, effort.part(work=_WORK_ON_TIDYING))
    if effort.reason_to_stop():
        _tidy(draft, Effort().part(work=_WORK_AFTER_THE_END))
    return exact(draft.counts)


class Placing:
    """Moves the goods while that gives a better plan, and the money as fairness then demands."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self._purse = draft, None
        money = kinds_of_money(draft.problem)[:1]
        if money and len(draft.counts) <= _REBALANCE_UP_TO_AGENTS:
            self._purse = Purse(draft, money[0])
        self.moves = Moves(draft)

    def improve(self) -> None:
        self.attempt(self.moves.without_the_worthless())
        while self._sweep():
            pass

    def attempt(self, move: Move) -> bool:
        """Make the move if the plan is then valid and better, and as many times over as it is."""
        if not move or not self._attempt_once(move):
            return False
        times = 1
        while times:
            # Doubling, and then halving, moves a million copies in a few dozen steps.
            repeated = [Change(agent, good, times * copies) for agent, good, copies in move]
            times = 2 * times if self.draft.improve(repeated) else times // 2
        return True

    def _sweep(self) -> bool:
        """Whether anything got better."""
        moves, before = self.moves, self.draft.counts
        for move in moves.joint_losses():
            self.attempt(move)
        if len(before) <= PAIRS_UP_TO_AGENTS:
            for choices in (moves.choices_of_better, moves.choices_of_more):
                while self.attempt(fair_round(self.draft, choices())):
                    pass
        for agent, good in moves.given():
            if self.draft.counts[agent, good]:
                self._attempt_until_one_is_made(moves.instead_of(agent, good))
        for move in chain(rings(moves), moves.additions()):
            self.attempt(move)
        return self.draft.counts is not before

    def _attempt_until_one_is_made(self, moves: Iterable[Move]) -> None:
        for move in moves:
            if self.attempt(move):
                return

    def _attempt_once(self, move: Move) -> bool:
        purse = self._purse
        if purse is None or any(change.good in purse.goods for change in move):
            return self.draft.improve(move)
        return purse.rebalance(move)


def _tidy(draft: Draft, effort: Effort) -> None:
    draft.effort = effort
    with suppress(Stopped, MemoryError):
        _cancel_payments(draft)
        if move := Moves(draft).without_the_worthless():
            draft.attempt(move)
        _split_money(draft)


def _cancel_payments(draft: Draft) -> None:
    """Nobody both pays and is paid, also where the money is not split anew."""
    for payment, cash in draft.problem.funds:
        for agent in range(len(draft.counts)):
            both = int(min(draft.counts[agent, payment], draft.counts[agent, cash]))
            move = [Change(agent, payment, -both), Change(agent, cash, -both)]
            if both and draft.effect(move) <= NO_EFFECT:
                draft.attempt(move)


def _split_money(draft: Draft) -> None:
    if len(draft.counts) > PAIRS_UP_TO_AGENTS:
        return
    purses = [Purse(draft, cash) for cash in kinds_of_money(draft.problem)[:_MOST_PURSES]]
    # One kind is split while the others stand still, so each may need a turn after each other.
    for _ in purses:
        for purse in purses:
            purse.settle()
