"""Branch proofs: one method for each rule, and one pass over the steps."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from math import gcd
from operator import neg

from envycheck import _constraints as constraints
from envycheck._bundles import Group, Weights
from envycheck._document import array, mapping, named, record, string
from envycheck._errors import Broken
from envycheck._instance import Instance
from envycheck._meter import SHORT, Meter, length, longest, weight
from envycheck._numbers import integer, natural, written
from envycheck._rows import Row, Rows
from envycheck._rules import Limit

Step = dict[str, object]
_FORGIVING_KEYS = ("cap", "without", "relief", "without_own")
# Proofs cite the same envy rows in case after case, so the latest are kept. A row takes about as
# much memory as its goods and ten more.
_KEPT_GOODS, _GOODS_IN_AN_EMPTY_ROW = 50_000, 10


def check_proof(instance: Instance, node: object, version: int) -> None:
    """Return only if the steps, in that version of the format, prove that no extension is valid."""
    steps = array(node, "steps")
    proof, rules = _Proof(instance, steps), _RULES[version]
    for number, step in enumerate(steps):
        try:
            name = string(mapping(step, "step").get("rule"), "rule")
            if name not in rules:
                raise Broken(f"unknown rule {name!r}")
            rule, required, optional = rules[name]
            row = rule(proof, record(step, name, required, optional))
            if row is not None:
                proof.establish(number, row)
        except Broken as error:
            raise Broken(f"step {number}: {error}") from None
        if row is None:
            if number != len(steps) - 1:
                raise Broken(f"step {number + 1}: the proof is already complete")
            return
    raise Broken(f"the steps end before the proof is complete (open splits: {len(proof.splits)})")


class _Proof:
    def __init__(self, instance: Instance, steps: list[object]) -> None:
        self.instance, self.rules, self.rows = instance, instance.rules, Rows(instance)
        self.meter = Meter(len(self.rows.variables), steps)
        kept_rows = _KEPT_GOODS // (len(instance.goods) + _GOODS_IN_AN_EMPTY_ROW)
        self.envy_row = lru_cache(kept_rows)(self.rows.envy)
        self.live: dict[int, tuple[Row, int]] = {}  # with weights, by step number, oldest first
        self.lower: dict[int, int] = {}  # a missing one is 0
        self.upper = self.rows.first_upper_bounds()
        self.trail: list[tuple[int, int, int | None]] = []  # a variable and its earlier bounds
        # For each open split: its second case, and how many rows and trail entries came before it.
        self.splits: list[tuple[Row, int, int]] = []

    def envy(self, step: Step) -> Row:
        a, b = self.instance.two_agents(step["agents"])
        notion, e = self.rules.fairness, self.rules.entitlements
        keys = [key for key in _FORGIVING_KEYS if key in step]
        if notion == "none":
            raise Broken("envy does not matter in this instance, so it has no envy row")
        if len(keys) > 1:
            raise Broken(f"{keys[0]!r} and {keys[1]!r} exclude each other")
        if "relief" in step:
            relief = natural(step["relief"], "relief")
            return self.envy_row(a, b, relief, relief)
        if "cap" in step:
            relief = e[a] * natural(step["cap"], "cap")
            return self.envy_row(a, b, relief, relief)
        if "without" in step:
            return self.envy_row(a, b, None, e[a] * self.removed(step, "without", a, b))
        if "without_own" in step:
            return self.envy_row(a, b, None, -e[b] * self.removed(step, "without_own", a, a))
        if notion != "EF":
            raise Broken(f"under {notion}, an envy row needs a 'cap' or a 'without'")
        return self.envy_row(a, b, None, 0)

    def removed(self, step: Step, key: str, a: str, owner: str) -> int:
        """v(a, i), if the owner surely has the item i, and its removal must end a's envy."""
        i, notion = string(step[key], key), self.rules.fairness
        value = self.instance.values[a].get(i, 0)
        if notion not in ("EFX", "EFX0"):
            raise Broken(f"{key!r} needs EFX or EFX0, and the notion is {notion}")
        if owner == a and value >= 0:
            raise Broken(f"{a!r} does not value {i!r} below 0, so losing it is no relief")
        if owner != a and value < 0:
            raise Broken(f"{a!r} values {i!r} below 0, so {notion} does not take it off")
        if notion == "EFX" and value == 0:
            raise Broken(f"{a!r} values {i!r} at 0, so EFX does not take it off")
        given = i in self.instance.goods and self.lower.get(self.rows.variable(owner, i), 0) >= 1
        if not given and i not in self.instance.held[owner]:
            raise Broken(f"{owner!r} does not hold {i!r}, and need not be given it in this case")
        return value

    def supply(self, step: Step) -> Row:
        r = string(step["good"], "good")
        supply = self.instance.goods.get(r)
        if supply is None:
            raise Broken(f"{r!r} is not a good of finite supply")
        return self.rows.of(constraints.supply(self.instance, r, supply))

    def hand_out(self, step: Step) -> Row:
        r = string(step["good"], "good")
        if r not in self.rules.hand_out or r not in self.instance.goods:
            raise Broken(f"{r!r} is not a good that must be handed out")
        return self.rows.of(constraints.hand_out(self.instance, r))

    def funds(self, step: Step) -> Row:
        r = named(step["good"], "good", self.rules.payments_into, "funded")
        return self.rows.of(constraints.funds(self.instance, r))

    def needs(self, step: Step) -> Row:
        a = named(step["agent"], "agent", self.rules.needs, "an agent in 'needs'")
        return self.rows.of(constraints.needs(self.instance, a))

    def limit(self, step: Step) -> Row:
        k = natural(step["limit"], "limit")
        if k >= len(self.rules.limits):
            raise Broken(f"the instance has no limits[{written(k)}]")
        limit, where = self.rules.limits[k], f"limits[{k}]"
        group, items = _group(self.instance, limit, where, step), _set(limit, where, step)
        return self.rows.of(constraints.limit(self.instance, limit, group, items))

    # The next three rows span all variables, so each is built once and shared.

    @cached_property
    def budget(self) -> Row:
        if self.instance.budget is None:
            raise Broken("there is no budget; an answer made with --budget is checked with it too")
        return self.rows.of(constraints.budget(self.instance, self.instance.budget))

    @cached_property
    def spend(self) -> Row:
        if self.instance.spend is None:
            raise Broken("there is no limit on what may be spent")
        return self.rows.of(constraints.spend(self.instance, self.instance.spend))

    @cached_property
    def total_value(self) -> Row:
        if self.instance.total_value is None:
            raise Broken("there is no total value to reach")
        return self.rows.of(constraints.total_value(self.instance, self.instance.total_value))

    def derive(self, step: Step) -> Row:
        terms = self.cited(step["rows"])
        if "lower" in step:
            x, m = self.table(step, "lower", natural)
            terms.append(((x, m, self.meter.dot(m, self.bounds(x, [-1] * len(x)))), 1))
        if "upper" in step:
            x, m = self.table(step, "upper", natural)
            terms.append(((x, m, self.meter.dot(m, self.bounds(x, [1] * len(x)))), -1))
        variables, c, d = self.rows.sum_of(terms)
        self.meter.charge(weight(c, d) * longest(c))
        q = gcd(*c)
        if q <= 1:
            return variables, c, d
        return variables, [n // q for n in c], -(-d // q)  # the ceiling of d / q

    def split(self, step: Step) -> Row:
        variables, c = self.table(step, "form", integer)
        if 0 in c:
            variables, c = list(compress(variables, c)), list(filter(None, c))
        k = integer(step["at"], "at")
        self.splits.append(((variables, c, k + 1), len(self.live), len(self.trail)))
        return variables, list(map(neg, c)), -k

    def close(self, step: Step) -> Row | None:
        """The second case of the latest split, or None if the proof is complete."""
        variables, c, d = self.rows.sum_of(self.cited(step["rows"]))
        largest = self.meter.dot(c, self.bounds(variables, c))
        if largest >= d:
            reach = f"must reach {written(d)}, and the bounds allow {written(largest)}"
            raise Broken(f"no contradiction: the sum of the rows {reach}")
        if not self.splits:
            return None
        second_case, rows_before, trail_before = self.splits.pop()
        while len(self.live) > rows_before:
            _, (_, freed) = self.live.popitem()
            self.meter.live_weight -= freed
        while len(self.trail) > trail_before:
            x, self.lower[x], self.upper[x] = self.trail.pop()
        return second_case

    def establish(self, number: int, row: Row) -> None:
        variables, c, d = row
        self.live[number] = row, self.meter.admit_row(c, d)
        if len(variables) == 1:
            x = variables[0]
            lower, upper = self.lower.get(x, 0), self.upper[x]
            self.trail.append((x, lower, upper))
            if c[0] == 1:
                self.lower[x] = max(lower, d)
            elif c[0] == -1:
                self.upper[x] = -d if upper is None else min(upper, -d)

    def cited(self, node: object) -> list[tuple[Row, int]]:
        """Each cited row with its multiplier."""
        cited, total_weight, work, greatest = [], 0, 0, 0
        for pair in array(node, "rows"):
            if not isinstance(pair, list) or len(pair) != 2:
                raise Broken("rows: expected pairs [number, multiplier]")
            number, multiplier = pair
            if type(number) is not int or type(multiplier) is not int or multiplier < 0:
                number = integer(number, "row number")
                multiplier = natural(multiplier, "multiplier")
            if number not in self.live:
                raise Broken(f"row {written(number)} is not live")
            row, heavy = self.live[number]
            cited.append((row, multiplier))
            total_weight += heavy
            work += heavy if multiplier < SHORT else heavy * length(multiplier)
            if multiplier > greatest:
                greatest = multiplier
        self.meter.admit_sum(total_weight, length(greatest))
        self.meter.charge(work)
        return cited

    def table(
        self, step: Step, key: str, number: Callable[[object, str], int]
    ) -> tuple[list[int], list[int]]:
        """The variables of a table, and their numbers."""
        variables, numbers = [], []
        for a, r, n in self.instance.table(step[key], key, self.instance.goods, number):
            variables.append(self.rows.variable(a, r))
            numbers.append(n)
        return variables, numbers

    def bounds(self, variables: Sequence[int], signs: Sequence[int]) -> list[int]:
        """For each variable, its upper bound if the sign is positive, and else its lower bound."""
        lower, upper = self.lower.get, self.upper
        bounds = [upper[x] if n > 0 else lower(x, 0) for x, n in zip(variables, signs, strict=True)]
        if None in bounds:
            raise Broken(f"{self.rows.name(variables[bounds.index(None)])} has no upper bound")
        return bounds  # type: ignore[return-value]


def _group(instance: Instance, limit: Limit, where: str, step: Step) -> Group:
    if limit.together:
        if "agent" in step:
            raise Broken(f"{where} binds its agents together, so the step takes no 'agent'")
        return limit.agents
    if "agent" not in step:
        raise Broken(f"{where} binds each agent alone, so the step needs an 'agent'")
    a = instance.agent(step["agent"], "agent")
    if a not in limit.agents:
        raise Broken(f"{where} does not bind {a!r}")
    return Group([a])


def _set(limit: Limit, where: str, step: Step) -> Weights:
    if not limit.each:
        if "item" in step:
            raise Broken(f"{where} is an {limit.kind!r} limit, so the step takes no 'item'")
        return limit.items
    if "item" not in step:
        raise Broken(f"{where} is an {limit.kind!r} limit, so the step needs an 'item'")
    return {named(step["item"], "item", limit.items, f"among the items of {where}"): 1}


# For each rule: its method, its required keys and its optional keys.
_Rule = tuple[Callable[[_Proof, Step], Row | None], tuple[str, ...], tuple[str, ...]]
_FORMAT_1: dict[str, _Rule] = {
    "envy": (_Proof.envy, ("rule", "agents"), ()),
    "supply": (_Proof.supply, ("rule", "good"), ()),
    "budget": (lambda proof, _: proof.budget, ("rule",), ()),
    "derive": (_Proof.derive, ("rule", "rows"), ("lower", "upper")),
    "split": (_Proof.split, ("rule", "form", "at"), ()),
    "close": (_Proof.close, ("rule", "rows"), ()),
}
_FORMAT_2: dict[str, _Rule] = {
    "envy": (_Proof.envy, ("rule", "agents"), ("cap", "without")),
    "limit": (_Proof.limit, ("rule", "limit", "agent"), ()),
    "hand-out": (_Proof.hand_out, ("rule", "good"), ()),
    "spend": (lambda proof, _: proof.spend, ("rule",), ()),
}
_FORMAT_3: dict[str, _Rule] = {
    "envy": (_Proof.envy, ("rule", "agents"), _FORGIVING_KEYS),
    "limit": (_Proof.limit, ("rule", "limit"), ("agent", "item")),
    "funds": (_Proof.funds, ("rule", "good"), ()),
    "needs": (_Proof.needs, ("rule", "agent"), ()),
    "total-value": (lambda proof, _: proof.total_value, ("rule",), ()),
}
_RULES = {1: _FORMAT_1, 2: _FORMAT_1 | _FORMAT_2, 3: _FORMAT_1 | _FORMAT_2 | _FORMAT_3}
