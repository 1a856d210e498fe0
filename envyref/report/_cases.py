"""What an accepted branch proof shows, in words."""

from collections.abc import Iterator
from typing import Any

from envyref.instance import Instance, facts_of
from envyref.report._reasons import MOST_LINKS, MOST_LINKS_ON_PAGE, Reason, comparison, need
from envyref.report._words import counted, listed, name, names, number

_Steps = list[dict[str, Any]]

_MOST_CASES = 8


def goods_in(instance: Instance, steps: _Steps) -> list[str]:
    """The goods that can change the proof's envy rows, those with a cited supply first."""
    enviers = {step["agents"][0] for step in steps if step["rule"] == "envy"}
    supply = instance.goods
    valued = [
        good for good in supply if any(facts_of(instance).values[a].get(good) for a in enviers)
    ]
    cited = {step["good"] for step in steps if step["rule"] == "supply"}
    return sorted(valued, key=lambda good: (good not in cited, supply[good] is None))


def branch_proof(instance: Instance, certificate: dict[str, Any]) -> Reason:
    """The proof cites no other envy rows, so these alone cannot be met within the limits."""
    proof = certificate["steps"]
    place = {agent: i for i, agent in enumerate(instance.agents)}
    cited = {tuple(step["agents"]) for step in proof if step["rule"] == "envy"}
    pairs = sorted(cited, key=lambda pair: [place[agent] for agent in pair])
    people = sorted({agent for pair in pairs for agent in pair}, key=place.__getitem__)
    goods = goods_in(instance, proof)
    cases = sum(step["rule"] == "close" for step in proof)
    if cases == 1:
        whole = any(step["rule"] == "derive" for step in proof)
        how = (
            "Added together with suitable weights"
            + (", and counting only whole goods, " if whole else ", ")
            + "these conditions contradict each other."
        )
        most, most_on_page = MOST_LINKS, MOST_LINKS_ON_PAGE
    else:
        how = (
            f"The proof splits all ways of adding goods into {cases:,} cases, and shows in each "
            "that these conditions contradict each other."
        )
        most, most_on_page = MOST_LINKS // 2, MOST_LINKS

    def conditions(limit: int, with_shares: bool) -> Iterator[str]:
        shown = pairs if len(pairs) <= limit else pairs[: limit // 2]
        for a, b in shown:
            start = f"{comparison(instance, a, b)}. So " if with_shares else ""
            yield f"{start}{need(instance, a, b)}."
        if len(shown) < len(pairs):
            yield f"The proof uses {len(pairs) - len(shown):,} more conditions of this kind."

    return Reason(
        f"Envy cannot be avoided among {names(people, 8)}.",
        (*conditions(most, False), _limits(instance, goods, 6), how),
        (*conditions(most_on_page, True), _limits(instance, goods, 30), how),
        tuple(_cases(proof)) if 1 < cases <= _MOST_CASES else (),
    )


def _limits(instance: Instance, goods: list[str], most: int) -> str:
    supply = instance.goods
    stock = [
        f"{name(good)} ({'unlimited' if (s := supply[good]) is None else f'only {number(s)}'})"
        for good in goods[:most]
    ]
    text = (
        f"The goods that matter here: {listed(stock, most, len(goods))}."
        if goods
        else "No good in the pool changes this."
    )
    if instance.budget is None:
        return text
    return f"{text} The budget allows {counted(instance.budget, 'good')} in all."


def _cases(proof: _Steps) -> Iterator[str]:
    """What each case assumes, in the proof's order."""
    path: list[tuple[dict[str, Any], bool]] = []
    for step in proof:
        if step["rule"] == "split":
            path.append((step, False))
        elif step["rule"] == "close":
            yield listed([_assumption(*split) for split in path], _MOST_CASES)
            while path and path[-1][1]:
                path.pop()
            if path:
                path[-1] = path[-1][0], True


def _assumption(split: dict[str, Any], at_least: bool) -> str:
    terms = [(a, good, c) for a, row in split["form"].items() for good, c in row.items() if c]
    limit = split["at"] + at_least
    if terms and terms[0][2] < 0:
        terms = [(a, good, -c) for a, good, c in terms]
        limit, at_least = -limit, not at_least
    bound = f"{'at least' if at_least else 'at most'} {number(limit)}"
    if len(terms) == 1 and terms[0][2] == 1:
        agent, good, _ = terms[0]
        return f"{name(agent)} gets {bound} × {name(good)}"
    if not 0 < len(terms) <= 4:
        return f"a weighted sum of {len(terms):,} counts is {bound}"
    parts = [
        ("− " if c < 0 else "+ ")
        + ("" if abs(c) == 1 else f"{number(abs(c))} × ")
        + f"{name(a)}'s count of {name(good)}"
        for a, good, c in terms
    ]
    return f"{' '.join(parts)[2:]} is {bound}"
