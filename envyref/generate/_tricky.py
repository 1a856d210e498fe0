"""Tiny instances in which coincidences are common: ties, zeros, shared items, classes."""

from collections.abc import Sequence
from typing import Any

from envyref.formats._versions import FORMAT_2_KEYS, FORMAT_3_RULES
from envyref.generate._choices import chosen_rules, relaxed_notion, with_rules
from envyref.generate._dice import Dice
from envyref.generate._parts import REGIMES, UNLIMITED, Document, document, numbered, require
from envyref.generate._wider import with_wider_rules

_TRIES = 20


def tricky(
    dice: Dice,
    *,
    regime: str | None = None,
    agents: int | None = None,
    goods: int | None = None,
    scale: int | None = None,
    rules: str | None = None,
    fairness: str | None = None,
) -> Document:
    """A few agents with many ties and zeros, as in fuzzing.

    `scale` multiplies every value, after which the held items' values move by up to one. What is
    not given is drawn: 2 to 5 agents, 1 to 3 goods, and one time in eight a scale beyond 2^53.
    It has rules only if they are asked for, and those of format 3 only by name.
    """
    regime = dice.choice(REGIMES) if regime is None else regime
    require(regime in REGIMES, f"regime: must be one of {', '.join(REGIMES)}")
    fewest = 2 if regime == "mixed" else 1
    agents = dice.choice((2, 2, 3, 3, 3, 4, 4, 5)) if agents is None else agents
    goods = dice.between(fewest, 3) if goods is None else goods
    if scale is None:
        scale = dice.between(2**53, 2**70) if dice.one_in(8) else 1
    require(1 <= agents <= 100, "agents: must be from 1 to 100")
    require(fewest <= goods <= 100, f"goods: must be from {fewest} to 100")
    require(scale >= 1, "scale: must be at least 1")

    names, pooled = numbered("a", agents), numbered("g", goods)
    for _ in range(_TRIES):
        valuations, allocation = _tastes_and_bundles(dice, names, pooled, scale)
        if _has_envy(valuations, allocation):
            break
    pool: dict[str, int | str] = dict(zip(pooled, dice.many(goods, 1, 3 * agents), strict=True))
    for i, good in enumerate(pooled):
        if regime == "mixed":
            is_last = i == goods - 1
            pool[good] = UNLIMITED if i == 0 or (not is_last and dice.one_in(2)) else _few(dice)
        elif regime == "unlimited" or (regime == "budget" and not dice.one_in(3)):
            pool[good] = UNLIMITED
    if goods > 2 and dice.one_in(4):
        pool[pooled[1]] = 0
    budget = dice.between(1, 3 * agents) if regime == "budget" else None
    plain = document(valuations, allocation, pool, budget)
    chosen = chosen_rules(dice, rules or "none", FORMAT_2_KEYS, by_name=FORMAT_3_RULES)
    ruled = with_rules(plain, _offers(dice, plain, scale, fairness), chosen, fairness)
    return with_wider_rules(dice, ruled, chosen, scale)


def _offers(dice: Dice, plain: Document, scale: int, fairness: str | None) -> dict[str, Any]:
    names, pool = list(plain["valuations"]), plain["pool"]
    finite = [good for good, supply in pool.items() if supply != UNLIMITED]

    def some(entries: Sequence[str]) -> list[str]:
        return dice.sample(entries, dice.between(1, max(1, len(entries))))

    def limit() -> dict[str, Any]:
        scope = {"agents": some(names), "items": some([*pool, "p1"])}
        if finite != list(pool) and "budget" not in plain:
            # Counts that only some limit bounds could leave a case that no search decides.
            scope = {} if dice.one_in(2) or not finite else scope | {"items": some(finite)}
        else:
            scope = {key: part for key, part in scope.items() if dice.one_in(2)}
        return scope | {dice.choice(("at_most", "each_at_most")): dice.between(1, 4)}

    return {
        "limits": [limit() for _ in range(_few(dice))],
        "hand_out": some(finite),
        "costs": {good: dice.choice((0, 1, 2, 3, 5, 0.5, 2.25)) for good in some(list(pool))},
        "spend": dice.choice((1, 2, 3, 4, 6, 9, 2.5, 4.75)),
        "entitlements": {name: dice.choice((2, 2, 3, 0.5, 1.5)) for name in some(names)},
        "fairness": relaxed_notion(dice, fairness),
        "tolerance": dice.choice((1, 1, 2, 3)) * scale if not dice.one_in(4) else 1.5,
        "money": {dice.choice(list(pool)): {"unit": 0.01, "sign": "€"}},
    }


def _few(dice: Dice) -> int:
    return dice.choice((1, 1, 2, 3))


def _tastes_and_bundles(
    dice: Dice, names: list[str], pooled: list[str], scale: int
) -> tuple[dict[str, dict[str, int]], dict[str, list[str]]]:
    owned = numbered("p", len(names))
    directions = [dice.many(len(pooled), 1, 4), dice.many(len(pooled), 0, 5)]
    common = dice.many(len(owned), 0, 6)
    valuations = {}
    for name, own in zip(names, owned, strict=True):
        step = dice.between(1, 3)
        direction = dice.choice([directions[0]] * 3 + [directions[1]])
        if dice.one_in(6):
            direction = dice.many(len(pooled), 0, 0 if dice.one_in(3) else 5)
        # Agents who roughly agree on the held items, and like their own, are near the boundary.
        values = {}
        for item, worth in zip(owned, common, strict=True):
            noise, fondness = dice.between(-1, 1), dice.between(0, step)
            values[item] = max(0, step * worth + noise + (fondness if item == own else 0))
        if scale > 1:
            values = {item: max(0, scale * v + dice.between(-1, 1)) for item, v in values.items()}
        values |= {good: scale * step * u for good, u in zip(pooled, direction, strict=True)}
        is_sparse = name != names[0] and dice.one_in(2)
        valuations[name] = {item: v for item, v in values.items() if v or not is_sparse}
    allocation = {}
    for name, own in zip(names, owned, strict=True):
        if not dice.one_in(8):
            second = dice.choice([own, *owned, *pooled])
            allocation[name] = [own, second] if dice.one_in(5) else [own]
    return valuations, allocation


def _has_envy(valuations: dict[str, Any], allocation: dict[str, list[str]]) -> bool:
    def worth(agent: str, holder: str) -> int:
        return sum(valuations[agent].get(item, 0) for item in allocation.get(holder, ()))

    return any(worth(a, b) > worth(a, a) for a in valuations for b in allocation)
