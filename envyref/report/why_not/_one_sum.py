"""A no that one sum shows, with its arithmetic in the user's own units."""

from envyref.advice._findings import Need, Sum
from envyref.model._facts import Facts
from envyref.report.why_not._shortfalls import Reason, argued, need_in_words
from envyref.report.words._amounts import amount, copies, currency_of
from envyref.report.words._phrases import counted, listed, name, names, number

_MOST_GAINS, _MOST_GAINS_ON_PAGE = 6, 30


def one_sum(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    return (_alone if len(found.needs) == 1 else _together)(facts, found, under_rules)


def _alone(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    (need,) = found.needs
    a, b = name(need.agent), name(need.other)
    needed, most, short = (
        _total(facts, found, n) for n in (need.amount, found.most, need.amount - found.most)
    )
    needs = f"{needed} more than {b}" if need.is_relative else f"{needed} to catch up with {b}"
    if not found.most:
        where = f"that the rules let {a} get" if under_rules else "in the pool"
        lines = (argued(facts, need),)
        return Reason(f"{a} needs {needs}, and nothing {where} is of value to {a}.", lines, lines)
    if under_rules:
        pool = f"all that the rules let {a} get is worth at most {most} to {a}"
    else:
        pool = f"the whole pool is worth {most} to {a}"

    def steps(count: int) -> tuple[str, str]:
        gains = f" gets {_gains(facts, found, count)}, and" if found.gains else ""
        return argued(facts, need), f"At best {a}{gains} is still {short} short."

    return Reason(f"{a} needs {needs}, and {pool}.", steps(_MOST_GAINS), steps(_MOST_GAINS_ON_PAGE))


def _together(facts: Facts, found: Sum, under_rules: bool) -> Reason:
    people = list(dict.fromkeys(agent for need in found.needs for agent in need[:2]))
    enviers = {need.agent for need in found.needs}
    needed, most = _total(facts, found, found.needed), _total(facts, found, found.most)
    needs = sorted(found.needs, key=lambda need: -need.amount)
    terms = " ".join(_term(facts, need) for need in needs).removeprefix("+ ")
    adding = f"{_weights(facts, found)}Together that is {terms} = {needed} to be made up."
    if any(need.is_relative and need.other in enviers for need in needs):
        helps = (
            "What one of them gets also raises what another needs, so a good helps only by the "
            "difference in what it is worth to them."
        )
    else:
        helps = "Each copy of a good can go to only one of them."

    def at_best(count: int) -> str:
        gains = f": {_gains(facts, found, count)}" if found.gains else ""
        pool = "within the rules the pool" if under_rules else "the whole pool"
        return f"With each good where it helps most, {pool} makes up at most {most}{gains}."

    who = names([agent for agent in facts.values if agent in people], 8)
    return Reason(
        f"{who} cannot {'both' if len(people) == 2 else 'all'} be content.",
        (*(f"{need_in_words(facts, n)}." for n in needs), adding, helps, at_best(_MOST_GAINS)),
        (*(argued(facts, n) for n in needs), adding, helps, at_best(_MOST_GAINS_ON_PAGE)),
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
    return f"{why}, figures are multiplied from here on: {listed(parts, 12)}. "


def _gains(facts: Facts, found: Sum, most: int) -> str:
    parts = []
    for good, count, total in found.gains[:most]:
        worth, source = _total(facts, found, total), copies(facts, good, count)
        parts.append(f"{worth} in {name(good)}" if worth == source else f"{worth} from {source}")
    if rest := found.gains[most:]:
        others = counted(len(rest), "other kind")
        parts.append(f"{_total(facts, found, sum(gain.total for gain in rest))} from {others}")
    return listed(parts, len(parts))
