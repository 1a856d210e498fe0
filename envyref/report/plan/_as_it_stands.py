"""Which notions of fairness an allocation has as it stands, with the pair that breaks each."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from envyref.basics._errors import InternalError
from envyref.model._facts import Facts
from envyref.model._notions import NotionName
from envyref.report.words._amounts import amount, common_amount
from envyref.report.words._phrases import name
from envyref.report.words._rules import NOTIONS

_WITHOUT = {
    "EF": "",
    "EFX0": ", even without the item in that share that they value least",
    "EFX": ", even without the least of the items in that share that they value",
    "EF1": ", even without the item in that share that they value most",
}


@dataclass(frozen=True)
class Finding:
    notion: NotionName
    # The envier, the envied and the envy in envy steps, where envy is greatest. None if it holds.
    breach: tuple[str, str, int] | None

    def in_words(self, facts: Facts) -> str:
        notion, tolerance = NOTIONS[self.notion], facts.rules.tolerance
        if tolerance.number:
            notion = f"within {common_amount(facts, tolerance)} of being {notion}"
        if self.breach is None:
            return f"It is {notion}."
        agent, other, by = self.breach
        envy = (
            f"{name(agent)} envies {name(other)} by {amount(facts, agent, by, facts.envy_decimals)}"
        )
        return f"It is not {notion}: {envy}{_WITHOUT[self.notion]}."


def explained(facts: Facts, holds: Mapping[NotionName, bool]) -> tuple[Finding, ...]:
    """`holds` is what the checker said. Only the pairs are found here."""
    return tuple(
        Finding(notion, None if is_met else _worst_pair(facts, notion))
        for notion, is_met in holds.items()
    )


def _worst_pair(facts: Facts, notion: NotionName) -> tuple[str, str, int]:
    from envyref.matrices._envy import Envy

    envy = Envy(replace(facts, rules=replace(facts.rules, fairness=notion)), {})
    if not envy.envious:
        raise InternalError(f"the checker rejects {notion}, but envyref finds no envious pair")
    (worst,) = envy.enviers(envy.most_envious[:1])
    return worst.agent, *worst.envied[0]
