"""Theorem 3's decision: a short certificate, or what each class must be given."""

from dataclasses import dataclass

import numpy as np

from envyref.answer import Certificate
from envyref.basics._effort import Effort
from envyref.matrices._holdings import EVERYONE, Agents, blocks
from envyref.matrices._integers import Matrix, exact, product
from envyref.matrices._problem import Problem
from envyref.paper._classes import AgentClass, classes_of
from envyref.paper._potentials import Cycle, least_potentials


@dataclass(frozen=True, eq=False)
class Plan:
    """Envy within a class ends once its members' additions differ as its `levels` do."""

    classes: list[AgentClass]
    levels: list[list[int]]
    indifferent: list[int]


def decide(problem: Problem, effort: Effort, given: Matrix | None = None) -> Plan | Certificate:
    """Decide as if every good were unlimited, and `given` were part of the initial allocation.

    Values may have either sign. A certificate holds under any supply, budget and other rules. Only
    agents of equal shares are compared.
    """
    classes, indifferent = classes_of(problem.values, problem.shares)
    if not problem.notion.minds_envy:
        return Plan(classes, [[0] * len(group.members) for group in classes], indifferent)
    if (certificate := _indifferent_agent(problem, np.array(indifferent, dtype=int))) is not None:
        return certificate

    shared = [_Needs(problem, group, given, effort) for group in classes if len(group.members) > 1]
    for needs in shared:
        clashes = (needs.table + needs.table.T > 0) & (needs.table > 0)
        if clashes.any():
            pair = divmod(int(clashes.argmax()), len(clashes))
            return _gcd_range(problem, needs.group, *needs.witnesses(list(pair)))

    levels, cycles = {}, []
    for needs in shared:
        outcome = least_potentials(needs.table, effort)
        if isinstance(outcome, Cycle):
            cycles.append(_negative_cycle(problem, needs, outcome.members))
        else:
            levels[needs.group] = [int(level) for level in outcome[needs.party].tolist()]
    if cycles:
        return min(cycles, key=lambda certificate: len(certificate["agents"]))
    return Plan(classes, [levels.get(group, [0]) for group in classes], indifferent)


def gaps(problem: Problem, judges: Agents, others: Agents) -> Matrix:
    """The paper's γ, lowered by the tolerance and by the most that a relief can ever be worth."""
    holdings, one = problem.holdings, np.ones(1, dtype=np.int64)
    found = holdings.seen("sum", judges, others) - holdings.own[judges][:, None]
    if problem.notion.forgives_a_copy:
        found = found - np.maximum(*greatest_reliefs(problem, judges, others))
    return exact(found - problem.allowances(judges, one))


def greatest_reliefs(problem: Problem, judges: Agents, others: Agents) -> tuple[Matrix, Matrix]:
    """The best item that the other can ever hold, and the worst that the judge can, both ≥ 0.

    The first is judges × others, and the second a column.
    """
    holdings, values = problem.holdings, problem.values[judges]
    best_good = values.max(axis=1, initial=0)[:, None]
    worst_good = -values.min(axis=1, initial=0)
    worst_held = holdings.burdens("most")[judges]
    best = np.maximum(holdings.seen("most", judges, others), best_good)
    return best, np.maximum(worst_held, worst_good)[:, None]


class _Needs:
    """table[i, j]: by how many steps the additions of party i must exceed those of party j.

    A party is members of the class who hold the same, and who may as well be given the same.
    """

    def __init__(
        self, problem: Problem, group: AgentClass, given: Matrix | None, effort: Effort
    ) -> None:
        self.problem, self.group, self.given = problem, group, given
        self.members, self.steps = np.array(group.members), exact(group.steps)
        parties: dict[object, int] = {}
        self.party = np.array(
            [parties.setdefault(self._key(a), len(parties)) for a in group.members]
        )
        self.heads = self.members[np.unique(self.party, return_index=True)[1]]
        order, parts = np.argsort(self.party, kind="stable"), []
        for block in blocks(len(order), max(len(parties), problem.holdings.kinds)):
            effort.check()
            parts.append(self._of(order[block], self.heads))
        self.table: Matrix = np.concatenate(parts)
        if len(parties) < len(order):
            starts = np.searchsorted(self.party[order], np.arange(len(parties)))
            self.table = np.maximum.reduceat(self.table, starts)
        np.fill_diagonal(self.table, 0)

    def _key(self, agent: int) -> object:
        problem, holdings = self.problem, self.problem.holdings
        if self.given is not None:
            return agent
        if not problem.notion.forgives_a_copy and not problem.tolerance.number:
            return holdings.kind[agent]
        # With any leeway, equal bundles no longer force equal additions; only twins are alike.
        return holdings.kind[agent], problem.decimals[agent], *holdings.valuations[agent].items()

    def _of(self, places: Agents, others: Agents) -> Matrix:
        judges = self.members[places]
        found = gaps(self.problem, judges, others)
        if self.given is not None:
            worth = product(self.problem.values[judges], self.given.T)
            found = found + worth[:, others] - worth[np.arange(len(judges)), judges][:, None]
        needs: Matrix = -(-found // self.steps[places][:, None])
        return needs

    def witnesses(self, cycle: list[int]) -> list[int]:
        """For each party on the cycle, the place of the member who needs most of the next."""
        found = []
        for party, following in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            places = np.flatnonzero(self.party == party)
            neediest = self._of(places, self.heads[[following]]).argmax()
            found.append(int(places[neediest]))
        return found


def _indifferent_agent(problem: Problem, indifferent: Matrix) -> Certificate | None:
    for block in blocks(len(indifferent), len(problem.agents)):
        judges = indifferent[block]
        is_comparable = problem.shares[judges, None] == problem.shares
        found = np.where(is_comparable, gaps(problem, judges, EVERYONE), 0)
        for i in np.flatnonzero(found.max(axis=1) > 0).tolist():
            b = int(found[i].argmax())
            agents = [problem.agents[judges[i]], problem.agents[b]]
            return {"kind": "indifferent-agent", "agents": agents, "gap": int(found[i, b])}
    return None


def _gcd_range(problem: Problem, group: AgentClass, i: int, j: int) -> Certificate:
    """Lemma 2's condition, which fails for members i and j."""
    pair = [group.members[i], group.members[j]]
    between = gaps(problem, pair, pair)
    return {
        "kind": "gcd-range",
        "agents": [problem.agents[a] for a in pair],
        "gcd": group.steps[i],
        "low": int(between[0, 1]),
        "high": -int(between[1, 0]) * group.steps[i] // group.steps[j],
    }


def _negative_cycle(problem: Problem, needs: _Needs, cycle: list[int]) -> Certificate:
    return {
        "kind": "negative-cycle",
        "agents": [problem.agents[needs.group.members[i]] for i in needs.witnesses(cycle)],
        "weights": [-int(need) for need in needs.table[cycle, np.roll(cycle, -1)]],
    }
