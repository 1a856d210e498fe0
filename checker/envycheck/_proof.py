"""Branch proofs: one method for each rule, and one pass over the steps."""

from collections.abc import Callable
from math import gcd

from envycheck._document import array, mapping, record, string
from envycheck._errors import Broken
from envycheck._instance import Instance
from envycheck._numbers import integer, natural, written

# A row (c, d) says that the sum of c[x] * x is at least d. It stores no coefficient 0, and is never
# changed once established. The variable x(a, r) has the number first[a] + offset[r].
Row = tuple[dict[int, int], int]
Step = dict[str, object]


def check_proof(instance: Instance, budget: int | None, node: object) -> None:
    """Return only if the steps prove that no valid extension exists within `budget`."""
    steps = array(node, "steps")
    proof = _Proof(instance, budget)
    for number, step in enumerate(steps):
        try:
            name = string(mapping(step, "step").get("rule"), "rule")
            if name not in _RULES:
                raise Broken(f"unknown rule {name!r}")
            rule, required, optional = _RULES[name]
            row = rule(proof, record(step, name, required, optional))
        except Broken as error:
            raise Broken(f"step {number}: {error}") from None
        if row is None:
            if number != len(steps) - 1:
                raise Broken(f"step {number + 1}: the proof is already complete")
            return
        proof.establish(number, row)
    raise Broken(f"the steps end before the proof is complete (open splits: {len(proof.splits)})")


class _Proof:
    def __init__(self, instance: Instance, budget: int | None) -> None:
        self.instance, self.limit = instance, budget
        self.agents, self.goods = list(instance.values), list(instance.goods)
        self.first = {a: i * len(self.goods) for i, a in enumerate(self.agents)}
        self.offset = {r: i for i, r in enumerate(self.goods)}
        self.first_upper = [
            min((n for n in (supply, budget) if n is not None), default=None)
            for supply in instance.goods.values()
        ]
        self.given: dict[tuple[str, ...], Row] = {}  # the instance's rows, each built once
        self.live: dict[int, Row] = {}  # by step number, oldest first
        self.bounds: dict[int, tuple[int, int | None]] = {}  # only those that have been touched
        self.trail: list[tuple[int, tuple[int, int | None]]] = []  # the bounds that were replaced
        # For each open split: its second case, and how many rows and trail entries came before it.
        self.splits: list[tuple[Row, int, int]] = []

    def envy(self, step: Step) -> Row:
        a, b = self.instance.two_agents(step["agents"])
        if ("envy", a, b) not in self.given:
            c = {}
            for r, value in self.instance.valued_goods(a).items():
                c[self.variable(a, r)], c[self.variable(b, r)] = value, -value
            self.given["envy", a, b] = c, self.instance.gap(a, b)
        return self.given["envy", a, b]

    def supply(self, step: Step) -> Row:
        r = string(step["good"], "good")
        supply = self.instance.goods.get(r)
        if supply is None:
            raise Broken(f"{r!r} is not a good of finite supply")
        if ("supply", r) not in self.given:
            self.given["supply", r] = {self.variable(a, r): -1 for a in self.agents}, -supply
        return self.given["supply", r]

    def budget(self, step: Step) -> Row:
        if self.limit is None:
            raise Broken("there is no budget; an answer made with --budget is checked with it too")
        if ("budget",) not in self.given:
            variables = range(len(self.agents) * len(self.goods))
            self.given["budget",] = dict.fromkeys(variables, -1), -self.limit
        return self.given["budget",]

    def derive(self, step: Step) -> Row:
        c, d = self.sum_of(step["rows"])
        for x, multiplier in self.table(step, "lower", natural).items():
            c[x] = c.get(x, 0) + multiplier
            d += multiplier * self.lower(x)
        for x, multiplier in self.table(step, "upper", natural).items():
            c[x] = c.get(x, 0) - multiplier
            d -= multiplier * self.upper(x)
        q = gcd(*c.values()) or 1
        return {x: n // q for x, n in c.items() if n}, -(-d // q)  # the ceiling of d / q

    def split(self, step: Step) -> Row:
        form = {x: n for x, n in self.table(step, "form", integer).items() if n}
        k = integer(step["at"], "at")
        self.splits.append(((form, k + 1), len(self.live), len(self.trail)))
        return {x: -n for x, n in form.items()}, -k

    def close(self, step: Step) -> Row | None:
        """The second case of the latest split, or None if the proof is complete."""
        c, d = self.sum_of(step["rows"])
        largest = sum(n * (self.upper(x) if n > 0 else self.lower(x)) for x, n in c.items() if n)
        if largest >= d:
            reach = f"must reach {written(d)}, and the bounds allow {written(largest)}"
            raise Broken(f"no contradiction: the sum of the rows {reach}")
        if not self.splits:
            return None
        second_case, rows_before, trail_before = self.splits.pop()
        while len(self.live) > rows_before:
            self.live.popitem()
        while len(self.trail) > trail_before:
            x, earlier = self.trail.pop()
            self.bounds[x] = earlier
        return second_case

    def establish(self, number: int, row: Row) -> None:
        self.live[number] = row
        c, d = row
        if len(c) == 1:
            [(x, n)] = c.items()
            lower, upper = self.bounds_of(x)
            self.trail.append((x, (lower, upper)))
            if n == 1:
                self.bounds[x] = max(lower, d), upper
            elif n == -1:
                self.bounds[x] = lower, -d if upper is None else min(upper, -d)

    def sum_of(self, node: object) -> Row:
        """A fresh row, in which coefficients may have cancelled to 0."""
        c: dict[int, int] = {}
        d = 0
        for pair in array(node, "rows"):
            if not isinstance(pair, list) or len(pair) != 2:
                raise Broken("rows: expected pairs [number, multiplier]")
            number, multiplier = integer(pair[0], "row number"), natural(pair[1], "multiplier")
            if number not in self.live:
                raise Broken(f"row {written(number)} is not live")
            coefficients, least = self.live[number]
            for x, n in coefficients.items():
                c[x] = c.get(x, 0) + multiplier * n
            d += multiplier * least
        return c, d

    def table(self, step: Step, key: str, number: Callable[[object, str], int]) -> dict[int, int]:
        if key not in step:
            return {}
        entries = self.instance.table(step[key], key, self.offset, number)
        return {self.variable(a, r): n for a, r, n in entries}

    def variable(self, a: str, r: str) -> int:
        return self.first[a] + self.offset[r]

    def bounds_of(self, x: int) -> tuple[int, int | None]:
        return self.bounds.get(x) or (0, self.first_upper[x % len(self.goods)])

    def lower(self, x: int) -> int:
        return self.bounds_of(x)[0]

    def upper(self, x: int) -> int:
        upper = self.bounds_of(x)[1]
        if upper is None:
            a, r = divmod(x, len(self.goods))
            raise Broken(f"x({self.agents[a]!r}, {self.goods[r]!r}) has no upper bound")
        return upper


# For each rule: its method, its required keys and its optional keys.
_RULES: dict[str, tuple[Callable[[_Proof, Step], Row | None], tuple[str, ...], tuple[str, ...]]] = {
    "envy": (_Proof.envy, ("rule", "agents"), ()),
    "supply": (_Proof.supply, ("rule", "good"), ()),
    "budget": (_Proof.budget, ("rule",), ()),
    "derive": (_Proof.derive, ("rule", "rows"), ("lower", "upper")),
    "split": (_Proof.split, ("rule", "form", "at"), ()),
    "close": (_Proof.close, ("rule", "rows"), ()),
}
