"""The rules that a proposal breaks, fairness apart. Only the checker decides; this explains."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from envyref.advice._findings import Extension
from envyref.advice._totals import added_under, is_over_spend, paid_in, used
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts, Tally


class AgainstSupply(NamedTuple):
    good: str
    added: int
    supply: int
    paid: int  # into it, which comes on top of the supply


class AgainstLimit(NamedTuple):
    limit: int  # its place in `limits`
    tally: Tally
    added: dict[str, int]


@dataclass(frozen=True)
class Breaches:
    over_supply: list[AgainstSupply]
    kept_back: list[AgainstSupply]  # it must be handed out, and is not
    not_passed_on: list[AgainstSupply]  # more is paid in than anybody gets
    over_budget: bool
    over_spend: bool
    over_limits: list[AgainstLimit]
    under_limits: list[AgainstLimit]
    unmet_needs: dict[str, int]  # what each such agent's share is worth, in its own units
    under_total_value: bool


def breaches_of(instance: Instance, extension: Extension) -> Breaches:
    facts, given = facts_of(instance), used(extension)
    paid, rules = paid_in(facts, extension), facts.rules
    finite = [
        AgainstSupply(good, given[good], supply, paid[good])
        for good, supply in facts.pool.items()
        if supply is not None
    ]
    handed_out = set(rules.hand_out)
    over_limits, under_limits = _against_limits(facts, extension)
    worths = {agent: facts.worth(agent, agent, extension.get(agent)) for agent in rules.needs}
    return Breaches(
        over_supply=[row for row in finite if row.added > row.supply + row.paid],
        kept_back=[r for r in finite if r.good in handed_out and r.added < r.supply + r.paid],
        not_passed_on=[row for row in finite if row.added < row.paid],
        over_budget=instance.budget is not None and given.total() > instance.budget,
        over_spend=is_over_spend(facts, extension),
        over_limits=over_limits,
        under_limits=under_limits,
        unmet_needs={
            agent: worth
            for agent, worth in worths.items()
            if worth < rules.needs[agent].steps_to_reach(facts.decimals[agent])
        },
        under_total_value=rules.total_value is not None
        and facts.total_value(extension) < rules.total_value.steps_to_reach(facts.envy_decimals),
    )


def _against_limits(
    facts: Facts, extension: Extension
) -> tuple[list[AgainstLimit], list[AgainstLimit]]:
    # A proposal may add a good of which none is left, and that counts under a limit too.
    restocked = replace(facts, pool=dict.fromkeys(facts.pool))
    over, under = [], []
    for place, limit in enumerate(facts.rules.limits):
        for tally in restocked.tallies(limit):
            added = added_under(tally, extension)
            if limit.is_minimum and added.total() < tally.to_add:
                under.append(AgainstLimit(place, tally, dict(added)))
            if not limit.is_minimum and added.total() > tally.to_add:
                over.append(AgainstLimit(place, tally, dict(added)))
    return over, under
