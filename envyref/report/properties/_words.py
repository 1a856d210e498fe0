"""What each property means, and what was found about it, in sentences."""

from typing import assert_never

from envyref.model._facts import Facts
from envyref.model._notions import ENVY_NOTIONS, Forgives, notion_named
from envyref.properties import _findings as found
from envyref.properties._division import worth
from envyref.properties._names import Ratio, Wanted
from envyref.report.properties._json import witness_data
from envyref.report.properties._property import Property
from envyref.report.properties._trades import trade_in_words
from envyref.report.words._amounts import amount, bundle, common_amount
from envyref.report.words._phrases import counted, name, number, sentence
from envyref.report.words._rules import NOTIONS

# Each kind's meaning in a few words, and what is true if it holds.
_WORDS = {
    "complete": ("everything is given out", "Nothing is left in the pool."),
    "FEF1": (
        "envy-free up to one item, within each person's limits",
        "Once one item is set aside, nobody would prefer a part of another's bundle that they "
        "could hold.",
    ),
    "PROP": ("proportional", "Everybody has their share of everything."),
    "PROP1": (
        "proportional up to one item",
        "Everybody is within one item of their share of everything.",
    ),
    "MMS": (
        "everybody has their maximin share",
        "Nobody could split everything so that every part beats their own bundle.",
    ),
    "PO": (
        "Pareto optimal",
        "No other allocation is better for somebody and worse for nobody.",
    ),
    "PO-added": (
        "Pareto optimal, if what is held stays",
        "No other additions are better for somebody and worse for nobody.",
    ),
}
_MOST_PARTS_SHOWN = 6


def described(facts: Facts, finding: found.Finding) -> Property:
    witness = finding.witness
    return Property(
        name=finding.wanted.name,
        meaning=_meaning(finding.wanted),
        holds=finding.holds,
        explanation=_explanation(facts, finding),
        reason=finding.reason,
        witness=None if witness is None else witness_data(facts, witness),
        evidence=finding.evidence,
        _applies=finding.applies,
    )


def _meaning(wanted: Wanted) -> str:
    if wanted.kind in ENVY_NOTIONS:
        return NOTIONS[notion_named(wanted.kind).name].removesuffix(f" ({wanted.kind})")
    if wanted.fraction != (1, 1):
        return f"everybody has {_fraction(wanted.fraction)} of their maximin share"
    return _WORDS[wanted.kind][0]


def _explanation(facts: Facts, finding: found.Finding) -> str:
    wanted = finding.wanted
    if finding.reason is not None:
        return sentence(f"stopped: {finding.reason}" if finding.applies else finding.reason)
    if finding.witness is not None:
        return _witness_in_words(facts, wanted, finding.witness)
    if wanted.kind in ENVY_NOTIONS:
        return f"It is {_notion(facts, wanted)}."
    said = _WORDS[wanted.kind][1] if wanted.fraction == (1, 1) else sentence(_meaning(wanted))
    if finding.has_a_head_start:
        said += " But that says little, since these bundles break a rule that others must keep."
    if not finding.evidence:
        return said
    proofs = len(finding.evidence)
    said += f" The checker accepted {'the proof' if proofs == 1 else counted(proofs, 'proof')}."
    if any(evidence.checks.z3 == "timeout" for evidence in finding.evidence):
        said += " Z3 ran out of time."
    return said


def _witness_in_words(facts: Facts, wanted: Wanted, witness: found.Witness) -> str:
    match witness:
        case found.LeftOver(copies):
            return f"The pool still has {bundle(facts, copies, single=False)}."
        case found.EnviousPair(agent, other, by):
            envy = amount(facts, agent, by, facts.envy_decimals)
            pair = f"{name(agent)} envies {name(other)} by {envy}"
            return f"It is not {_notion(facts, wanted)}: {pair}{_even_without(facts, wanted)}."
        case found.PartsPreferred(agent, other, has, parts):
            return (
                f"{_has(facts, agent, has)}. Whichever item is taken from {name(other)}'s bundle, "
                f"{name(agent)} could hold a better part of the rest: "
                f"{_parts(facts, agent, parts, '; or ')}."
            )
        case found.ShortOfShare():
            return _short_of_share(facts, witness)
        case found.BetterSplit(agent, has, parts):
            better = "every part is worth more"
            if wanted.fraction != (1, 1):
                better = f"{_fraction(wanted.fraction)} of every part is worth more"
            return (
                f"{_has(facts, agent, has)}, but they could split everything so that {better}: "
                f"{_parts(facts, agent, parts, '; ')}."
            )
        case found.Improvement(changes):
            return trade_in_words(facts, changes)
        case _:
            assert_never(witness)


def _notion(facts: Facts, wanted: Wanted) -> str:
    notion, tolerance = NOTIONS[notion_named(wanted.kind).name], facts.rules.tolerance
    if tolerance.number:
        return f"within {common_amount(facts, tolerance)} of being {notion}"
    return notion


def _even_without(facts: Facts, wanted: Wanted) -> str:
    notion = notion_named(wanted.kind)
    match notion.forgives:
        case Forgives.NOTHING | Forgives.EVERYTHING:
            return ""
        case Forgives.GREATEST_RELIEF if facts.has_negative_values:
            return ", even without the one item or burden that matters most to them"
        case Forgives.GREATEST_RELIEF:
            return ", even without the item in that share that they value most"
        case Forgives.LEAST_RELIEF if facts.has_negative_values:
            return ", even without the one item or burden that matters least to them"
        case Forgives.LEAST_RELIEF if notion.counts_worthless:
            return ", even without the item in that share that they value least"
        case Forgives.LEAST_RELIEF:
            return ", even without the least of the items in that share that they value"
        case unknown:
            assert_never(unknown)


def _short_of_share(facts: Facts, short: found.ShortOfShare) -> str:
    agent, item = short.agent, short.item
    said = _has(facts, agent, short.has)
    if item is not None:
        value = facts.values[agent][item]
        change = "with" if value > 0 else "without"
        helped = amount(facts, agent, short.has + abs(value))
        said += f", or {helped} {change} {bundle(facts, {item: 1}, single=False)}"
    everything = amount(facts, agent, short.everything)
    return f"{said}, which is less than their share: {_fraction(short.part)} of {everything}."


def _has(facts: Facts, agent: str, value: int) -> str:
    return f"{name(agent)}'s bundle is worth {amount(facts, agent, value)} to them"


def _parts(facts: Facts, agent: str, parts: tuple[found.Copies, ...], between: str) -> str:
    shown = [
        f"{bundle(facts, part, single=False)} ({amount(facts, agent, worth(facts, agent, part))})"
        for part in parts[:_MOST_PARTS_SHOWN]
    ]
    if len(parts) > len(shown):
        shown.append(counted(len(parts) - len(shown), "more part"))
    return between.join(shown)


def _fraction(ratio: Ratio) -> str:
    return f"{number(ratio.top)}/{number(ratio.bottom)}"
