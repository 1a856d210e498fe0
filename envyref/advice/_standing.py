"""Asks the checker which notions of fairness an allocation has with nothing added."""

from envyref.answer import Answer
from envyref.formats._plain import rewritten
from envyref.instance import Instance, facts_of
from envyref.model._notions import NotionName
from envyref.solve import verify

NOTHING = Answer(status="feasible", extension={})


def notions_held(instance: Instance) -> dict[NotionName, bool]:
    """From the strongest down, under the instance's entitlements and tolerance."""
    asks_efx0 = facts_of(instance).rules.fairness == "EFX0"
    notions: tuple[NotionName, ...] = (
        ("EF", "EFX0", "EFX", "EF1") if asks_efx0 else ("EF", "EFX", "EF1")
    )
    return {
        # Adding nothing can break no other rule than this.
        notion: verify(
            rewritten(instance, fairness=notion, hand_out=None), NOTHING, z3=False
        ).accepted
        for notion in notions
    }
