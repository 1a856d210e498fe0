"""Which changes are tried after a no, in what order. Only one that touches the core can help."""

from envyref.advice._findings import Core
from envyref.advice._goods import (
    is_burden,
    is_cash,
    is_like_cash,
    is_one_of_a_kind,
    may_be_money,
)
from envyref.advice.reason._citations import cited_pairs, is_short
from envyref.advice.remedies._attempts import MOST, SMALL, Attempts
from envyref.advice.remedies._looser_rules import lift_all, loosen_rules
from envyref.advice.remedies._more_goods import more_of, new_cash, personal_goods
from envyref.advice.remedies._ranking import is_last_resort
from envyref.advice.remedies._settling import settle_for_ef1
from envyref.model._facts import Facts

_MOST_KINDS_OF_CASH, _MOST_GOODS_ALONE = 4, 12
_MOST_UNSETTLED = 2


def turns_on_values(core: Core) -> bool:
    """Whether the no rests on what shares are worth, and not only on how many items they have."""
    is_about_worth = any(rule.key in ("needs", "total_value") for rule in core.rules)
    return is_about_worth or bool(cited_pairs(core.certificate))


def seek(attempts: Attempts) -> None:
    """All but paying one another, which has work of its own."""
    facts, core = attempts.facts, attempts.core
    growable = [good for good in facts.pool if _can_be_had(facts, good)]
    money = [good for good in growable if is_cash(facts, good, facts.pool[good])]
    objects = [good for good in growable if good not in money]
    wanted = _by_promise(facts, core, growable)
    for good in [good for good in wanted if is_like_cash(facts, good)][:_MOST_KINDS_OF_CASH]:
        status = more_of(attempts, [good], MOST, "money" if good in money else "supply")
        if status == "infeasible" and money == [good]:
            attempts.useless.append("money")
    lacks_cash = turns_on_values(core) and _lacks_cash(facts, core)
    if lacks_cash and may_be_money(facts):
        new_cash(attempts)
    if cited_pairs(core.certificate):
        settle_for_ef1(attempts)
    loosen_rules(attempts)
    if not set(wanted).isdisjoint(objects):
        _more_stock(attempts, objects, wanted)
    # What is left is far-fetched, and is tried only while there is nothing better.
    if not _is_helped(attempts) and not is_short(core.certificate):
        lift_all(attempts, money or objects)
    is_out_of_ideas = not _is_helped(attempts) and not attempts.unsettled
    if is_out_of_ideas and lacks_cash and not may_be_money(facts):
        new_cash(attempts)
    if not _is_helped(attempts) and is_short(core.certificate):
        personal_goods(attempts)


def _is_helped(attempts: Attempts) -> bool:
    """Whether there is a likely remedy that keeps the notion of fairness."""
    likely = (remedy for remedy in attempts.found if not is_last_resort(attempts.facts, remedy))
    return any(remedy.change != "EF1" for remedy in likely)


def _can_be_had(facts: Facts, good: str) -> bool:
    """Whether somebody could be told to find more of it."""
    if facts.pool[good] is None or good in facts.rules.funds:
        return False
    return not is_one_of_a_kind(facts, good) and not is_burden(facts, good)


def _lacks_cash(facts: Facts, core: Core) -> bool:
    """Whether cash would be new to the pool."""
    if is_short(core.certificate):
        return True  # more of what the pool has cannot help, but a finer coin may
    return not any(is_cash(facts, good, supply) for good, supply in facts.pool.items())


def _by_promise(facts: Facts, core: Core, goods: list[str]) -> list[str]:
    """Those that could help the core, first those of which a like share more is worth most."""
    if is_short(core.certificate):
        goods = [good for good in goods if good not in facts.goods]
    rows = [facts.values[agent] for agent in core.people]
    worth = {r: sum(max(row.get(r, 0), 0) for row in rows) * (facts.pool[r] or 1) for r in goods}
    helpful = {good for good in goods if worth[good]} if turns_on_values(core) else set()
    for rule in core.rules:
        if rule.key == "limits" and (limit := facts.rules.limits[rule.place]).is_minimum:
            helpful.update(facts.items if limit.items is None else limit.items)
    return sorted((good for good in goods if good in helpful), key=lambda good: -worth[good])


def _more_stock(attempts: Attempts, objects: list[str], wanted: list[str]) -> None:
    """The fewest copies over all the objects, and then more of each one alone."""
    facts = attempts.facts
    status = more_of(attempts, objects, MOST)
    is_every_supply = len(objects) == sum(supply is not None for supply in facts.pool.values())
    if status == "infeasible" and is_every_supply:
        attempts.useless.append("supply")
    if status == "infeasible" or len(objects) == 1:
        return
    unsettled = 0
    for good in [good for good in wanted if not is_like_cash(facts, good)][:_MOST_GOODS_ALONE]:
        if more_of(attempts, [good], SMALL) == "unknown":
            unsettled += 1
        if unsettled == _MOST_UNSETTLED:  # the next would get less work still
            break
