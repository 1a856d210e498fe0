"""Fresh cases, drawn within what the solver is meant for."""

from collections.abc import Iterator
from typing import Any

from envyref.audit._cases import Unsolved, free_name
from envyref.basics._errors import InputError
from envyref.corpus._plan import as_file
from envyref.corpus._scope import Scope
from envyref.generate._dice import Dice
from envyref.generate._families import generate
from envyref.generate._parts import REGIMES, Document
from envyref.model._notions import ENVY_NOTIONS

_SECONDS = 10.0
# Runs with different seeds share no case.
MOST_FUZZ = 10**7
# With unlimited counts, these can leave a no that nothing certifies.
_NEED_BOUNDS = ("entitlements", "EFX", "EFX0")


def fuzz_cases(
    regime: str | None, scope: Scope, count: int, seed: int, taken: set[str]
) -> Iterator[Unsolved]:
    regimes = [r for r in REGIMES if regime in (None, r) and (r != "mixed" or scope.max_goods != 1)]
    if not regimes:
        raise InputError("max_goods: a mixed case has at least 2 goods")

    def case(i: int) -> Unsolved:
        wanted, own_seed = regimes[i % len(regimes)], seed * MOST_FUZZ + i
        rules = _rules(Dice("fuzz", own_seed), wanted, scope)
        family = "fuzz-rules" if rules else "fuzz"
        name = free_name(f"{family}-{wanted}-s{own_seed}", taken)
        instance = as_file(_draw(own_seed, scope, regime=wanted, **rules))
        return Unsolved(name, wanted, instance, _SECONDS)

    return map(case, range(count))


def _rules(dice: Dice, regime: str, scope: Scope) -> dict[str, str]:
    """One to three of the rules that the solver knows, as options of the family."""
    is_bounded = regime in ("finite", "budget")
    offered = [rule for rule in scope.rules or () if is_bounded or rule not in _NEED_BOUNDS]
    chosen = dice.sample(offered, dice.between(1, 3))
    keys, notions = (
        [r for r in chosen if r not in ENVY_NOTIONS],
        [r for r in chosen if r in ENVY_NOTIONS],
    )
    options = {"rules": ",".join(keys)} if keys else {}
    return options | ({"fairness": dice.choice(notions)} if notions else {})


def _draw(seed: int, scope: Scope, **options: Any) -> Document:
    draw = generate("tricky", seed, **options)
    agents, goods = len(draw["valuations"]), len(draw["pool"])
    if not scope.admits((), agents, goods):
        agents, goods = (
            min(agents, scope.max_agents or agents),
            min(goods, scope.max_goods or goods),
        )
        draw = generate("tricky", seed, agents=agents, goods=goods, **options)
    if "costs" not in (scope.rules or ()):
        draw.pop("costs", None)  # a spend brings them
    return draw
