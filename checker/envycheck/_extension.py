"""Is an extension valid? One function for each condition; fairness has its own file."""

from collections import Counter

from envycheck._errors import Broken, within
from envycheck._fairness import check_fairness
from envycheck._instance import Instance
from envycheck._numbers import natural, written


def check_extension(instance: Instance, node: object) -> tuple[int, int]:
    """Return the size of the extension and its cost in cost steps, if it is valid."""
    added: dict[str, Counter[str]] = {a: Counter() for a in instance.values}
    used: Counter[str] = Counter()
    for a, good, count in instance.table(node, "extension", instance.pool, natural):
        added[a][good] = count
        used[good] += count
    size, cost = used.total(), sum(instance.rules.costs[r] * count for r, count in used.items())
    with within("extension"):
        _supplies(instance, used)
        _budget(instance, size)
        _limits(instance, added)
        _hand_out(instance, used)
        _spend(instance, cost)
        check_fairness(instance, {a: instance.held[a] + added[a] for a in added})
    return size, cost


def _supplies(instance: Instance, used: Counter[str]) -> None:
    for good, count in used.items():
        supply = instance.pool[good]
        if supply is not None and count > supply:
            raise Broken(
                f"it adds {written(count)} of {good!r}, but the supply is {written(supply)}"
            )


def _budget(instance: Instance, size: int) -> None:
    if instance.budget is not None and size > instance.budget:
        raise Broken(f"its size is {written(size)}, but the budget is {written(instance.budget)}")


def _limits(instance: Instance, added: dict[str, Counter[str]]) -> None:
    for k, limit in enumerate(instance.rules.limits):
        for a in sorted(a for a in limit.agents if not limit.items.isdisjoint(added[a])):
            held, given = instance.held[a], added[a]
            if limit.each:
                counts = [(repr(r), held[r], given[r]) for r in given if r in limit.items]
            else:
                counts = [("the limit's items", limit.copies(held), limit.copies(given))]
            for what, before, more in counts:
                if more > limit.room(before):
                    raise Broken(
                        f"it gives {a!r} {written(more)} of {what}, "
                        f"but limits[{k}] leaves room for {written(limit.room(before))}"
                    )


def _hand_out(instance: Instance, used: Counter[str]) -> None:
    for good, supply in instance.rules.hand_out.items():
        if used[good] != supply:
            raise Broken(
                f"it adds {written(used[good])} of {good!r}, "
                f"but all {written(supply)} must be handed out"
            )


def _spend(instance: Instance, cost: int) -> None:
    if instance.spend is not None and cost > instance.spend:
        actual, most = instance.in_cost_units(cost), instance.in_cost_units(instance.spend)
        raise Broken(f"it costs {actual}, but at most {most} may be spent")
