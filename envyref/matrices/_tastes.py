"""Who values what, and the envy that follows: the half of a problem that knows no rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import assert_never

import numpy as np

from envyref.basics._effort import Effort
from envyref.matrices._holdings import EVERYONE, NO_ITEM, Agents, Holdings, View, blocks, lesser
from envyref.matrices._integers import Matrix, exact, largest, product, times
from envyref.model._notions import Forgives, Notion
from envyref.model._rules import Exact


@dataclass(frozen=True, eq=False)
class Tastes:
    agents: tuple[str, ...]
    goods: tuple[str, ...]
    values: Matrix  # agents × goods
    holdings: Holdings
    has_negative_values: bool
    shares: Matrix
    notion: Notion
    tolerance: Exact
    decimals: tuple[int, ...]
    envy_decimals: int

    @cached_property
    def has_equal_shares(self) -> bool:
        return bool((self.shares == self.shares[0]).all())

    @cached_property
    def nothing(self) -> Matrix:
        """The empty extension."""
        return np.zeros(self.values.shape, dtype=np.int64)

    @cached_property
    def peaks(self) -> Matrix:
        """Each agent's greatest value, of either sign, and at least 1: a unit for its envy."""
        peaks: Matrix = np.abs(self.values).max(axis=1, initial=1)
        return peaks

    @cached_property
    def gaps(self) -> Matrix:
        """The envy as things stand, with no item taken off."""
        return self.weighed(self.holdings.seen("sum"), self.holdings.own)

    def gap(self, a: int, b: int) -> int:
        """One of the `gaps`."""
        seen, mine, theirs = self.holdings.worth(a, b), int(self.shares[a]), int(self.shares[b])
        allowance = Exact(self.tolerance.number * theirs, self.tolerance.decimals)
        return mine * seen - theirs * int(self.holdings.own[a]) - allowance.steps(self.decimals[a])

    def weighed(
        self, seen: Matrix, own: Matrix, judges: Agents = EVERYONE, others: Agents = EVERYONE
    ) -> Matrix:
        """e(a) · seen − e(b) · own − allowance(a, b), which is above 0 where a is wronged."""
        if largest(self.shares) == 1:
            return exact(seen - own[:, None] - self.allowances(judges, self.shares[:1]))
        mine, theirs = self.shares[judges][:, None], self.shares[others]
        envy = times(mine, seen) - times(theirs, own[:, None])
        return exact(envy - self.allowances(judges, theirs))

    def allowances(self, judges: Agents, shares: Matrix) -> Matrix | int:
        number, decimals = self.tolerance
        if not number:
            return 0
        tolerances = self._tolerances[judges][:, None]
        return exact(times(tolerances, shares) // exact(10**decimals))

    @cached_property
    def _tolerances(self) -> Matrix:
        return exact([self.tolerance.number * 10**places for places in self.decimals])

    def envy(self, counts: Matrix, judges: Agents = EVERYONE, others: Agents = EVERYONE) -> Matrix:
        """judges × others: the envy, under the notion in force, once `counts` is added."""
        values, theirs = self.values[judges], counts[others]
        if not self.notion.minds_envy:
            return np.zeros((len(values), len(theirs)), dtype=np.int64)
        seen = self.holdings.seen("sum", judges, others) + product(values, theirs.T)
        own = (
            self.holdings.own[judges] + product(values[:, None], counts[judges][..., None]).ravel()
        )
        envy = self.weighed(seen, own, judges, others)
        if self.notion.forgives_a_copy:
            envy = exact(envy - np.maximum(self.relief(counts, judges, others), 0))
        return envy

    @property
    def forgiven_view(self) -> View:
        match self.notion.forgives:
            case Forgives.LEAST_RELIEF:
                return "least" if self.notion.counts_worthless else "least valued"
            case Forgives.GREATEST_RELIEF | Forgives.NOTHING | Forgives.EVERYTHING:
                return "most"
            case unknown:
                assert_never(unknown)

    @property
    def takes_off_least(self) -> bool:
        return self.notion.forgives is Forgives.LEAST_RELIEF

    def are_reliefs(self, values: Matrix) -> Matrix:
        """Whether a copy of each value may be taken off the other's bundle."""
        reliefs: Matrix = values >= 0 if self.notion.is_relief(0, is_own=False) else values > 0
        return reliefs

    def relief(
        self,
        counts: Matrix,
        judges: Agents = EVERYONE,
        others: Agents = EVERYONE,
        view: View | None = None,
    ) -> Matrix:
        """judges × others: by how much the removal of one copy lowers the envy, or NO_ITEM.

        That copy is the one that the notion picks, or else the `view`.
        """
        view, values, theirs = view or self.forgiven_view, self.values[judges], counts[others]
        pick = np.maximum if view == "most" else lesser
        reliefs = np.where(self.are_reliefs(values), values, NO_ITEM)
        off = self.holdings.seen(view, judges, others)
        off = off.T.astype(np.result_type(off, values), order="C")
        for good in np.flatnonzero((theirs > 0).any(axis=0)).tolist():
            takers = np.flatnonzero(theirs[:, good])
            off[takers] = pick(off[takers], reliefs[:, good])
        off = _scaled(off.T, self.shares[judges][:, None])
        if not self.has_negative_values:
            return off
        burdens = self.holdings.burdens(view)[judges]
        for given in np.where((counts[judges] > 0) & (values < 0), -values, NO_ITEM).T:
            burdens = pick(burdens, given)
        relief: Matrix = pick(off, _scaled(burdens[:, None], self.shares[others]))
        return relief

    def envy_in_blocks(
        self, counts: Matrix, effort: Effort | None = None
    ) -> Iterator[tuple[slice, Matrix, Matrix]]:
        """Some judges, the agents whom they judge, and the envy. Of equals, one is judged."""
        others = np.arange(len(counts))
        if len(counts) > 1_000:
            keys = zip(self.holdings.kind, self.shares, map(tuple, counts.tolist()), strict=True)
            others = np.array(list({key: b for b, key in enumerate(keys)}.values()))
        for judges in blocks(len(counts), max(len(others), self.holdings.kinds)):
            if effort is not None and judges.start:
                effort.check()
            yield judges, others, self.envy(counts, judges, others)

    def is_fair(self, counts: Matrix, effort: Effort | None = None) -> bool:
        return all((envy <= 0).all() for _, _, envy in self.envy_in_blocks(counts, effort))

    @cached_property
    def worths(self) -> Matrix:
        """The values in envy steps, in which those of different agents can be added up."""
        return exact(times(self.values, self.steps_a_unit[:, None]))

    @cached_property
    def held_value(self) -> int:
        """The total value as things stand."""
        return int(product(self.holdings.own, self.steps_a_unit))

    @cached_property
    def steps_a_unit(self) -> Matrix:
        """How many envy steps make one unit of each agent's values."""
        return exact([10 ** (self.envy_decimals - places) for places in self.decimals])

    def extension(self, counts: Matrix) -> dict[str, dict[str, int]]:
        return {
            agent: {good: int(c) for good, c in zip(self.goods, row, strict=True) if c}
            for agent, row in zip(self.agents, counts.tolist(), strict=True)
            if any(row)
        }


def _scaled(reliefs: Matrix, shares: Matrix) -> Matrix:
    if largest(shares) == 1:
        return reliefs
    return np.where(reliefs == NO_ITEM, NO_ITEM, times(reliefs, shares))
