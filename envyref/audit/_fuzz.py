"""Fresh cases, drawn within what the solver is meant for."""

from collections.abc import Iterator
from typing import Any

from envyref.audit._cases import Unsolved, free_name
from envyref.basics._errors import InputError
from envyref.corpus._plan import as_file
from envyref.corpus._scope import Scope
from envyref.formats._instance_json import parse_instance
from envyref.generate._dice import Dice
from envyref.generate._families import generate
from envyref.generate._parts import REGIMES
from envyref.model._notions import ENVY_NOTIONS

_SECONDS = 10.0
# Runs with different seeds share no case.
MOST_FUZZ = 10**7
# With unlimited counts, these can leave a no that nothing certifies.
_NEED_BOUNDS = ("entitlements", "EFX", "EFX0")
# A payment and the coin that it funds are added to the goods that are drawn.
_GOODS_OF_FUNDS = 2
_ATTEMPTS = 10


def fuzz_cases(
    regime: str | None, scope: Scope, count: int, seed: int, taken: set[str]
) -> Iterator[Unsolved]:
    regimes = [r for r in REGIMES if regime in (None, r) and (r != "mixed" or scope.max_goods != 1)]
    if not regimes:
        raise InputError("max_goods: a mixed case has at least 2 goods")

    def case(place: int) -> Unsolved:
        wanted, own_seed = regimes[place % len(regimes)], seed * MOST_FUZZ + place
        family, instance = "fuzz-rules", _with_rules(own_seed, wanted, scope)
        if instance is None:
            family, instance = "fuzz", _draw(own_seed, wanted, scope, {})
        name = free_name(f"{family}-{wanted}-s{own_seed}", taken)
        return Unsolved(name, wanted, instance, _SECONDS)

    return map(case, range(count))


def _with_rules(seed: int, regime: str, scope: Scope) -> bytes | None:
    """One rule can bring another, or change the regime. Such a draw is made again."""
    dice = Dice("fuzz", seed)
    for _ in range(_ATTEMPTS):
        if not (options := _some_rules(dice, regime, scope)):
            break
        data = _draw(seed, regime, scope, options)
        instance = parse_instance(data)
        if instance.regime == regime and scope.covers(instance):
            return data
    return None


def _some_rules(dice: Dice, regime: str, scope: Scope) -> dict[str, str]:
    """One to three of the rules that the solver knows, as options of the family."""
    is_bounded = regime in ("finite", "budget")
    offered = [rule for rule in scope.rules or () if is_bounded or rule not in _NEED_BOUNDS]
    chosen = dice.sample(offered, dice.between(1, 3))
    options = {}
    if keys := [rule for rule in chosen if rule not in ENVY_NOTIONS]:
        options["rules"] = ",".join(keys)
    if notions := [rule for rule in chosen if rule in ENVY_NOTIONS]:
        options["fairness"] = dice.choice(notions)
    return options


def _draw(seed: int, regime: str, scope: Scope, options: dict[str, Any]) -> bytes:
    draw = generate("tricky", seed, regime=regime, **options)
    agents, goods = len(draw["valuations"]), len(draw["pool"])
    if not scope.admits((), agents, goods):
        agents = min(agents, scope.max_agents or agents)
        goods = min(goods, scope.max_goods or goods)
        if "funds" in draw:
            goods = max(goods - _GOODS_OF_FUNDS, 2 if regime == "mixed" else 1)
        draw = generate("tricky", seed, regime=regime, agents=agents, goods=goods, **options)
    if "costs" not in (scope.rules or ()):
        draw.pop("costs", None)  # a spend brings them
    return as_file(draw)
