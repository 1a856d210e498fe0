"""A food bank: households with much the same taste, and a stock that is barely enough, or not."""

from envyref.generate._choices import chosen_rules, pinned, relaxed_notion, with_rules
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, numbered

_RULES = ("limits", "hand_out", "costs", "spend", "entitlements", "fairness", "tolerance")
_HELD = 4


def food_bank(
    dice: Dice,
    *,
    households: int | None = None,
    products: int | None = None,
    stock: int | None = None,
    rules: str | None = None,
    fairness: str | None = None,
) -> Document:
    """Households that rate products from 0 to 10, around a common taste.

    Each has had four things. What is not given is drawn: 10 to 70 households, 8 to 12 products,
    a stock near the point where the answer turns, and the rules.
    """
    households = pinned(households, dice.between(10, 70))
    products = pinned(products, dice.between(8, 12))
    chosen = chosen_rules(dice, rules, _RULES)
    at_least(1, households=households, products=products)
    check_size(households, products)

    names, goods = numbered("home", households), numbered("food", products)
    taste = dice.many(products, 2, 8)
    valuations = {name: dict(zip(goods, _ratings(dice, taste), strict=True)) for name in names}
    allocation = {name: [goods[i] for i in dice.many(_HELD, 0, products - 1)] for name in names}
    prices = dice.many(products, 2, 25)
    percent = dice.between(70, 150)
    offers = {
        "limits": [dice.choice(({"each_at_most": 4}, {"at_most": 3 * _HELD}))],
        "hand_out": dice.sample(goods, 2),
        "costs": dict(zip(goods, prices, strict=True)),
        "spend": 0,
        "entitlements": dict.fromkeys(dice.sample(names, -(-households // 5)), 2),
        "fairness": relaxed_notion(dice, fairness),
        "tolerance": dice.between(1, 4),
    }
    made = with_rules(document(valuations, allocation, {}), offers, chosen, fairness)
    stock = pinned(stock, -(-_enough(made) * percent // (100 * products)))
    made["pool"] = dict.fromkeys(goods, stock)
    if "spend" in made:
        made["spend"] = stock * sum(prices) * dice.between(60, 95) // 100
    return made


def _ratings(dice: Dice, taste: list[int]) -> list[int]:
    ups, downs = dice.many(len(taste), 0, 5), dice.many(len(taste), 0, 5)
    return [min(10, max(0, t + up - down)) for t, up, down in zip(taste, ups, downs, strict=True)]


def _enough(made: Document) -> int:
    """About how many goods it takes: four times what would end the envy that there is now."""
    shares = made.get("entitlements", {})
    tenths = 0
    for name, values in made["valuations"].items():
        views = {}
        for other, held in made["allocation"].items():
            worths = [values[good] for good in held]
            off = {"EF": 0, "EF1": max(worths)}.get(made.get("fairness", "EF"), min(worths))
            seen = sum(worths) + (made.get("tolerance", 0) if other == name else -off)
            views[other] = seen * shares.get(name, 1) // shares.get(other, 1)
        tenths += 10 * (max(views.values()) - views[name]) // max(1, *values.values())
    return 4 * tenths // 10 + len(made["valuations"]) // 2
