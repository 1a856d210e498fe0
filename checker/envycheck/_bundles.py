"""Bundles of agents and of groups, and what they are worth."""

from collections import Counter

Group = frozenset[str]
Weights = dict[str, int]  # by item; a missing one is 0


class Bundles(dict[Group, Counter[str]]):
    """The bundles of a group taken as one, which are added up when first asked for."""

    def __init__(self, of_agent: dict[str, Counter[str]]) -> None:
        super().__init__()
        self.of_agent = of_agent

    def __missing__(self, group: Group) -> Counter[str]:
        if len(group) == 1:
            [a] = group
            return self.of_agent[a]
        merged = self[group] = Counter[str]()
        for a in sorted(group):
            merged.update(self.of_agent[a])
        return merged


def worth(weights: Weights, bundle: Counter[str]) -> int:
    if len(weights) < len(bundle):
        return sum([weight * bundle.get(item, 0) for item, weight in weights.items()])
    return sum([weights.get(item, 0) * count for item, count in bundle.items()])
