"""What an instance says about the variables of a proof: its rows, and the first upper bounds."""

from array import array
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import compress

from envycheck._bundles import worth
from envycheck._constraints import Constraint
from envycheck._instance import Instance
from envycheck._rules import Limit

# A row (x, c, d) says that the sum of c[i] * x[i] is at least d. No variable occurs twice in it,
# no coefficient is 0, and it never changes. x(a, r) has the number first[a] + offset[r].
Row = tuple[Sequence[int], Sequence[int], int]
_DENSE_FROM_ONE_IN = 4


class Rows:
    """Whether a step may cite one of these rows is decided in `_proof.py`."""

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

    def envy(self, a: str, b: str, ceiling: int | None, f: int) -> Row:
        """The envy row with w(m) = min(m, ceiling), or with w(m) = m if there is no ceiling."""
        instance, e = self.instance, self.instance.rules.entitlements
        v, valued = instance.values[a], instance.valued_goods(a)
        c: dict[int, int] = {}
        d = -f - instance.tolerated(a, e[b])
        for owner, factor in ((a, -e[b]), (b, e[a])):  # mine(i), and theirs(i)
            w = {i: factor * v.get(i, 0) for i in (*valued, *instance.held[owner])}
            if ceiling is not None:
                w = {i: min(m, ceiling) for i, m in w.items()}
            c |= {self.variable(owner, r): -w[r] for r in valued if w[r]}
            d += worth(w, instance.held[owner])
        return tuple(c), tuple(c.values()), d

    def of(self, constraint: Constraint) -> Row:
        sign = 1 if constraint.is_minimum else -1
        variables = array("q")  # a fifth of the memory of a list
        c: list[int] = []
        for group, weights in constraint.terms:
            counted = (r for r in weights.keys() & self.offset.keys() if weights[r])
            offsets = sorted(map(self.offset.__getitem__, counted))
            firsts = sorted(map(self.first.__getitem__, group))
            variables.extend(first + offset for first in firsts for offset in offsets)
            c += [sign * weights[self.goods[offset]] for offset in offsets] * len(group)
        return variables, c, sign * constraint.bound

    def sum_of(self, terms: list[tuple[Row, int]]) -> Row:
        """The sum of the rows, each times its multiplier."""
        if len(terms) == 1 and terms[0][1] == 1 and 0 not in terms[0][0][1]:
            return terms[0][0]
        # A list is quicker than a dict, unless the rows touch few of the variables.
        dense = _DENSE_FROM_ONE_IN * sum([len(row[0]) for row, _ in terms]) > len(self.variables)
        c: list[int] | dict[int, int] = [0] * len(self.variables) if dense else defaultdict(int)
        d = 0
        for (variables, coefficients, least), multiplier in terms:
            for x, n in zip(variables, coefficients, strict=True):
                c[x] += multiplier * n
            d += multiplier * least
        keys, totals = (self.numbers, c) if isinstance(c, list) else (c.keys(), c.values())
        return list(compress(keys, totals)), list(filter(None, totals)), d

    def first_upper_bounds(self) -> list[int | None]:
        upper = [self._most_of(r) for r in self.goods] * len(self.agents)
        for limit in self.instance.rules.limits:
            if not limit.is_minimum:
                self._tighten(upper, limit)
        return upper

    def _most_of(self, r: str) -> int | None:
        """The most that anybody can be given, the limits aside."""
        instance, rules = self.instance, self.instance.rules
        bounds = []
        if (supply := instance.goods[r]) is not None:
            payable = sum(instance.pool[p] or 0 for p in rules.payments_into.get(r, []))
            bounds.append(supply + payable)
        if instance.budget is not None:
            bounds.append(instance.budget)
        if instance.spend is not None and rules.costs[r]:
            bounds.append(instance.spend // rules.costs[r])
        return min(bounds, default=None)

    def _tighten(self, upper: list[int | None], limit: Limit) -> None:
        goods = [(r, self.offset[r]) for r in self.offset.keys() & limit.items.keys()]
        for group in limit.groups():
            held = self.instance.held_by[group]
            usual_room = limit.left(had=0 if limit.each else worth(limit.items, held))
            for first in map(self.first.__getitem__, group):
                for r, offset in goods:
                    room = limit.left(held[r]) if limit.each and r in held else usual_room
                    bound = upper[first + offset]
                    if bound is None or room < bound:
                        upper[first + offset] = room

    def variable(self, a: str, r: str) -> int:
        return self.first[a] + self.offset[r]

    def name(self, x: int) -> str:
        a, r = divmod(x, len(self.goods))
        return f"x({self.agents[a]!r}, {self.goods[r]!r})"
