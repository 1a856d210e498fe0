"""An estate: bequests that are fixed, and single lots and cash that can even them out."""

from envyref.generate._choices import chosen_rules, pinned, relaxed_notion, with_rules
from envyref.generate._dice import Dice
from envyref.generate._parts import (
    UNLIMITED,
    Document,
    at_least,
    check_size,
    document,
    numbered,
    require,
)

CASH = ("none", "finite", "unlimited")
BEQUEST_CENTS, LOT_CENTS = (500_000, 3_000_000), (20_000, 900_000)
_RULES = ("limits", "hand_out", "costs", "spend", "entitlements", "fairness", "tolerance")


def will(
    dice: Dice,
    *,
    heirs: int | None = None,
    lots: int | None = None,
    straying: int | None = None,
    cash: str | None = None,
    rules: str | None = None,
    fairness: str | None = None,
) -> Document:
    """Heirs with bequests, and lots and cash to even them out.

    All heirs but one have a bequest appraised at 5,000 to 30,000, and each lot is appraised at 200
    to 9,000. Values are in cents. What is not given is drawn: 2 to 6 heirs, 5 to 25 lots, values
    that stray from the appraisal by up to 0, 5 or 30 %, the kind of cash, and the rules.
    """
    heirs = pinned(heirs, dice.between(2, 6))
    lots = pinned(lots, dice.between(5, 25))
    straying = pinned(straying, dice.choice((0, 5, 30)))
    cash = pinned(cash, dice.choice(CASH))
    chosen = chosen_rules(dice, rules, _RULES)
    at_least(2, heirs=heirs)
    at_least(1, lots=lots)
    require(straying <= 100, "straying: must be at most 100")
    require(cash in CASH, f"cash: must be one of {', '.join(CASH)}")
    check_size(heirs, heirs + lots)

    names, bequests, goods = (
        numbered("heir", heirs),
        numbered("bequest", heirs - 1),
        numbered("lot", lots),
    )
    bequeathed = dice.many(heirs - 1, *BEQUEST_CENTS)
    appraised = dict(zip(bequests + goods, bequeathed + dice.many(lots, *LOT_CENTS), strict=True))
    amount = 100_000 * dice.between(1, 20 * heirs)
    valuations = {name: strayed(dice, appraised, straying) for name in names}
    pool: dict[str, int | str] = dict.fromkeys(goods, 1)
    if cash != "none":
        pool["cash"] = amount if cash == "finite" else UNLIMITED
        valuations = {name: values | {"cash": 1} for name, values in valuations.items()}

    # With cash the lots are free, so that the least is the least cash. Without, it is their worth.
    costs = {lot: appraised[lot] if cash == "none" else 0 for lot in goods}
    shortfall = heirs * max(bequeathed) - sum(bequeathed)
    offers = {
        "limits": [{"items": goods, "at_most": -(-lots // heirs) + dice.between(0, 2)}],
        "hand_out": [good for good, supply in pool.items() if supply != UNLIMITED],
        "costs": costs if cash == "none" else costs | {"cash": 1},
        "spend": shortfall
        * (dice.between(90, 150) if cash == "none" else dice.between(5, 60))
        // 100,
        "entitlements": {dice.choice(names): dice.choice((2, 2, 3, 1.5))},
        "fairness": relaxed_notion(dice, fairness),
        "tolerance": dice.choice((100, 1000, 10_000, 50_000)),
    }
    allocation = {name: [bequest] for name, bequest in zip(names, bequests, strict=False)}
    made = with_rules(document(valuations, allocation, pool), offers, chosen, fairness)
    if chosen and cash != "none":
        made["money"] = {"cash": {"unit": 1, "sign": "¢"}}
    return made


def strayed(dice: Dice, appraised: dict[str, int], percent: int) -> dict[str, int]:
    millionths = dice.many(len(appraised), -10_000 * percent, 10_000 * percent)
    return {
        item: worth + worth * off // 10**6
        for (item, worth), off in zip(appraised.items(), millionths, strict=True)
    }
