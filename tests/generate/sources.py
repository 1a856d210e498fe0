"""Reads the source problem back from a reduced instance, and solves it by brute force."""

from itertools import combinations


def source_is_solvable(family, document):
    valuations = document["valuations"]
    if family == "bin-packing":
        sizes = sorted((valuations["b"][good] for good in document["pool"]), reverse=True)
        return _packs(sizes, [valuations["b"]["prize"]] * (len(valuations) - 1))
    edges = {tuple(map(int, name[1:].split("-"))) for name in valuations if name[0] == "e"}
    if family == "clique":
        vertices, size = sum(name[0] == "v" for name in valuations), document["pool"]["chosen"]
    else:
        vertices, size = len(document["pool"]), document["budget"]
    return any(
        all((pair in edges) == (family == "clique") for pair in combinations(chosen, 2))
        for chosen in combinations(range(vertices), size)
    )


def _packs(sizes, rooms):
    return not sizes or any(
        _packs(sizes[1:], [*rooms[:i], room - sizes[0], *rooms[i + 1 :]])
        for i, room in enumerate(rooms)
        if room >= sizes[0]
    )
