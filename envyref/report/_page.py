"""The report: one HTML file with no script, and nothing to fetch."""

import base64
import hashlib
from collections import Counter
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from typing import Any

import jinja2
import numpy as np

from envyref._integers import Matrix
from envyref._text import printable
from envyref.instance import Instance, facts_of
from envyref.report import _drawings as drawings
from envyref.report._envy import Envy
from envyref.report._heatmap import SHADES, heat_maps
from envyref.report._outcome import Outcome
from envyref.report._reasons import Range, share
from envyref.report._words import amount, bundle, counted, name, number, shortened
from envyref.spreadsheets._extension_csv import write_extension_csv

# Beyond this many entries in all, each bundle shows its first few and the downloads have the rest.
_MOST_ENTRIES, _FIRST_FEW = 6_000, 6
_LONGEST_NAME = 200
_MOST_VALUE_COLUMNS, _MOST_VALUE_ROWS = 8, 60


@dataclass(frozen=True)
class _Download:
    filename: str
    content: str
    media_type: str
    data: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def render_page(outcome: Outcome, advice: list[str], source: str, converted: bool) -> bytes:
    """`source` is the name of the user's file, and `converted` says that it was not JSON."""
    instance, answer = outcome.instance, outcome.answer
    extension = None if answer is None else answer.extension
    envy = outcome.faults or Envy(instance, extension or {})
    adds = envy.size > 0
    people, abridged = _people(envy)
    context = {
        "outcome": outcome,
        "advice": advice,
        "source": name(source, _LONGEST_NAME),
        "converted": converted,
        "facts": _facts(instance),
        "adds": adds,
        "people": people,
        "abridged": abridged,
        "pool": _pool(envy),
        "values": _values(instance),
        "pictures": _envy_pictures(envy, adds, outcome.status == "rejected"),
        "argument": _argument_picture(outcome),
        "downloads": _downloads(outcome),
        "recheck": outcome.recheck("instance.json", "answer.json"),
        "version": _version(),
    }
    return _environment().get_template("page.html").render(context).encode()


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("envyref.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        base64=lambda data: base64.b64encode(data).decode(),
        counted=counted,
        name=name,
        unbroken=lambda text: text.replace(" × ", "\u00a0×\u00a0"),
        message=lambda text: shortened(printable(text)),
    )
    return environment


def _version() -> str:
    try:
        return version("envyref")
    except PackageNotFoundError:
        return ""


def _facts(instance: Instance) -> list[str]:
    facts = [
        counted(len(instance.agents), "person", "people"),
        f"{counted(len(instance.goods), 'kind')} of good in the pool",
    ]
    if instance.budget is not None:
        facts.append(f"a budget of {counted(instance.budget, 'good')}")
    return facts


def _people(envy: Envy) -> tuple[list[dict[str, Any]], bool]:
    """A row for each person, and whether any bundle in them is cut short."""
    instance = envy.instance
    held = {agent: Counter(items) for agent, items in facts_of(instance).allocation.items()}
    lengths = [sum(map(bool, x.values())) for x in (*held.values(), *envy.extension.values())]
    most = _MOST_ENTRIES if sum(lengths) <= _MOST_ENTRIES else _FIRST_FEW
    rows = []
    for a, agent in enumerate(instance.agents):
        values, gets = facts_of(instance).values[agent], envy.extension.get(agent, {})
        own = share(instance, agent, agent) + sum(values.get(r, 0) * n for r, n in gets.items())
        others = np.delete(envy.after[a], a)
        lead = int(others.max()) if others.size else None
        rows.append(
            {
                "name": name(agent, _LONGEST_NAME),
                "holds": bundle(held[agent], most, single=False) if held[agent] else None,
                "gets": bundle(gets, most) if any(gets.values()) else None,
                "own": amount(instance, agent, own),
                "best": None if lead is None else amount(instance, agent, own + lead),
                "envious": lead is not None and lead > 0,
            }
        )
    return rows, max(lengths) > most


def _pool(envy: Envy) -> list[dict[str, Any]]:
    over = {good for good, _, _ in envy.over_supply}
    return [
        {
            "name": name(good, _LONGEST_NAME),
            "supply": "unlimited" if supply is None else number(supply),
            "used": number(envy.used.get(good, 0)),
            "over": good in over,
        }
        for good, supply in facts_of(envy.instance).pool.items()
    ]


def _values(instance: Instance) -> dict[str, Any] | None:
    """What each held or pooled item is worth to each person, where that fits on a page."""
    if len(instance.agents) > _MOST_VALUE_COLUMNS:
        return None
    held = (item for items in facts_of(instance).allocation.values() for item in items)
    items = list(dict.fromkeys([*held, *facts_of(instance).pool]))
    if not 0 < len(items) <= _MOST_VALUE_ROWS:
        return None
    rows = [
        (
            name(item),
            [amount(instance, a, v.get(item, 0)) for a, v in facts_of(instance).values.items()],
        )
        for item in items
    ]
    return {"people": [name(agent) for agent in instance.agents], "rows": rows}


def _envy_pictures(envy: Envy, adds: bool, proposed: bool) -> dict[str, Any]:
    instance = envy.instance
    states = [envy.before, envy.after] if adds else [envy.before]
    titles = ["Before", "With the proposal" if proposed else "After"] if adds else [""]
    pictures: dict[str, Any] = {
        "titles": titles,
        "captions": [_caption(state) for state in states],
        "calm": [not (state > 0).any() for state in states],
        "graphs": None,
    }
    if len(instance.agents) <= drawings.MOST_IN_GRAPH:
        return pictures | {"graphs": [drawings.envy_graph(instance, state) for state in states]}
    return pictures | {"maps": heat_maps(instance, states), "shades": SHADES}


def _caption(envy: Matrix) -> str:
    count = int((envy > 0).any(axis=1).sum())
    if count == 0:
        return "Nobody envies anybody."
    return f"{count:,} of {len(envy):,} people {'envies' if count == 1 else 'envy'} somebody."


def _argument_picture(outcome: Outcome) -> dict[str, Any]:
    instance = outcome.instance
    certificate = outcome.answer.certificate if outcome.answer is not None else None
    if certificate is not None and certificate["kind"] == "negative-cycle":
        return {"cycle": drawings.cycle(instance, certificate)}
    if certificate is not None and certificate["kind"] == "gcd-range":
        span = Range.of(instance, certificate["agents"])
        if span.low > span.high:
            return {"pair": drawings.two_needs(instance, span)}
        return {"ruler": drawings.ruler(instance, span)}
    return {}


def _downloads(outcome: Outcome) -> list[_Download]:
    json = "application/json"
    downloads = [
        _Download("instance.json", "The question", json, outcome.instance.to_json()),
        _Download("answer.json", "The answer", json, outcome.answer_bytes),
    ]
    if outcome.answer is not None and outcome.answer.extension:
        table = write_extension_csv(outcome.answer.extension)
        downloads.append(_Download("additions.csv", "Who gets what", "text/csv", table))
    return downloads
