"""A round, in which many agents gain at once.

One agent's gain is often envied unless the envious gain too. So everybody starts with its first
choice, and whoever is envied goes on to its next. The others can only lose by that, so a choice
that was envied once would be envied later too.
"""

from collections.abc import Mapping

from envyref.search.ties._draft import Draft, Move


def fair_round(draft: Draft, choices: Mapping[int, list[Move]]) -> Move:
    """At most one choice for each agent, such that the plan stays valid. It may be none at all.

    A choice changes only its agent's bundle, and for the better. The best comes first.
    """
    left = {agent: moves[::-1] for agent, moves in choices.items()}
    while True:
        left = _within_the_rules(draft, left)
        move = [change for moves in left.values() for change in moves[-1]]
        envied = draft.fairness.envied(draft.counts_after(move), list(left), draft.effort)
        if not envied:
            return move
        for agent in envied:
            left[agent].pop()


def _within_the_rules(draft: Draft, left: dict[int, list[Move]]) -> dict[int, list[Move]]:
    """Drops choices until the present ones fit together. The greatest gain is served first."""
    slacks: dict[int, int] = {}
    agents = [agent for agent, moves in left.items() if moves]
    for agent in sorted(agents, key=lambda agent: draft.effect(left[agent][-1])):
        while left[agent]:
            after = draft.slacks_after(left[agent][-1], slacks)
            if all(slack >= 0 for slack in after.values()):
                slacks |= after
                break
            left[agent].pop()
    return {agent: moves for agent, moves in left.items() if moves}
