"""Who envies whom once an extension is added, beyond what the instance allows.

Equal bundles and equal views of them are merged, and the rest is worked through in blocks, so that
no agents × agents matrix is ever held.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, assert_never

import numpy as np

from envyref.matrices._integers import Matrix
from envyref.model._facts import Facts
from envyref.model._notions import Forgives

MOST_ENVIED = 10
_CELLS_IN_A_BLOCK = 500_000
_ROOMY_IN_64_BITS = 2**60  # sums and differences of a few such numbers still fit


@dataclass(frozen=True)
class Envier:
    agent: str
    # The most envied first, each with the envy in envy steps. At most ten.
    envied: list[tuple[str, int]]
    count: int


class Standing(NamedTuple):
    """Each has an entry for each agent. Amounts are in envy steps."""

    own: Matrix
    # How far the best other share is ahead of the agent's own: below 0 if it is behind.
    lead: Matrix
    envies: Matrix  # how many others
    envied_by: Matrix


class _Block(NamedTuple):
    """A row for each of some views, and a column for each lot."""

    views: Matrix
    own: Matrix
    lead: Matrix
    unfair: Matrix


class Envy:
    """Explains and illustrates only. Whether an extension is valid is the checker's to say.

    A lot is a final bundle with an entitlement, and a view is a valuation with its holder's lot.
    An envy is the least tolerance that would excuse it, rounded up to the envy step.
    """

    def __init__(self, facts: Facts, extension: Mapping[str, Mapping[str, int]]) -> None:
        self.facts, self.extension, self.agents = facts, extension, list(facts.values)
        lots: dict[tuple[frozenset[tuple[str, int]], int], int] = {}
        views: dict[tuple[frozenset[tuple[str, int]], int, int], int] = {}
        lot_of, view_of = [], []
        for agent, values in facts.values.items():
            final = Counter(facts.allocation[agent]) + Counter(extension.get(agent, {}))
            lot = lots.setdefault((frozenset(final.items()), facts.shares[agent]), len(lots))
            view = frozenset(values.items()), facts.decimals[agent], lot
            lot_of.append(lot)
            view_of.append(views.setdefault(view, len(views)))
        self._lot_of, self._view_of = np.array(lot_of), np.array(view_of)
        self._viewers = np.unique(self._view_of, return_index=True)[1]
        self._holders = np.bincount(self._lot_of)
        self._finals = [dict(final) for final, _ in lots]
        self._choose_numbers([self.agents[a] for a in np.unique(lot_of, return_index=True)[1]])
        self._arrange()

    def _choose_numbers(self, holders: list[str]) -> None:
        """`holders` has one for each lot. Machine integers serve where nothing can overflow."""
        facts = self.facts
        shares = [facts.shares[holder] for holder in holders]
        # An allowance depends on the envier only through the decimals of its values.
        enviers = {decimals: agent for agent, decimals in facts.decimals.items()}
        allowances = [
            [facts.in_envy_steps(a, facts.allowance(a, b)) for a in enviers.values()]
            for b in holders
        ]
        self._column_of_decimals = {decimals: k for k, decimals in enumerate(enviers)}
        self._above_all = 1 + max(
            facts.in_envy_steps(agent, max(map(abs, row.values()), default=0))
            for agent, row in facts.values.items()
        )
        fullest = max(sum(final.values()) for final in self._finals)
        reach = self._above_all * (fullest + 1) * max(shares) + max(map(max, allowances))
        self._type = np.int64 if reach < _ROOMY_IN_64_BITS else object
        self._shares = np.array(shares, self._type)[:, None]
        self._allowances = np.array(allowances, self._type)

    def _arrange(self) -> None:
        """Layer k has the k-th entry of each lot that is long enough."""
        finals = self._finals
        held = dict.fromkeys(item for final in finals for item in final)
        self._items = {item: i for i, item in enumerate(held)}
        layers: list[list[tuple[int, int, int]]] = [[] for _ in range(max(map(len, finals)))]
        for lot, final in enumerate(finals):
            for layer, (item, count) in zip(layers, final.items(), strict=False):
                layer.append((lot, self._items[item], count))
        self._layers = [
            (np.array(lots), np.array(items), np.array(counts, self._type)[:, None])
            for lots, items, counts in (zip(*layer, strict=True) for layer in layers)
        ]

    def _blocks(self, views: Matrix | None = None) -> Iterator[_Block]:
        views = np.arange(len(self._viewers)) if views is None else views
        size = max(_CELLS_IN_A_BLOCK // max(len(self._holders), len(self._items)), 1)
        for start in range(0, len(views), size):
            yield self._block(views[start : start + size])

    def _block(self, views: Matrix) -> _Block:
        """Until the last line, a matrix has a column for each view."""
        facts, viewers = self.facts, self._viewers[views]
        agents = [self.agents[viewer] for viewer in viewers]
        values = np.zeros((len(self._items), len(views)), self._type)
        for column, agent in enumerate(agents):
            factor = facts.in_envy_steps(agent, 1)
            for item, value in facts.values[agent].items():
                if item in self._items:
                    values[self._items[item], column] = value * factor
        worth = np.zeros((len(self._holders), len(views)), self._type)
        for lots, items, counts in self._layers:
            if len(lots) == len(worth):  # picking rows out would copy them
                worth += values[items] * counts
            else:
                worth[lots] += values[items] * counts
        mine = self._lot_of[viewers]
        own = worth[mine, np.arange(len(views))]
        if facts.rules.entitlements:
            excess = self._shares[mine].T * worth - self._shares * own
        else:
            excess = worth - own
        if facts.rules.notion.forgives_a_copy:
            excess -= self._relief(values, agents, mine)
        lead = -(-excess // self._shares) if facts.rules.entitlements else excess
        if not facts.rules.notion.minds_envy:
            unfair = np.zeros(excess.shape, bool)
        elif facts.rules.tolerance.number:
            columns = [self._column_of_decimals[facts.decimals[agent]] for agent in agents]
            unfair = excess > self._allowances[:, columns]
        else:
            unfair = excess > 0
        return _Block(views, own, lead.T, unfair.T)

    def _relief(self, values: Matrix, agents: list[str], mine: Matrix) -> Matrix:
        """The gain of `Notion.relief` for each lot and view, or 0 where there is none."""
        facts, notion = self.facts, self.facts.rules.notion
        pick: np.ufunc
        match notion.forgives:
            case Forgives.NOTHING | Forgives.EVERYTHING:
                return np.zeros((len(self._holders), len(agents)), self._type)
            case Forgives.GREATEST_RELIEF:
                pick, none = np.maximum, 0
            case Forgives.LEAST_RELIEF:
                pick, none = np.minimum, self._above_all * self._shares.max()
            case unknown:
                assert_never(unknown)
        gains = values * self._shares[mine].T
        for sign, cells in ((-1, values < 0), (0, values == 0), (1, values > 0)):
            if not notion.is_relief(sign, is_own=False):
                gains[cells] = none
        relief = np.full((len(self._holders), len(agents)), none, self._type)
        for lots, items, _ in self._layers:
            relief[lots] = pick(relief[lots], gains[items])
        if facts.has_negative_values:
            for column, (agent, lot) in enumerate(zip(agents, mine, strict=True)):
                if burden := notion.relief(facts.values[agent], self._finals[lot], ()):
                    gain = self._shares[:, 0] * facts.in_envy_steps(agent, burden.gain)
                    relief[:, column] = pick(relief[:, column], gain)
        relief[relief == none] = 0
        return relief

    @cached_property
    def standing(self) -> Standing:
        own, lead, envies = [], [], []
        envied_by = np.zeros(len(self._holders), np.int64)
        viewing = np.bincount(self._view_of)
        for block in self._blocks():
            mine = self._lot_of[self._viewers[block.views]]
            alone = np.flatnonzero(self._holders[mine] == 1)
            # One's own share must not pass for the best other one.
            block.lead[alone, mine[alone]] = block.lead[alone].min(axis=1)
            own.append(block.own)
            lead.append(block.lead.max(axis=1))
            envies.append(block.unfair @ self._holders)
            envied_by += viewing[block.views] @ block.unfair
        return Standing(
            own=np.concatenate(own)[self._view_of],
            lead=np.concatenate(lead)[self._view_of],
            envies=np.concatenate(envies)[self._view_of],
            envied_by=envied_by[self._lot_of],
        )

    @cached_property
    def envious(self) -> list[int]:
        """The places of the agents who envy somebody."""
        return [int(a) for a in np.flatnonzero(self.standing.envies)]

    @cached_property
    def most_envious(self) -> list[int]:
        return sorted(self.envious, key=lambda a: -self.standing.lead[a])

    def enviers(self, places: Sequence[int]) -> list[Envier]:
        holders: list[list[int]] = [[] for _ in self._holders]
        for b, lot in enumerate(self._lot_of):
            holders[lot].append(b)
        envied = {}
        for block in self._blocks(np.unique(self._view_of[list(places)])):
            for view, lead, unfair in zip(block.views, block.lead, block.unfair, strict=True):
                lots = np.flatnonzero(unfair)
                if len(lots) > MOST_ENVIED:
                    lots = lots[lead[lots] >= np.partition(lead[lots], -MOST_ENVIED)[-MOST_ENVIED]]
                    lots = lots[np.argsort(-lead[lots], kind="stable")[:MOST_ENVIED]]
                worst = sorted((-int(lead[k]), b) for k in lots for b in holders[k][:MOST_ENVIED])
                envied[view] = [(self.agents[b], -less) for less, b in worst[:MOST_ENVIED]]
        counts = self.standing.envies
        return [Envier(self.agents[a], envied[self._view_of[a]], int(counts[a])) for a in places]

    def matrix(self) -> Matrix:
        """Each agent's envy of each other, or 0. Only for a few agents."""
        merged = np.vstack([np.where(block.unfair, block.lead, 0) for block in self._blocks()])
        envy: Matrix = merged[np.ix_(self._view_of, self._lot_of)]
        return envy

    def pairs_in_groups(self, rows: Matrix, columns: Matrix, group: int) -> Matrix:
        """The envious pairs in each square, with the agents in these orders and in groups."""
        bands = -(-len(rows) // group)
        views, lots = (
            np.zeros((bands, count), np.float32)
            for count in (len(self._viewers), len(self._holders))
        )
        band_of = np.arange(len(rows)) // group
        np.add.at(views, (band_of, self._view_of[rows]), 1)
        np.add.at(lots, (band_of, self._lot_of[columns]), 1)
        # No count exceeds group², which a float holds exactly.
        pairs = sum(
            views[:, b.views] @ (b.unfair.astype(np.float32) @ lots.T) for b in self._blocks()
        )
        return np.asarray(pairs, np.int64)
