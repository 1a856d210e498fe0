"""Why the answer is no: picks the plainest argument, and names the people and rules in it."""

from envyref.advice._findings import Core
from envyref.advice.reason._citations import cited_pairs, is_demand
from envyref.instance import Instance, facts_of
from envyref.report.why_not._by_cases import by_cases
from envyref.report.why_not._one_sum import one_sum
from envyref.report.why_not._rules_conflict import rules_conflict
from envyref.report.why_not._short_certificate import gcd_range, indifferent_agent, negative_cycle
from envyref.report.why_not._shortfalls import Reason
from envyref.report.words._limits import who_can_pay
from envyref.report.words._rules import rules_in_words

_SHORT = {
    "indifferent-agent": indifferent_agent,
    "gcd-range": gcd_range,
    "negative-cycle": negative_cycle,
}
_MOST_RULES, _MOST_RULES_ON_PAGE = 5, 40


def reason_for(instance: Instance, core: Core, shows_closest: bool) -> Reason:
    facts = facts_of(instance)
    if short := _SHORT.get(core.certificate["kind"]):
        return short(facts, core.certificate)
    is_whole, is_envy = len(core.people) == len(instance.agents), cited_pairs(core.certificate)
    if core.sum is not None:
        is_limited = not all(is_demand(facts, rule) for rule in core.rules)
        reason = one_sum(facts_of(core.instance), core.sum, is_limited)
    elif is_envy:
        reason = by_cases(core, with_nearest=not (is_whole and shows_closest))
    else:
        reason = rules_conflict(instance, core)
    summary = reason.summary
    if not is_whole:
        summary += " That is so whatever the others get."
    rules = rules_in_words(instance, core.rules)
    caps = who_can_pay(facts) if is_envy or any(r.key == "needs" for r in core.rules) else []

    def with_rules(lines: tuple[str, ...], most: int) -> tuple[str, ...]:
        if caps:
            lines = (f"As for paying, {'; '.join(caps)}.", *lines)
        if not rules:
            return lines
        shown = rules[:most]
        if len(rules) > most:
            shown.append(f"and {len(rules) - most:,} more")
        which = "The rule that matters" if len(rules) == 1 else "The rules that matter"
        return f"{which if core.is_smallest else 'The rules here'}: {'; '.join(shown)}.", *lines

    return Reason(
        summary,
        with_rules(reason.details, _MOST_RULES),
        with_rules(reason.steps, _MOST_RULES_ON_PAGE),
    )
