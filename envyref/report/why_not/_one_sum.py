"""A no that one sum shows, with its arithmetic in the user's own units."""

from collections.abc import Callable

from envyref.advice._findings import Gain, Need, Sum
from envyref.advice._goods import is_burden, payments
from envyref.model._facts import Facts
from envyref.report.why_not._shortfalls import Reason, argued, in_proportion, need_in_words
from envyref.report.words._amounts import amount, copies, currency_of
from envyref.report.words._phrases import counted, listed, name, names, number

_MOST_LISTED, _MOST_LISTED_ON_PAGE = 6, 30
_MOST_NEEDS = 12
_MOST_NAMES = 8


def one_sum(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    """`under_rules`: some rule keeps people from having the whole pool."""
    if len(found.needs) == 1:
        return _alone(facts, found, under_rules)
    return _together(facts, found, under_rules)


def _alone(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    (need,) = found.needs
    a = name(need.agent)
    needed, most, short = (
        _total(facts, found, n) for n in (need.amount, found.most, need.amount - found.most)
    )
    if need.other is None:
        needs = f"{a} needs a further {needed}"
    elif need.is_relative:
        needs = f"{a} needs {needed} more than {in_proportion(facts, need.agent, need.other)}"
    else:
        needs = f"{a} needs {needed} to catch up with {name(need.other)}"
    if not found.most:
        lines = (argued(facts, need),)
        nothing = "the rules allow nothing that" if under_rules else "nothing in the pool"
        return Reason(f"{needs}, and {nothing} would help.", lines, lines)
    if facts.has_negative_values:
        pool = f"{_source(facts, under_rules)} at most {most} of that"
    elif under_rules:
        pool = f"all that the rules let {a} get is worth at most {most} to {a}"
    else:
        pool = f"the whole pool is worth {most} to {a}"

    def steps(count: int) -> tuple[str, str]:
        verb = "gains" if facts.has_negative_values else "gets"
        gains = f" {verb} {_gains(facts, found, count)}, and" if found.gains else ""
        return argued(facts, need), f"At best {a}{gains} is still {short} short."

    return Reason(f"{needs}, and {pool}.", steps(_MOST_LISTED), steps(_MOST_LISTED_ON_PAGE))


def _source(facts: Facts, under_rules: bool) -> str:
    if payments(facts):
        source = "the pool and all that can be paid make up"
        return f"within the rules {source}" if under_rules else source
    return "within the rules the pool makes up" if under_rules else "the whole pool makes up"


def _together(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    people = {agent for need in found.needs for agent in need.people}
    needy = {need.agent for need in found.needs}
    needed, most = _total(facts, found, found.needed), _total(facts, found, found.most)
    needs = sorted(found.needs, key=lambda need: -need.amount)
    if len(needs) <= _MOST_NEEDS:
        terms = " ".join(_term(facts, need) for need in needs).removeprefix("+ ")
        needed = f"{terms} = {needed}"
    adding = f"{_weights(facts, found)}Together that leaves {needed} to be made up."
    overlap = []
    if any(need.is_relative and need.other in needy for need in needs):
        overlap = [
            "Whatever one of them gets, another then needs too. So an item helps only as far as "
            "they differ on what it is worth."
        ]

    def lines(in_words: Callable[[Facts, Need], str], count: int) -> tuple[str, ...]:
        each = [in_words(facts, need) for need in needs[:_MOST_NEEDS]]
        if rest := len(needs) - len(each):
            each.append(f"{counted(rest, 'more person has', 'more people have')} such needs.")
        source = _source(facts, under_rules)
        gains = f": {_gains(facts, found, count)}" if found.gains else ""
        at_best = f"With each item where it helps most, {source} at most {most}{gains}."
        return (*each, adding, *overlap, at_best)

    who = names([agent for agent in facts.values if agent in people], _MOST_NAMES)
    what = "be content" if any(need.other for need in needs) else "get what they need"
    return Reason(
        f"{who} cannot {'both' if len(people) == 2 else 'all'} {what}.",
        lines(lambda facts, need: f"{need_in_words(facts, need)}.", _MOST_LISTED),
        lines(argued, _MOST_LISTED_ON_PAGE),
    )


def _total(facts: Facts, found: Sum, value: int) -> str:
    if len({currency_of(facts, need.agent) for need in found.needs}) > 1:
        return number(value, facts.envy_decimals)
    return amount(facts, found.needs[0].agent, value, facts.envy_decimals)


def _term(facts: Facts, need: Need) -> str:
    weight = "" if need.weight == 1 else f"{need.weight:,} × "
    size = amount(facts, need.agent, abs(need.amount), facts.envy_decimals)
    return f"{'−' if need.amount < 0 else '+'} {weight}{size}"


def _weights(facts: Facts, found: Sum) -> str:
    parts = [f"{name(n.agent)}'s by {n.weight:,}" for n in found.needs if n.weight > 1]
    if not parts:
        return ""
    why = "To allow for the entitlements"
    if found.yardstick is not None:
        why = f"So that {name(found.yardstick)} counts the same for each of them"
        if len({facts.shares[need.agent] for need in found.needs}) > 1:
            why += ", in proportion to their entitlements"
    return f"{why}, figures are multiplied from here on: {listed(parts, _MOST_NEEDS)}. "


def _gains(facts: Facts, found: Sum, most: int) -> str:
    parts = [_gain(facts, gain, _total(facts, found, gain.total)) for gain in found.gains[:most]]
    if rest := found.gains[most:]:
        others = counted(len(rest), "other kind")
        parts.append(f"{_total(facts, found, sum(gain.total for gain in rest))} from {others}")
    return listed(parts, len(parts))


def _gain(facts: Facts, gain: Gain, worth: str) -> str:
    """Paying, or taking over a debt, helps those who envy the one who does it."""
    if (funded := facts.rules.funds.get(gain.good)) is not None:
        return f"{worth} from another's paying {copies(facts, funded, gain.copies)}"
    source = copies(facts, gain.good, gain.copies)
    if is_burden(facts, gain.good):
        return f"{worth} from another's taking over {source}"
    return f"{worth} in {name(gain.good)}" if worth == source else f"{worth} from {source}"
