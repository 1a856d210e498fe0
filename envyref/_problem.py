"""An instance as matrices, with agents and goods numbered."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import repeat

import numpy as np

from envyref._integers import Matrix, exact, largest, product
from envyref.instance import Instance, facts_of


@dataclass(frozen=True, eq=False)
class Problem:
    agents: tuple[str, ...]
    goods: tuple[str, ...]
    values: Matrix  # agents × goods
    gaps: Matrix  # gaps[a, b]: by how much a prefers b's initial bundle to its own
    supply: tuple[int | None, ...]
    budget: int | None

    @classmethod
    def of(cls, instance: Instance) -> Problem:
        goods = instance.goods
        rows = [list(map(v.get, goods, repeat(0))) for v in facts_of(instance).values.values()]
        values = exact(rows).reshape(len(rows), len(goods))
        gaps = _initial_gaps(instance)
        return cls(
            instance.agents, tuple(goods), values, gaps, tuple(goods.values()), instance.budget
        )

    @property
    def is_unlimited(self) -> bool:
        return self.budget is None and all(supply is None for supply in self.supply)

    @cached_property
    def nothing(self) -> Matrix:
        """The empty extension."""
        return np.zeros(self.values.shape, dtype=np.int64)

    @cached_property
    def peaks(self) -> Matrix:
        """What each agent's best good is worth, or 1 to the indifferent: a unit for its envy."""
        peaks: Matrix = self.values.max(axis=1, initial=1)
        return peaks

    def envy(self, counts: Matrix) -> Matrix:
        """The gaps once `counts` (agents × goods) is added."""
        worth = product(self.values, counts.T)
        return exact(self.gaps + (worth - worth.diagonal()[:, None]))

    def among(self, members: list[int]) -> Problem:
        """The problem without the other agents. What refutes it refutes the whole."""
        return replace(
            self,
            agents=tuple(self.agents[a] for a in members),
            values=self.values[members],
            gaps=self.gaps[np.ix_(members, members)],
        )

    def after(self, counts: Matrix) -> Problem:
        """The problem in which `counts` is part of the initial allocation."""
        return replace(self, gaps=self.envy(counts))

    def fits(self, counts: Matrix) -> bool:
        """Whether `counts` keeps to the supplies and the budget."""
        used = counts.astype(object).sum(axis=0).tolist()
        return (
            bool((counts >= 0).all())
            and all(s is None or u <= s for u, s in zip(used, self.supply, strict=True))
            and (self.budget is None or sum(used) <= self.budget)
        )

    def is_solved_by(self, counts: Matrix) -> bool:
        return self.fits(counts) and bool((self.envy(counts) <= 0).all())

    def extension(self, counts: Matrix) -> dict[str, dict[str, int]]:
        return {
            agent: {good: int(c) for good, c in zip(self.goods, row, strict=True) if c}
            for agent, row in zip(self.agents, counts.tolist(), strict=True)
            if any(row)
        }


def size_of(counts: Matrix) -> int:
    return int(counts.astype(object).sum())


def _initial_gaps(instance: Instance) -> Matrix:
    bundles = list(facts_of(instance).allocation.values())
    items = list(dict.fromkeys(item for bundle in bundles for item in bundle))
    place = {item: i for i, item in enumerate(items)}
    copies = np.array([place[item] for bundle in bundles for item in bundle], dtype=np.intp)
    lengths = np.array([len(bundle) for bundle in bundles])
    holders = np.flatnonzero(lengths)
    starts = (np.cumsum(lengths) - lengths)[holders]
    gaps: Matrix = np.zeros((len(bundles), len(bundles)), dtype=np.int64)
    if not items:
        return gaps
    longest = int(lengths.max())
    for a, values in enumerate(facts_of(instance).values.values()):
        row = exact(list(map(values.get, items, repeat(0))), room=longest)
        if row.dtype == object and gaps.dtype != object:
            gaps = gaps.astype(object)
        gaps[a, holders] = np.add.reduceat(row[copies], starts)
        gaps[a] -= gaps[a, a]
    return exact(gaps) if gaps.dtype == object and largest(gaps) < 2**60 else gaps
