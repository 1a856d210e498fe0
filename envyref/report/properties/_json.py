"""Witnesses for programs. Amounts are exact decimals in text, as elsewhere in the findings."""

from typing import Any, assert_never

from envyref.basics._text import decimal_text, digits
from envyref.model._facts import Facts
from envyref.properties import _findings as found
from envyref.properties._division import worth
from envyref.report.properties._property import Property


def witness_data(facts: Facts, witness: found.Witness) -> dict[str, Any]:
    def amount(agent: str, value: int) -> str:
        return decimal_text(value, facts.decimals[agent])

    def parts_of(agent: str, parts: tuple[found.Copies, ...]) -> list[dict[str, Any]]:
        return [{"items": dict(x), "worth": amount(agent, worth(facts, agent, x))} for x in parts]

    match witness:
        case found.LeftOver(copies):
            return {"left": dict(copies)}
        case found.EnviousPair(agent, other, by):
            return {"agent": agent, "envies": other, "by": decimal_text(by, facts.envy_decimals)}
        case found.PartsPreferred(agent, other, has, parts):
            pair = {"agent": agent, "envies": other}
            return pair | {"has": amount(agent, has), "parts": parts_of(agent, parts)}
        case found.ShortOfShare(agent, has, everything, part, item):
            data = {
                "agent": agent,
                "has": amount(agent, has),
                "everything": amount(agent, everything),
                "part": f"{digits(part.top)}/{digits(part.bottom)}",
            }
            return data if item is None else data | {"item": item}
        case found.BetterSplit(agent, has, parts):
            return {"agent": agent, "has": amount(agent, has), "parts": parts_of(agent, parts)}
        case found.Improvement(changes):
            gains = {agent: worth(facts, agent, change) for agent, change in changes.items()}
            return {
                "changes": {agent: dict(change) for agent, change in changes.items()},
                "gains": {agent: amount(agent, gain) for agent, gain in gains.items() if gain},
            }
        case _:
            assert_never(witness)


def standing_entry(notion: Property) -> dict[str, Any]:
    """Under the key `standing`, the envious pair stands beside `holds`."""
    return {"holds": notion.holds} | (notion.witness or {})
