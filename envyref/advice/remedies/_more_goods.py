"""More of what the pool has, and goods that it lacks."""

from envyref.advice._findings import Change, Extension
from envyref.advice._goods import CENT, monies, values_are_money
from envyref.advice._totals import beyond_supply, used
from envyref.advice._trials import Document
from envyref.advice.reason._citations import cited_pairs, is_short
from envyref.advice.reason._gaps import gap
from envyref.advice.remedies import _changed_documents as changed
from envyref.advice.remedies._attempts import LARGE, Attempts
from envyref.answer import Certificate
from envyref.model._rules import Exact

_MOST_NEW_GOODS = 5


def more_of(attempts: Attempts, goods: list[str], share: float, change: Change = "supply") -> str:
    """Looks for the fewest further copies of these goods. Returns the status of that search."""
    facts, document = attempts.facts, attempts.document
    if len(goods) == 1:
        status, plan, is_least = _more_of_one(attempts, goods[0], share, change)
    else:
        loose, twins = changed.with_twins(document, goods)
        answer, is_least = attempts.fewest(change, loose, twins, share)
        status, plan = answer.status, changed.merged(answer.extension or {}, twins)
    if extra := sum(beyond_supply(facts, plan).values()):
        restocked = changed.with_stock_for(document, facts, plan)
        attempts.keep(change, restocked, plan, is_least or extra == 1)
    return status


def _more_of_one(
    attempts: Attempts, good: str, share: float, change: Change
) -> tuple[str, Extension, bool]:
    """A twin slows the search, so it is kept for a good that is paid into or handed out."""
    facts, document = attempts.facts, attempts.document

    def fewest(loose: Document, grown: str, base: int) -> tuple[str, Extension, bool]:
        def under(extra: int | None) -> Document:
            copies = "unlimited" if extra is None else base + extra
            return loose | {"pool": loose["pool"] | {grown: copies}}

        answer, is_least = attempts.fewest(change, under(None), [grown], share)
        plan = answer.extension or {}
        if plan and facts.rules.spend is not None and not is_least:
            plan, is_least = attempts.lowered(plan, 0, lambda x: used(x)[grown] - base, under)
        return answer.status, changed.merged(plan, {grown: good}), is_least

    if good not in facts.rules.funds.values():
        others = [other for other in facts.rules.hand_out if other != good]
        optional = document | {"hand_out": others or None}
        status, plan, is_least = fewest(optional, good, facts.pool[good] or 0)
        if status != "feasible" or beyond_supply(facts, plan):
            return status, plan, is_least
    loose, (twin,) = changed.with_twins(document, [good])
    return fewest(loose, twin, 0)


def new_cash(attempts: Attempts) -> None:
    """In cents at the coarsest. Under entitlements, whole units can need several times as much."""
    facts = attempts.facts
    unit = Exact(1, max(facts.envy_decimals, CENT.decimals))
    worths = dict.fromkeys(facts.values, unit)
    loose, cash = changed.with_new_good(attempts.document, "cash", worths)
    loose["money"] = loose.get("money", {}) | {cash: {"unit": unit.plain(), "sign": facts.sign}}
    if "costs" in loose or "spend" in loose:
        loose["costs"] = loose.get("costs", {}) | {cash: unit.plain()}
    answer, is_least = attempts.fewest("cash", loose, [cash])
    if (plan := answer.extension) is not None:
        copies = used(plan)[cash]
        finite = loose | {"pool": loose["pool"] | {cash: copies}}
        attempts.keep("cash", finite, plan, is_least or copies == 1)
    elif answer.status == "infeasible" and values_are_money(facts) and not monies(facts):
        attempts.useless.append("cash")


def personal_goods(attempts: Attempts) -> None:
    """A good that one agent alone values takes that agent out of its class."""
    facts, document = attempts.facts, attempts.document
    obstacle: Certificate | None = attempts.core.certificate
    for _ in range(_MOST_NEW_GOODS):
        if obstacle is None or not is_short(obstacle):
            return
        gaps = {a: gap(facts, a, b) for a, b in cited_pairs(obstacle)}
        behind = [agent for agent in gaps if gaps[agent] > 0]
        agent = (behind or list(gaps))[0]
        worth = Exact(max(gaps[agent], 1), facts.decimals[agent])
        document, _ = changed.with_new_good(document, f"new for {agent}", {agent: worth})
        answer = attempts.once("personal", document, LARGE, "small")
        attempts.keep("personal", document, answer.extension)
        obstacle = answer.certificate
