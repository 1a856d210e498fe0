"""What an instance says about the variables of a proof: its rows, and the first upper bounds."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import compress

from envycheck._instance import Instance, worth
from envycheck._rules import Limit

# A row (x, c, d) says that the sum of c[i] * x[i] is at least d. No variable occurs twice in it,
# no coefficient is 0, and it never changes. x(a, r) has the number first[a] + offset[r].
Row = tuple[Sequence[int], Sequence[int], int]


class Rows:
    """Each method builds a row. Whether a step may cite it is decided in `_proof.py`."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.agents, self.goods = list(instance.values), list(instance.goods)
        self.first = {a: i * len(self.goods) for i, a in enumerate(self.agents)}
        self.offset = {r: i for i, r in enumerate(self.goods)}
        self.variables = range(len(self.agents) * len(self.goods))

    @cached_property
    def numbers(self) -> list[int]:
        """`variables` as objects that all wide rows can share."""
        return list(self.variables)

    def envy(self, a: str, b: str, cap: int | None, f: int) -> Row:
        instance, e = self.instance, self.instance.rules.entitlements
        v = instance.values[a]
        valued = instance.valued_goods(a)
        w = v if cap is None else {i: min(v.get(i, 0), cap) for i in (*valued, *instance.held[b])}
        c = {self.variable(a, r): e[b] * v[r] for r in valued}
        c |= {self.variable(b, r): -e[a] * w[r] for r in valued if w[r]}
        d = e[a] * (worth(w, instance.held[b]) - f) - e[b] * worth(v, instance.held[a])
        return tuple(c), tuple(c.values()), d - instance.tolerated(a, e[b])

    def supply(self, r: str, supply: int) -> Row:
        return self.copies_of(r), (-1,) * len(self.agents), -supply

    def hand_out(self, r: str, supply: int) -> Row:
        return self.copies_of(r), (1,) * len(self.agents), supply

    def budget(self, budget: int) -> Row:
        return self.variables, (-1,) * len(self.variables), -budget

    def spend(self, spend: int) -> Row:
        costs = self.instance.rules.costs
        priced = [r for r in self.goods if costs[r]]
        variables = tuple(self.variable(a, r) for a in self.agents for r in priced)
        return variables, tuple(-costs[r] for r in priced) * len(self.agents), -spend

    def limit(self, limit: Limit, a: str) -> Row:
        variables = tuple(self.variable(a, r) for r in self.offset.keys() & limit.items)
        room = limit.room(limit.copies(self.instance.held[a]))
        return variables, (-1,) * len(variables), -room

    def sum_of(self, terms: list[tuple[Row, int]]) -> Row:
        """The sum of the rows, each times its multiplier."""
        if len(terms) == 1 and terms[0][1] == 1 and 0 not in terms[0][0][1]:
            return terms[0][0]
        # A list is quicker than a dict, unless the rows touch few of the variables.
        dense = 4 * sum([len(row[0]) for row, _ in terms]) > len(self.variables)
        c: list[int] | dict[int, int] = [0] * len(self.variables) if dense else defaultdict(int)
        d = 0
        for (variables, coefficients, least), multiplier in terms:
            for x, n in zip(variables, coefficients, strict=True):
                c[x] += multiplier * n
            d += multiplier * least
        keys, totals = (self.numbers, c) if isinstance(c, list) else (c.keys(), c.values())
        return list(compress(keys, totals)), list(filter(None, totals)), d

    def first_upper_bounds(self) -> list[int | None]:
        instance, costs = self.instance, self.instance.rules.costs
        upper: list[int | None] = []
        for r, supply in instance.goods.items():
            spend = instance.spend
            affordable = spend // costs[r] if spend is not None and costs[r] else None
            bounds = (supply, instance.budget, affordable)
            upper.append(min((n for n in bounds if n is not None), default=None))
        upper *= len(self.agents)
        for limit in instance.rules.limits:
            goods = [(r, self.offset[r]) for r in self.offset.keys() & limit.items]
            for a in limit.agents:
                held, first = instance.held[a], self.first[a]
                shared_room = limit.room(0 if limit.each else limit.copies(held))
                for r, offset in goods:
                    room = limit.room(held[r]) if limit.each and r in held else shared_room
                    bound = upper[first + offset]
                    if bound is None or room < bound:
                        upper[first + offset] = room
        return upper

    def variable(self, a: str, r: str) -> int:
        return self.first[a] + self.offset[r]

    def copies_of(self, r: str) -> range:
        return self.variables[self.offset[r] :: len(self.goods)]

    def name(self, x: int) -> str:
        a, r = divmod(x, len(self.goods))
        return f"x({self.agents[a]!r}, {self.goods[r]!r})"
