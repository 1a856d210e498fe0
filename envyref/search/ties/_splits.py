"""The ways to split the money once the other goods are placed.

A split gives each agent a net number of coins, which is below 0 for one who pays. More for one
agent never lessens another's envy, so above any split there is one least split without envy.
"""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._integers import Matrix, big, in_lowest_terms, largest

# With unequal shares, rounding can raise a tight cycle by one coin a round, for about as many
# rounds as the shares are large. A split that takes longer than this is passed over.
_MOST_ROUNDS_OF_ROUNDING = 2_000
_WORK_A_ROUND, _WORK_A_PAIR, _WORK_A_DIVISION = 30, 0.004, 0.015
_LARGEST_WORD = 2**60


class Box(NamedTuple):
    low: Matrix
    high: Matrix


@dataclass(frozen=True, eq=False)
class Splits:
    low: Matrix
    high: Matrix
    shares: Matrix
    # a does not envy b if e(b) · net(a) − e(a) · net(b) ≥ leads[a pays, b is paid][a, b].
    # Those two axes have length 1 where they change nothing, and 0 where envy does not matter.
    leads: Matrix
    # The rules on several agents: received @ (coins received) + paid @ (coins paid) ≥ least.
    received: Matrix
    paid: Matrix
    least: Matrix
    # An agent's level is its own value for each unit of entitlement: base + rate · net.
    base: Matrix
    rate: Matrix

    def in_fitting_integers(self) -> Splits:
        """In machine words if no sum below can overflow them, and else in big integers."""
        reach = max(largest(self.low), largest(self.high), 1) * len(self.low)
        factor = max(map(largest, (self.shares, self.received, self.paid, self.rate)))
        offset = max(map(largest, (self.leads, self.least, self.base)))
        tables = (getattr(self, field.name) for field in fields(self))
        if offset + reach * factor < _LARGEST_WORD:
            return Splits(*(table.astype(np.int64) for table in tables))
        return Splits(*map(big, tables))

    def paying_at_most(self, coins: Matrix) -> Splits:
        return replace(self, low=np.maximum(self.low, -coins.astype(self.low.dtype)))

    def levels(self, nets: Matrix) -> Matrix:
        levels: Matrix = self.base + self.rate * nets
        return levels

    def reaching(self, level: int) -> Matrix:
        """The least net with which each agent is at that level."""
        nets: Matrix = -((self.base - level) // self.rate)
        return nets

    def slacks(self, nets: Matrix) -> Matrix:
        sums = self.received @ np.maximum(nets, 0) + self.paid @ np.maximum(-nets, 0)
        slacks: Matrix = sums - self.least
        return slacks

    def keeps_rules(self, nets: Matrix) -> bool:
        return bool((self.slacks(nets) >= 0).all())

    @cached_property
    def is_ceiling(self) -> Matrix:
        """For each rule, whether more for anybody can only break it, as with the supply."""
        is_ceiling: Matrix = ((self.received <= 0) & (self.paid >= 0)).all(axis=1)
        return is_ceiling

    def least_above(self, box: Box, effort: Effort) -> Matrix | None:
        """The least split without envy in the box. None if there is none within the ceilings."""
        nets = box.low
        for _ in range(self._most_rounds):
            if (nets > box.high).any() or (self.slacks(nets)[self.is_ceiling] < 0).any():
                return None
            before, nets = nets, self._raised(self.leads, nets, effort)
            if (nets == before).all():
                return nets
        return None

    def greatest_below(self, box: Box, effort: Effort) -> Matrix | None:
        """A bound on every split without envy in the box, or None if there is none.

        With all signs turned, the envied and the envious change places.
        """
        leads, nets = self.leads.transpose(1, 0, 3, 2), box.high
        for _ in range(self._most_rounds):
            before, nets = nets, -self._raised(leads, -nets, effort)
            if (nets < box.low).any():
                return None
            if (nets == before).all():
                break
        return nets

    @cached_property
    def _has_shares(self) -> bool:
        return bool((self.shares != 1).any())

    @cached_property
    def _most_rounds(self) -> int:
        """Without rounding, a round for each agent as it pays, has nothing and is paid will do."""
        rounding = 2 * (largest(in_lowest_terms(self.shares)) - 1)
        return 3 * len(self.shares) + min(rounding, _MOST_ROUNDS_OF_ROUNDING)

    def _raised(self, leads: Matrix, nets: Matrix, effort: Effort) -> Matrix:
        """What each agent needs so as not to envy the others as they are, and no less than now."""
        effort.check(_WORK_A_ROUND + _WORK_A_PAIR * leads.size)
        if not leads.size:
            return nets
        leads = np.where(nets > 0, leads[:, -1], leads[:, 0])
        if self._has_shares:
            effort.check(_WORK_A_DIVISION * leads.size)
            needed = -(-(leads + self.shares[:, None] * nets) // self.shares).min(axis=2)
        else:
            needed = (leads + nets).max(axis=2)
        otherwise, as_payer = needed[0], needed[-1]
        return np.where(as_payer < 0, as_payer, np.maximum(otherwise, 0))
