"""The cases for an allocator: near misses, a fixed stock of drawn ones, and fresh ones."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from envyref.audit._cases import Unsolved, free_name
from envyref.audit._fuzz import MOST_FUZZ
from envyref.audit.claims._assumptions import Assumptions
from envyref.audit.claims._claims import can_be_given_out
from envyref.audit.claims._draws import drawn_instance, plain_instance
from envyref.audit.claims._near_misses import NEAR_MISSES
from envyref.audit.claims._tastes import TASTES
from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.corpus._plan import as_file
from envyref.corpus._scope import Scope, WantedRules
from envyref.formats._instance_json import parse_instance
from envyref.generate._dice import Dice
from envyref.properties._names import Wanted

RULES = ("copies", "limits", "entitlements", "negative")
# The rule under which a kind of property is not defined.
_UNDEFINED_UNDER = {"MMS": "entitlements", "FEF1": "negative"}

# Agents and goods. None of the usual sizes has more than 20,000 allocations.
_USUAL = ((2, 3), (2, 6), (2, 11), (3, 2), (3, 4), (3, 6), (3, 8), (4, 7), (5, 6), (6, 4))
_LARGER = ((2, 16), (3, 12), (4, 10), (4, 14), (5, 12), (6, 18), (8, 10), (12, 8))
# For one taste and size, and for one fresh case: a user's own assumption may seldom hold.
_DRAWS, _TASTES_AND_SIZES = 10, 200
_SECONDS = 10.0


def rules_for(
    rules: WantedRules, claims: Sequence[Wanted], assumed: Assumptions
) -> tuple[str, ...]:
    """`all` leaves out a rule under which one of the claims is not defined."""
    undefined = {_UNDEFINED_UNDER[c.kind]: c.name for c in claims if c.kind in _UNDEFINED_UNDER}
    if "chores" in assumed and "negative" in undefined:
        raise InputError(f"assume: {undefined['negative']} is not defined with chores")
    if rules is None or isinstance(rules, bool):
        rules = "all" if rules else "none"
    if not isinstance(rules, Iterable):
        raise InputError('rules: must be "all", or the names of rules')
    wanted = set()
    for text in map(str, rules.split(",") if isinstance(rules, str) else rules):
        name = text.strip().casefold().replace("_", "-").removesuffix("-values")
        if name in undefined:
            raise InputError(f"rules: {undefined[name]} is not defined with {quoted(text)}")
        if name not in (*RULES, "all", "none"):
            choices = ", ".join(["all", "none", *RULES])
            raise InputError(f"rules: {quoted(text)} is unknown with claims; choose from {choices}")
        wanted |= set(RULES) - undefined.keys() if name == "all" else {name}
    return tuple(rule for rule in RULES if rule in wanted)


@dataclass(frozen=True)
class AllocatorCases:
    rules: tuple[str, ...]
    assumed: Assumptions
    scope: Scope

    def stock(self, with_larger: bool) -> list[Unsolved]:
        """Each near miss that fits, each taste at each size, and most of those again with rules."""
        cases = []
        for name, (aim, table) in NEAR_MISSES.items():
            instance = plain_instance(table)
            if self.scope.admits((), len(table), len(table[0])) and self.assumed.hold_in(instance):
                cases.append(Unsolved(name, "finite", as_file(instance), _SECONDS, aim))
        sizes = (*_USUAL, *_LARGER) if with_larger else _USUAL
        for taste in TASTES:
            for place, size in enumerate(sizes, start=1):
                name, stream = f"{taste}-{place}", "{}-{}x{}".format(taste, *size)
                cases += self._drawn(name, Dice(stream, 0), taste, size, ())
                dice = Dice(f"{stream}-rules", 0)
                if self.rules and not dice.one_in(3):
                    cases += self._drawn(f"{name}-rules", dice, taste, size, self._some_rules(dice))
        distinct: dict[bytes, Unsolved] = {}
        for case in cases:
            distinct.setdefault(case.instance, case)
        return list(distinct.values())

    def fresh(self, count: int, seed: int, taken: set[str]) -> Iterator[Unsolved]:
        for own_seed in range(seed * MOST_FUZZ, seed * MOST_FUZZ + count):
            dice, name = Dice("allocator", own_seed), free_name(f"fuzz-s{own_seed}", taken)
            yield self._fresh(name, dice)

    def _fresh(self, name: str, dice: Dice) -> Unsolved:
        for _ in range(_TASTES_AND_SIZES):
            agents, most_goods = dice.choice(_USUAL)
            size = agents, max(most_goods - dice.between(0, 2), 1)
            rules = () if dice.one_in(4) else self._some_rules(dice)
            for case in self._drawn(name, dice, dice.choice(list(TASTES)), size, rules):
                return case
        raise InputError("assume: no fresh case was found that meets all the assumptions")

    def _some_rules(self, dice: Dice) -> list[str]:
        return dice.sample(self.rules, dice.choice((1, 1, 2, 3)))

    def _drawn(
        self, name: str, dice: Dice, taste: str, size: tuple[int, int], rules: Collection[str]
    ) -> list[Unsolved]:
        """One case, or none if a few attempts do not meet the assumptions."""
        agents, goods = self._fitted(*size)
        values, aim = TASTES[taste]
        for _ in range(_DRAWS):
            instance = drawn_instance(dice, values(dice, agents, goods), rules, self.assumed)
            data = as_file(instance)
            if not self.scope.admits((), agents, goods) or not self.assumed.hold_in(instance):
                continue
            if can_be_given_out(parse_instance(data)):
                return [Unsolved(name, "finite", data, _SECONDS, aim)]
        return []

    def _fitted(self, agents: int, goods: int) -> tuple[int, int]:
        agents = min(agents, self.scope.max_agents or agents)
        if "two-agents" in self.assumed:
            agents = 2
        if "three-agents" in self.assumed:
            agents = 3
        if "enough-goods" in self.assumed:
            goods = max(goods, agents)
        return agents, min(goods, self.scope.max_goods or goods)
