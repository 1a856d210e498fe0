"""The question in words: its notion of fairness and its rules."""

from collections.abc import Iterable, Mapping

from envyref.advice._findings import Rule
from envyref.advice._goods import in_stock, is_burden
from envyref.advice.reason._citations import rules_of
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._notions import EF, EF1, EFX, EFX0, NotionName
from envyref.model._rules import Exact
from envyref.report.words import _amounts as amounts
from envyref.report.words._limits import limit_in_words, who_can_pay
from envyref.report.words._phrases import counted, listed, name, number

NOTIONS: Mapping[NotionName, str] = {
    EF.name: "envy-free (EF)",
    EF1.name: "envy-free up to one item (EF1)",
    EFX.name: "envy-free up to any valued item (EFX)",
    EFX0.name: "envy-free up to any item (EFX0)",
}
_OVERLOOKED = {
    EF1: "the one item in it that they value most",
    EFX: "the one item in it that they value least, of those that they value at all",
    EFX0: "the one item in it that they value least, even at 0",
}
_OR_A_BURDEN = {
    EF1: "or their own without its worst debt or chore, whichever helps more",
    EFX: "or their own without its lightest debt or chore, whichever helps less",
    EFX0: "or their own without its lightest debt or chore, whichever helps less",
}


def is_strict(facts: Facts) -> bool:
    """Whether fair means that no envy at all is left, if only allowing for entitlements."""
    return facts.rules.notion == EF and not facts.rules.tolerance.number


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
    notion = facts.rules.notion
    if not notion.minds_envy:
        return "in keeping with the rules"
    if notion.forgives_a_copy:
        return NOTIONS[notion.name] + provisos(facts)
    within = amounts.common_amount(facts, facts.rules.tolerance)
    shares = ", allowing for the entitlements" if has_entitlements(facts) else ""
    return f"free of any envy above {within}{shares}"


def how_envy_counts(facts: Facts) -> list[str]:
    """Sentences on whatever makes an amount of envy differ from the plain difference."""
    notion, sentences = facts.rules.notion, []
    if notion.forgives_a_copy:
        burden = f", {_OR_A_BURDEN[notion]}" if facts.has_negative_values else ""
        sentences.append(
            f"Each person judges another's share without {_OVERLOOKED[notion]}{burden}."
        )
    if has_entitlements(facts):
        sentences.append(
            "Shares are compared in proportion to the entitlements: whoever is entitled to twice "
            "as much doubles another's share before comparing it with their own. Envy is "
            "rounded up."
        )
    return sentences


def need_of(facts: Facts, agent: str) -> str:
    least = amounts.amount(facts, agent, *facts.rules.needs[agent])
    return f"{name(agent)} must end with a share worth at least {least}"


def rules_in_words(instance: Instance, rules: Iterable[Rule], most: int = 6) -> list[str]:
    """Phrases for these rules. Goods to hand out share one. `most` bounds each list of names."""
    facts, rules = facts_of(instance), list(rules)
    hand_out = [facts.rules.hand_out[place] for key, place in rules if key == "hand_out"]
    phrases = [_hand_out_in_words(facts, hand_out, most)] if hand_out else []
    needy = list(facts.rules.needs)
    for key, place in rules:
        if key == "limits":
            phrases.append(limit_in_words(facts, facts.rules.limits[place], most))
        elif key == "needs":
            phrases.append(need_of(facts, needy[place]))
        elif key == "budget":
            goods = counted(instance.budget or 0, "good")
            phrases.append(
                f"at most {goods} may be added in all{amounts.budget_counts_money(facts)}"
            )
        elif key == "spend" and facts.rules.spend is not None:
            spend = amounts.cost(facts, facts.rules.spend)
            phrases.append(f"the additions may cost at most {spend}")
        elif key == "total_value" and facts.rules.total_value is not None:
            total = amounts.common_amount(facts, facts.rules.total_value)
            phrases.append(f"everybody's own shares must add up to at least {total}")
    return phrases


def _hand_out_in_words(facts: Facts, goods: list[str], most: int) -> str:
    stock = {good: facts.pool[good] or 0 for good in goods}
    is_all = set(in_stock(facts)) <= stock.keys()
    if len(goods) > 1 and is_all and stock.keys().isdisjoint(facts.rules.funds):
        return "the whole pool must be handed out"
    if not any(stock.values()):
        return f"nothing may be left of {listed([amounts.label(facts, r) for r in goods], most)}"
    if all(is_burden(facts, good) and good not in facts.rules.funds for good in goods):
        return f"{amounts.bundle(facts, stock, most)} must be taken over"
    return f"{amounts.bundle(facts, stock, most)} must be handed out in full"


def rules_in_force(instance: Instance, most: int = 6) -> list[str]:
    """A phrase for each, the limits last. `most` bounds each list of names."""
    facts = facts_of(instance)
    return [
        *_fairness_in_words(facts, most),
        *_costs_in_words(facts, most),
        *who_can_pay(facts, most),
        *rules_in_words(instance, rules_of(instance), most),
    ]


def _fairness_in_words(facts: Facts, most: int) -> list[str]:
    rules, phrases = facts.rules, []
    if not rules.notion.minds_envy:
        return ["envy does not matter"]
    if rules.notion.forgives_a_copy:
        phrases.append(f"the allocation must be {NOTIONS[rules.notion.name]}")
    if rules.tolerance.number:
        phrases.append(f"envy of up to {amounts.common_amount(facts, rules.tolerance)} is allowed")
    if has_entitlements(facts):
        shares = {agent: rules.entitlements.get(agent, Exact(1)) for agent in facts.values}
        parts = [f"{number(*e)} for {name(a)}" for a, e in shares.items() if e.plain() != 1]
        rest = "" if len(parts) == len(shares) else ", and 1 for everybody else"
        phrases.append(f"the entitlement is {listed(parts, most)}{rest}")
    return phrases


def _costs_in_words(facts: Facts, most: int) -> list[str]:
    if facts.rules.costs is None or amounts.cost_is_money(facts):
        return []
    parts = [
        f"{name(good)} {amounts.cost(facts, Exact(facts.prices[good], facts.cost_decimals))}"
        for good in facts.goods
        if good not in facts.money_items
    ]
    return [f"one copy costs: {listed(parts, most)}"] if parts else []
