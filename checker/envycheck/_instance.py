"""The instance: its reader, its names, and the notation that docs/formats.md builds on it."""

import re
from collections.abc import Callable, Container

from envycheck._document import array, check_format, mapping, parse, record, string
from envycheck._errors import BadInput, Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, decimal, natural, written

MAX_AGENTS = 20_000
MAX_AGENTS_TIMES_POOL = 20_000_000
_SURROGATE = re.compile(r"[\ud800-\udfff]")  # `json` has already joined the paired ones


class Instance:
    """A valid instance. Every dict is in the order of the file."""

    def __init__(self, document: object) -> None:
        required, optional = ("valuations", "allocation", "pool"), ("format", "budget")
        top = record(document, "top level", required, optional)
        check_format(top, "envyref-instance/1")
        valuations, pool = mapping(top["valuations"], "valuations"), mapping(top["pool"], "pool")
        if not 1 <= len(valuations) <= MAX_AGENTS:
            raise Broken(f"valuations: there must be 1 to {MAX_AGENTS:,} agents")
        if len(valuations) * len(pool) > MAX_AGENTS_TIMES_POOL:
            raise Broken(f"pool: agents times entries may be at most {MAX_AGENTS_TIMES_POOL:,}")

        self.values: dict[str, dict[str, int]] = {}  # v(a, i): the file's value times 10^places[a]
        self.places: dict[str, int] = {}
        for agent, valuation in valuations.items():
            self.values[agent], self.places[agent] = _scaled(valuation, f"valuations[{agent!r}]")
        items: set[str] = set().union(*self.values.values())
        if unpaired := sorted(filter(_SURROGATE.search, [*valuations, *items])):
            raise Broken(f"valuations: the name {unpaired[0]!r} holds an unpaired surrogate")

        self.bundles: dict[str, list[str]] = {agent: [] for agent in valuations}
        for agent, bundle in mapping(top["allocation"], "allocation").items():
            where = f"allocation[{self.agent(agent, 'allocation')!r}]"
            self.bundles[agent] = [_item(item, where, items) for item in array(bundle, where)]

        # A supply or a budget of None is unlimited.
        self.pool = {_item(item, "pool", items): _supply(pool[item], item) for item in pool}
        self.goods = {item: supply for item, supply in self.pool.items() if supply != 0}
        self.budget: int | None = None
        if "budget" in top:
            self.budget = natural(top["budget"], "budget", LONGEST_IN_INSTANCE)

    def agent(self, node: object, where: str) -> str:
        name = string(node, where)
        if name not in self.values:
            raise Broken(f"{where}: {name!r} is not an agent")
        return name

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
        value = self.values[a].get
        own, other = self.bundles[a], self.bundles[b]
        return sum(value(item, 0) for item in other) - sum(value(item, 0) for item in own)

    def valued_goods(self, a: str) -> dict[str, int]:
        """v(a, r) for the goods r where it is not 0."""
        values = self.values[a]
        shorter = values if len(values) < len(self.goods) else self.goods
        return {r: values[r] for r in shorter if r in self.goods and values.get(r)}

    def in_own_units(self, a: str, amount: int) -> str:
        return written(amount, self.places[a])


def read_instance(data: bytes) -> Instance:
    try:
        return Instance(parse(data, "instance"))
    except Broken as error:
        raise BadInput(f"instance: {error}") from None


def _scaled(node: object, where: str) -> tuple[dict[str, int], int]:
    """One agent's values times 10^p, and p, the least that makes them all integers."""
    valuation = mapping(node, where)
    values: dict[str, int] = valuation  # type: ignore[assignment]
    places = 0
    if set(map(type, valuation.values())) != {int}:  # plain integers are ready as they are
        exact = {
            item: decimal(value, f"{where}[{item!r}]", LONGEST_IN_INSTANCE)
            for item, value in valuation.items()
        }
        places = max((p for _, p in exact.values()), default=0)
        values = {item: n * 10 ** (places - p) for item, (n, p) in exact.items()}
    if min(values.values(), default=0) < 0:
        item = min(values, key=values.__getitem__)
        raise Broken(f"{where}[{item!r}]: {written(values[item], places)} is negative")
    return values, places


def _item(node: object, where: str, items: set[str]) -> str:
    name = string(node, where)
    if name not in items:
        raise Broken(f"{where}: no valuation mentions {name!r}")
    return name


def _supply(node: object, item: str) -> int | None:
    if node == "unlimited":
        return None
    return natural(node, f"pool[{item!r}] (a count or 'unlimited')", LONGEST_IN_INSTANCE)
