"""Bundles of agents and of groups, and what they are worth."""

from collections import Counter

Group = frozenset[str]
Weights = dict[str, int]  # by item; a missing one is 0


class Bundles(dict[Group, Counter[str]]):
    """The bundles of a group taken as one, which are added up when first asked for."""

    def __init__(self, of_agent: dict[str, Counter[str]]) -> None:
        super().__init__((Group([a]), bundle) for a, bundle in of_agent.items())
        self.of_agent = of_agent

    def __missing__(self, group: Group) -> Counter[str]:
        merged = self[group] = Counter[str]()
        for a, bundle in self.of_agent.items():
            if a in group:
                merged.update(bundle)
        return merged


def worth(weights: Weights, bundle: Counter[str]) -> int:
    if len(weights) < len(bundle):
        return sum([weight * bundle.get(item, 0) for item, weight in weights.items()])
    return sum([weights.get(item, 0) * count for item, count in bundle.items()])
