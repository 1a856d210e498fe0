"""The instance: its reader, its names, and the notation that docs/formats.md builds on it."""

import re
from collections import Counter
from collections.abc import Callable, Container
from copy import copy

from envycheck._bundles import Bundles, Group, worth
from envycheck._document import array, mapping, named, parse, record, string, version_of
from envycheck._errors import BadInput, Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, Exact, floor, natural
from envycheck._rules import KEYS, Rules, needs_format
from envycheck._scaling import negative_among, scaled

MAX_AGENTS = 20_000
MAX_AGENTS_TIMES_POOL = 20_000_000
_SURROGATE = re.compile(r"[\ud800-\udfff]")  # `json` has already joined the paired ones


class Instance:
    """A valid instance. Every dict is in the order of the file."""

    def __init__(self, document: object) -> None:
        required, optional = ("valuations", "allocation", "pool"), ("format", "budget", *KEYS)
        top = record(document, "top level", required, optional)
        version = version_of(top, "instance")
        valuations, pool = mapping(top["valuations"], "valuations"), mapping(top["pool"], "pool")
        if not 1 <= len(valuations) <= MAX_AGENTS:
            raise Broken(f"valuations: there must be 1 to {MAX_AGENTS:,} agents")
        if len(valuations) * len(pool) > MAX_AGENTS_TIMES_POOL:
            raise Broken(f"pool: agents times entries may be at most {MAX_AGENTS_TIMES_POOL:,}")

        self.values: dict[str, dict[str, int]] = {}  # v(a, i): the file's value times 10^places[a]
        self.places: dict[str, int] = {}
        for agent, valuation in valuations.items():
            where = f"valuations[{agent!r}]"
            values, places = scaled(mapping(valuation, where), where)
            if version < 3 and (negative := negative_among(values, places, where)):
                raise Broken(f"{negative}, which {needs_format(3)}")
            self.values[agent], self.places[agent] = values, places
        self.envy_places = max(self.places.values())  # D
        self.everybody = Group(valuations)
        items: set[str] = set().union(*self.values.values())
        self.items = dict.fromkeys(sorted(items), 1)  # as weights, which count copies
        if unpaired := sorted(filter(_SURROGATE.search, [*valuations, *items])):
            raise Broken(f"valuations: the name {unpaired[0]!r} holds an unpaired surrogate")

        self.held = {agent: Counter[str]() for agent in valuations}
        for agent, bundle in mapping(top["allocation"], "allocation").items():
            where = f"allocation[{self.agent(agent, 'allocation')!r}]"
            self.held[agent].update(_item(item, where, items) for item in array(bundle, where))
        self.held_by = Bundles(self.held)

        # A supply or a budget of None is unlimited.
        self.pool = {_item(item, "pool", items): _supply(pool[item], item) for item in pool}
        self.budget: int | None = None
        if "budget" in top:
            self.budget = natural(top["budget"], "budget", LONGEST_IN_INSTANCE)

        self.rules = rules = Rules(top, version, self.everybody, self.items, self.pool)
        self.goods = {r: n for r, n in self.pool.items() if n != 0 or r in rules.payments_into}
        self.tolerance, self.total_value = rules.tolerance, rules.total_value
        self.spend = None if rules.spend is None else floor(rules.spend, rules.cost_places)  # S

    def replacing(self, key: str, value: int | Exact) -> "Instance":
        """The same instance with another `budget`, `spend`, `tolerance` or `total_value`."""
        changed = copy(self)
        setattr(changed, key, value)
        return changed

    def agent(self, node: object, where: str) -> str:
        return named(node, where, self.values, "an agent")

    def distinct_agents(self, node: object) -> list[str]:
        agents = [self.agent(name, "agents") for name in array(node, "agents")]
        if len(set(agents)) != len(agents):
            raise Broken("agents: an agent is listed twice")
        return agents

    def two_agents(self, node: object) -> list[str]:
        agents = self.distinct_agents(node)
        if len(agents) != 2:
            raise Broken("agents: expected exactly two")
        return agents

    def table(
        self, node: object, where: str, goods: Container[str], number: Callable[[object, str], int]
    ) -> list[tuple[str, str, int]]:
        """The entries (agent, good, number) of a table, zeros included."""
        entries = []
        for a, row in mapping(node, where).items():
            place = f"{where}[{self.agent(a, where)!r}]"
            for r, entry in mapping(row, place).items():
                if r not in goods:
                    raise Broken(f"{place}: {r!r} is not a good in the pool")
                entries.append((a, r, number(entry, f"{place}[{r!r}]")))
        return entries

    def gap(self, a: str, b: str) -> int:
        """The gap of the short certificates, less what is tolerated and what is forgiven."""
        envy = worth(self.values[a], self.held[b]) - worth(self.values[a], self.held[a])
        return envy - self.tolerated(a, 1) - self.forgiven(a, b)

    def tolerated(self, a: str, times: int) -> int:
        """floor(times * tolerance * 10^d(a)), which is allowance(a, b) for times = e(b)."""
        n, places = self.tolerance
        return floor((times * n, places), self.places[a])

    def forgiven(self, a: str, b: str) -> int:
        if self.rules.fairness == "EF":
            return 0
        values, goods = self.values[a], self.valued_goods(a).values()
        theirs = (values.get(item, 0) for item in self.held[b])
        mine = (-values.get(item, 0) for item in self.held[a])
        return max([0, *theirs, *mine, *map(abs, goods)])

    def valued_goods(self, a: str) -> dict[str, int]:
        """v(a, r) for the goods r where it is not 0."""
        values = self.values[a]
        shorter = values if len(values) < len(self.goods) else self.goods
        return {r: values[r] for r in shorter if r in self.goods and values.get(r)}


def read_instance(data: bytes) -> Instance:
    try:
        return Instance(parse(data, "instance"))
    except Broken as error:
        raise BadInput(f"instance: {error}") from None


def _item(node: object, where: str, items: set[str]) -> str:
    name = string(node, where)
    if name not in items:
        raise Broken(f"{where}: no valuation mentions {name!r}")
    return name


def _supply(node: object, item: str) -> int | None:
    if node == "unlimited":
        return None
    return natural(node, f"pool[{item!r}] (a count or 'unlimited')", LONGEST_IN_INSTANCE)
