"""The question in words: its rules, its notion of fairness, and what was read from a table."""

from collections import Counter
from collections.abc import Iterable, Sequence

from envyref.advice._findings import Rule
from envyref.advice._needs import is_cash, rules_of
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._notions import NotionName
from envyref.model._rules import Exact, Limit
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, names, number

NOTIONS: dict[NotionName, str] = {
    "EF": "envy-free (EF)",
    "EF1": "envy-free up to one item (EF1)",
    "EFX": "envy-free up to any valued item (EFX)",
    "EFX0": "envy-free up to any item (EFX0)",
}
_SET_ASIDE = {
    "EF1": "the one item in it that they value most",
    "EFX": "the one item in it that they value least, of those that they value at all",
    "EFX0": "the one item in it that they value least",
}
# Up to this many are named, and more are counted.
_FEW_PEOPLE, _FEW_ITEMS = 12, 20


def is_strict(facts: Facts) -> bool:
    """Whether fair means that no envy at all is left, if only allowing for entitlements."""
    return facts.rules.fairness == "EF" and not facts.rules.tolerance.number


def has_entitlements(facts: Facts) -> bool:
    return len(set(facts.shares.values())) > 1


def provisos(facts: Facts) -> str:
    """To follow a claim of fairness."""
    parts = ["the entitlements"] if has_entitlements(facts) else []
    if facts.rules.tolerance.number:
        parts.append(f"a tolerance of {amounts.common_amount(facts, facts.rules.tolerance)}")
    return f", allowing for {listed(parts)}" if parts else ""


def fair(facts: Facts) -> str:
    """What the allocation is to be, for an instance that is not strict."""
    if facts.rules.fairness == "EF":
        within = amounts.common_amount(facts, facts.rules.tolerance)
        shares = ", allowing for the entitlements" if has_entitlements(facts) else ""
        return f"free of any envy above {within}{shares}"
    return NOTIONS[facts.rules.fairness] + provisos(facts)


def how_envy_counts(facts: Facts) -> list[str]:
    """Sentences on whatever makes an amount of envy differ from the plain difference."""
    sentences = []
    if aside := _SET_ASIDE.get(facts.rules.fairness):
        sentences.append(f"Each person judges another's share without {aside}.")
    if has_entitlements(facts):
        sentences.append(
            "Shares are compared in proportion to the entitlements: whoever is entitled to twice "
            "as much doubles another's share before comparing it with their own. Envy is "
            "rounded up."
        )
    return sentences


def limit_in_words(facts: Facts, limit: Limit, most: int = 6) -> str:
    items, bound = limit.items, number(limit.bound)
    if limit.agents is None:
        who = "each person"
    else:
        who = names(limit.agents, most) + (" each" if len(limit.agents) > 1 else "")
    if items is not None and len(items) == 1:
        what = amounts.copies(facts, items[0], limit.bound)
    elif limit.each and _is_all(facts, items):
        what = f"{bound} of any one item{'' if items is None else _but_money(facts)}"
    elif _is_all(facts, items):
        what = f"{counted(limit.bound, 'item')} in all{'' if items is None else _but_money(facts)}"
    else:
        among = names(items or (), most) or "no items"
        what = f"{bound} each of {among}" if limit.each else f"{bound} in all of {among}"
    return f"at most {what} for {who or 'nobody'}"


def _is_all(facts: Facts, items: Sequence[str] | None) -> bool:
    """Whether they are all that is held or pooled, money apart."""
    if items is None:
        return True
    money = facts.rules.money
    everything = {*facts.pool, *(item for held in facts.allocation.values() for item in held)}
    return money.keys().isdisjoint(items) and everything <= {*items, *money}


def _but_money(facts: Facts) -> str:
    return ", money apart," if facts.rules.money else ""


