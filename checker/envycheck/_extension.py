"""Is an extension valid? Each function tests some constraints, and says which one is broken."""

from collections import Counter
from collections.abc import Iterable

from envycheck import _constraints as constraints
from envycheck._bundles import Bundles, Group, Weights, worth
from envycheck._constraints import total
from envycheck._errors import Broken, within
from envycheck._fairness import check_fairness
from envycheck._instance import Instance
from envycheck._numbers import ceiling, natural, written
from envycheck._rules import Limit
from envycheck._words import Words, plain


def check_extension(instance: Instance, node: object) -> Bundles:
    """Return what the extension adds, if it is valid."""
    given: dict[str, Counter[str]] = {a: Counter() for a in instance.values}
    for a, good, count in instance.table(node, "extension", instance.pool, natural):
        given[a][good] = count
    added = Bundles(given)
    with within("extension"):
        for test in (_supplies, _funds, _budget, _limits, _hand_out, _spend, _needs, _total_value):
            test(instance, added)
        check_fairness(instance, {a: instance.held[a] + given[a] for a in given})
    return added


def total_value_of(instance: Instance, added: Bundles) -> int:
    """In envy steps."""
    terms = constraints.own_values(instance)
    return total(terms, instance.held_by) + total(terms, added)


def _supplies(instance: Instance, added: Bundles) -> None:
    for r, count in added[instance.everybody].items():
        supply = instance.pool[r]
        if supply is None or constraints.supply(instance, r, supply).is_kept_by(added):
            continue
        words = Words(instance)
        reason = f"{words.in_all(r, count)}, but the supply is {words.amount(r, supply)}"
        if r in instance.rules.funds:
            reason = f"{words.in_all(r, count)}, but at most {words.amount(r, supply)} may be paid"
        if r in instance.rules.payments_into:
            reason += f" and {words.amount(r, _paid(instance, added, r))} is paid in"
        raise Broken(reason)


def _funds(instance: Instance, added: Bundles) -> None:
    for r in instance.rules.payments_into:
        if not constraints.funds(instance, r).is_kept_by(added):
            words = Words(instance)
            paid, given = _paid(instance, added, r), added[instance.everybody][r]
            raise Broken(
                f"{words.copies(r, paid)} is paid in, "
                f"but only {words.amount(r, given)} goes to anybody"
            )


def _budget(instance: Instance, added: Bundles) -> None:
    most = instance.budget
    if most is not None and not constraints.budget(instance, most).is_kept_by(added):
        size = total(constraints.size(instance), added)
        raise Broken(f"its size is {written(size)}, but the budget is {written(most)}")


def _limits(instance: Instance, added: Bundles) -> None:
    for k, limit in enumerate(instance.rules.limits):
        for group in _groups_at_risk(limit, added):
            for items in _sets_at_risk(limit, instance.held_by[group], added[group]):
                constraint = constraints.limit(instance, limit, group, items)
                if not constraint.is_kept_by(added):
                    raise Broken(_breach(instance, k, group, items, added, constraint.bound))


# A large instance has millions of groups and sets. These two skip some that surely keep the limit.


def _groups_at_risk(limit: Limit, added: Bundles) -> Iterable[Group]:
    if limit.is_minimum or limit.together:
        return limit.groups()
    items, given = limit.items.keys(), added.of_agent
    return (Group([a]) for a in sorted(limit.agents) if not items.isdisjoint(given[a].keys()))


def _sets_at_risk(limit: Limit, held: Counter[str], added: Counter[str]) -> Iterable[Weights]:
    if not limit.each:
        return [limit.items]
    if limit.is_minimum:
        return ({i: 1} for i in limit.items) if limit.bound > 0 else []
    doubtful = (r for r, count in added.items() if count > limit.bound or r in held)
    return ({r: 1} for r in doubtful if r in limit.items)


def _breach(
    instance: Instance, k: int, group: Group, items: Weights, added: Bundles, left: int
) -> str:
    limit, words, count = instance.rules.limits[k], Words(instance), worth(items, added[group])
    who = f"the agents of limits[{k}] together" if limit.together else repr(min(group))
    fact, bound = f"it gives {who} {written(count)} of the limit's items", written(left)
    goods = [i for i in items if i in instance.goods]
    if limit.each or (len(goods) == 1 and words.is_money(goods[0])):
        item = min(goods or items)
        fact, bound = f"it gives {who} {words.copies(item, count)}", words.amount(item, left)
        if item in instance.rules.funds:
            payer = f"{who} pay" if limit.together else f"{plain(min(group))} pays"
            fact = f"{payer} {words.copies(item, count)}"
    if limit.is_minimum:
        return f"{fact}, but limits[{k}] asks for at least {bound}"
    return f"{fact}, but limits[{k}] leaves room for {bound}"


def _hand_out(instance: Instance, added: Bundles) -> None:
    for r, supply in instance.rules.hand_out.items():
        if not constraints.hand_out(instance, r).is_kept_by(added):
            words = Words(instance)
            fact = words.in_all(r, added[instance.everybody][r])
            everything = words.amount(r, supply + _paid(instance, added, r))
            verb = "paid" if r in instance.rules.funds else "handed out"
            raise Broken(f"{fact}, but all {everything} must be {verb}")


def _spend(instance: Instance, added: Bundles) -> None:
    most = instance.spend
    if most is not None and not constraints.spend(instance, most).is_kept_by(added):
        words = Words(instance)
        cost = words.cost(total(constraints.cost(instance), added))
        raise Broken(f"it costs {cost}, but at most {words.cost(most)} may be spent")


def _needs(instance: Instance, added: Bundles) -> None:
    for a, need in instance.rules.needs.items():
        if not constraints.needs(instance, a).is_kept_by(added):
            words = Words(instance)
            own = words.value(a, worth(instance.values[a], instance.held[a] + added.of_agent[a]))
            least = words.value(a, ceiling(need, instance.places[a]))
            raise Broken(f"{a!r} ends with a value of {own}, but needs {least}")


def _total_value(instance: Instance, added: Bundles) -> None:
    least = instance.total_value
    if least is not None and not constraints.total_value(instance, least).is_kept_by(added):
        words = Words(instance)
        reached = words.common_value((total_value_of(instance, added), instance.envy_places))
        raise Broken(
            f"its total value is {reached}, but must be {words.common_value(least)} or more"
        )


def _paid(instance: Instance, added: Bundles, r: str) -> int:
    return sum(added[instance.everybody][p] for p in instance.rules.payments_into.get(r, []))
