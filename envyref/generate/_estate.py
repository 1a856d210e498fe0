"""An estate as it is: a mortgaged house, a loan to take over, and payments between the heirs."""

from envyref.formats._versions import with_format
from envyref.generate._choices import pinned
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, at_least, check_size, document, numbered, require
from envyref.generate._will import BEQUEST_CENTS, LOT_CENTS, strayed

_THOUSAND = 100_000  # in cents
_MOST_PAID = 1_000 * _THOUSAND


def estate(
    dice: Dice,
    *,
    heirs: int | None = None,
    lots: int | None = None,
    straying: int | None = None,
) -> Document:
    """A mortgaged house, lots, a loan and cash; the heirs may pay one another.

    The first heir holds the house, appraised at 150,000 to 400,000, and its mortgage. All heirs but
    one have a bequest, as in a will. Everything is handed out, and the least is the least that is
    paid. Values are in cents. What is not given is drawn: 2 to 6 heirs, 4 to 14 lots, and values
    that stray from the appraisal by up to 0, 5 or 30 %.
    """
    heirs = pinned(heirs, dice.between(2, 6))
    lots = pinned(lots, dice.between(4, 14))
    straying = pinned(straying, dice.choice((0, 5, 30, 30)))
    at_least(2, heirs=heirs)
    require(straying <= 100, "straying: must be at most 100")
    check_size(heirs, heirs + lots)

    names, bequests = numbered("heir", heirs), numbered("bequest", heirs - 1)
    goods = numbered("lot", lots)
    appraised = dict(zip(bequests, dice.many(heirs - 1, *BEQUEST_CENTS), strict=True))
    appraised |= dict(zip(goods, dice.many(lots, *LOT_CENTS), strict=True))
    house = _THOUSAND * dice.between(150, 400)
    agreed = {
        "mortgage": -house * dice.between(20, 80) // 100,
        "loan": -_THOUSAND * dice.between(1, 20),
        "cash": 1,
        "payment": -1,
    }
    valuations = {name: strayed(dice, appraised, straying) | agreed for name in names}
    for name in names:
        # Whoever keeps the house tends to value it most.
        discount = 0 if name == names[0] else dice.between(0, 1_000 * straying // 3)
        valuations[name]["house"] = house - house * discount // 100_000
    allocation = {name: [bequest] for name, bequest in zip(names, bequests, strict=False)}
    allocation[names[0]] += ["house", "mortgage"]
    cash = dice.choice((0, _THOUSAND * dice.between(1, 60)))
    handed_out = dict.fromkeys(goods, 1) | {"loan": 1, "cash": cash}
    rules = {
        "hand_out": list(handed_out),
        "costs": dict.fromkeys(handed_out, 0) | {"payment": 1},
        "money": {good: {"unit": 1, "sign": "¢"} for good in ("cash", "payment")},
        "funds": {"payment": "cash"},
    }
    pool = handed_out | {"payment": _MOST_PAID}
    return with_format(document(valuations, allocation, pool) | rules)
