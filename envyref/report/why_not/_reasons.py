"""Why the answer is no: picks the plainest argument, and names the people and rules in it."""

from envyref.advice._findings import Core
from envyref.advice._needs import cited_pairs
from envyref.instance import Instance, facts_of
from envyref.report.why_not._by_cases import by_cases
from envyref.report.why_not._one_sum import one_sum
from envyref.report.why_not._short_certificate import gcd_range, indifferent_agent, negative_cycle
from envyref.report.why_not._shortfalls import Reason
from envyref.report.words._rules import rules_in_words

_SHORT = {
    "indifferent-agent": indifferent_agent,
    "gcd-range": gcd_range,
    "negative-cycle": negative_cycle,
}
_MOST_RULES, _MOST_RULES_ON_PAGE = 5, 40


def reason_for(instance: Instance, core: Core, shows_closest: bool) -> Reason:
    if short := _SHORT.get(core.certificate["kind"]):
        return short(facts_of(instance), core.certificate)
    is_whole = len(core.people) == len(instance.agents)
    if not cited_pairs(core.certificate):
        reason = Reason("There is no way to give out all that must be handed out.", (), ())
    elif core.sum is not None:
        reason = one_sum(facts_of(core.instance), core.sum, bool(core.rules))
    else:
        reason = by_cases(core, with_nearest=not (is_whole and shows_closest))
    rules = rules_in_words(instance, core.rules)
    summary = reason.summary
    if not is_whole:
        count = len(core.people)
        if count == 2:
            summary += " These two alone are the reason."
        elif core.is_smallest:
            summary += f" These {count:,} alone are the reason, and none can be left out of it."
        else:
            summary += f" The no holds among these {count:,} alone."

    def with_rules(lines: tuple[str, ...], most: int) -> tuple[str, ...]:
        if not rules:
            return lines
        shown = rules[:most] + [f"{len(rules) - most:,} more limits"] * (len(rules) > most)
        which = "The rule that matters" if len(rules) == 1 else "The rules that matter"
        if not core.is_smallest and cited_pairs(core.certificate):
            which = "The rules here"
        return f"{which}: {'; '.join(shown)}.", *lines

    return Reason(
        summary,
        with_rules(reason.details, _MOST_RULES),
        with_rules(reason.steps, _MOST_RULES_ON_PAGE),
    )
