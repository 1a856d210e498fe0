"""Every condition of validity but fairness, each stated once, as a linear constraint.

`_extension.py` tests an extension against these constraints, and `_proof.py` cites them as rows.
"""

from envycheck._bundles import Bundles, Group, Weights, worth
from envycheck._instance import Instance
from envycheck._numbers import Exact, ceiling
from envycheck._rules import Limit

# The sum of weights[r] * x(a, r) over the agents a of the group and the goods r among the weights.
Term = tuple[Group, Weights]


class Constraint:
    """The terms, which share no variable, sum to at most or at least the bound."""

    def __init__(self, terms: list[Term], bound: int, *, is_minimum: bool) -> None:
        self.terms, self.bound, self.is_minimum = terms, bound, is_minimum

    def is_kept_by(self, added: Bundles) -> bool:
        reached = total(self.terms, added)
        return reached >= self.bound if self.is_minimum else reached <= self.bound


def total(terms: list[Term], bundles: Bundles) -> int:
    return sum([worth(weights, bundles[group]) for group, weights in terms])


def supply(instance: Instance, r: str, copies: int) -> Constraint:
    return Constraint(given_less_paid(instance, r), copies, is_minimum=False)


def hand_out(instance: Instance, r: str) -> Constraint:
    return Constraint(given_less_paid(instance, r), instance.rules.hand_out[r], is_minimum=True)


def funds(instance: Instance, r: str) -> Constraint:
    return Constraint(given_less_paid(instance, r), 0, is_minimum=True)


def budget(instance: Instance, most: int) -> Constraint:
    return Constraint(size(instance), most, is_minimum=False)


def spend(instance: Instance, most: int) -> Constraint:
    return Constraint(cost(instance), most, is_minimum=False)


def limit(instance: Instance, rule: Limit, group: Group, items: Weights) -> Constraint:
    left = rule.left(had=worth(items, instance.held_by[group]))
    return Constraint([(group, items)], left, is_minimum=rule.is_minimum)


def needs(instance: Instance, a: str) -> Constraint:
    terms = [(Group([a]), instance.values[a])]
    least = ceiling(instance.rules.needs[a], instance.places[a])
    return Constraint(terms, least - total(terms, instance.held_by), is_minimum=True)


def total_value(instance: Instance, at_least: Exact) -> Constraint:
    terms = own_values(instance)
    least = ceiling(at_least, instance.envy_places)
    return Constraint(terms, least - total(terms, instance.held_by), is_minimum=True)


def given_less_paid(instance: Instance, r: str) -> list[Term]:
    payments = instance.rules.payments_into.get(r, [])
    return [(instance.everybody, {r: 1} | dict.fromkeys(payments, -1))]


def size(instance: Instance) -> list[Term]:
    return [(instance.everybody, instance.items)]


def cost(instance: Instance) -> list[Term]:
    """In cost steps."""
    return [(instance.everybody, instance.rules.costs)]


def own_values(instance: Instance) -> list[Term]:
    """Each agent's value for its own copies, in envy steps."""
    terms = []
    for a, values in instance.values.items():
        u = 10 ** (instance.envy_places - instance.places[a])
        terms.append((Group([a]), values if u == 1 else {i: u * v for i, v in values.items()}))
    return terms