def rules_in_words(instance: Instance, rules: Iterable[Rule], most: int = 6) -> list[str]:
    """Phrases for these rules. Goods to hand out share one."""
    facts = facts_of(instance)
    phrases, hand_out = [], []
    for key, place in rules:
        if key == "hand_out":
            hand_out.append(facts.rules.hand_out[place])
        elif key == "limits":
            phrases.append(limit_in_words(facts, facts.rules.limits[place], most))
        elif key == "budget":
            goods = counted(instance.budget or 0, "good")
            phrases.append(
                f"at most {goods} may be added in all{amounts.budget_counts_money(facts)}"
            )
        elif facts.rules.spend is not None:
            phrases.append(
                f"the additions may cost at most {amounts.cost(facts, facts.rules.spend)}"
            )
    if len(hand_out) > 1 and facts.goods.keys() <= set(hand_out):
        phrases.insert(0, "the whole pool must be handed out")
    elif hand_out:
        stock = amounts.bundle(facts, {good: facts.pool[good] or 0 for good in hand_out}, most)
        phrases.insert(0, f"{stock} must be handed out in full")
    return phrases


def rules_in_force(instance: Instance, most: int) -> list[str]:
    """A phrase for each, the limits last. `most` bounds each list of names."""
    facts = facts_of(instance)
    rules, phrases = facts.rules, []
    if rules.fairness != "EF":
        phrases.append(f"the allocation must be {NOTIONS[rules.fairness]}")
    if rules.tolerance.number:
        phrases.append(f"envy of up to {amounts.common_amount(facts, rules.tolerance)} is allowed")
    if has_entitlements(facts):
        shares = {agent: rules.entitlements.get(agent, Exact(1)) for agent in facts.values}
        parts = [f"{number(*e)} for {name(a)}" for a, e in shares.items() if e.plain() != 1]
        rest = "" if len(parts) == len(shares) else ", and 1 for everybody else"
        phrases.append(f"the entitlement is {listed(parts, most)}{rest}")
    if rules.costs is not None and not amounts.cost_is_money(facts):
        parts = [
            f"{name(good)} {amounts.cost(facts, Exact(facts.prices[good], facts.cost_decimals))}"
            for good in facts.goods
            if good not in rules.money
        ]
        phrases += [f"one copy costs: {listed(parts, most)}"] if parts else []
    return phrases + rules_in_words(instance, rules_of(instance), most)


def what_was_read(instance: Instance, left_out: Sequence[str]) -> list[tuple[str, str]]:
    """Headings with their contents: named when they are few, and counted when they are many."""
    facts = facts_of(instance)
    people = instance.agents
    few = len(people) <= _FEW_PEOPLE
    rules = rules_in_force(instance, 6)
    if len(rules) > _FEW_PEOPLE:
        rules = [*rules[:5], f"{len(rules) - 5:,} more limits"]
    rows = [
        ("People", names(people, _FEW_PEOPLE) if few else f"{len(people):,}: {names(people, 4)}"),
        ("Held", _held(facts)),
        ("Pool", _pool(facts)),
        ("Rules", "; ".join(rules) or "none"),
    ]
    return rows + ([("Left out", "; ".join(left_out))] if left_out else [])


def _held(facts: Facts) -> str:
    held = {agent: Counter(items) for agent, items in facts.allocation.items() if items}
    if len(held) <= _FEW_PEOPLE and sum(map(len, held.values())) <= _FEW_ITEMS:
        parts = (
            f"{name(agent)} has {amounts.bundle(facts, counts, _FEW_ITEMS, single=False)}"
            for agent, counts in held.items()
        )
        return "; ".join(parts) or "nothing"
    total: Counter[str] = Counter()
    for counts in held.values():
        total.update(counts)
    holders = counted(len(held), "person", "people")
    return f"{amounts.tally(facts, total)} of {counted(len(total), 'kind')}, by {holders}"


def stock(facts: Facts, goods: Sequence[str], most: int) -> str:
    """Money is never cut off."""
    money = [good for good in goods if is_cash(facts, good, facts.pool[good])]
    if len(goods) > most:
        goods = [*money, *(good for good in goods if good not in money)]
    parts = [
        f"unlimited {name(good)}"
        if (s := facts.pool[good]) is None
        else amounts.copies(facts, good, s)
        for good in goods[:most]
    ]
    return listed(parts, most, len(goods))


def _pool(facts: Facts) -> str:
    goods = list(facts.goods)
    gone = [good for good, supply in facts.pool.items() if supply == 0]
    none = f"; none left of {names(gone, 4)}" if gone else ""
    if len(goods) <= _FEW_ITEMS:
        return (stock(facts, goods, _FEW_ITEMS) or "empty") + none
    return f"{len(goods):,} kinds of good: {stock(facts, goods, 4)}{none}"
