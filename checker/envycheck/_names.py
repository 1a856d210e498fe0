"""The parts of an answer that name the instance's agents and goods."""

from collections.abc import Callable, Container

from envycheck._document import array, mapping
from envycheck._errors import Broken
from envycheck._instance import Instance


def distinct_agents(instance: Instance, node: object) -> list[str]:
    agents = [instance.agent(name, "agents") for name in array(node, "agents")]
    if len(set(agents)) != len(agents):
        raise Broken("agents: an agent is listed twice")
    return agents


def two_agents(instance: Instance, node: object) -> tuple[str, str]:
    agents = distinct_agents(instance, node)
    if len(agents) != 2:
        raise Broken("agents: expected exactly two")
    return agents[0], agents[1]


def table(
    instance: Instance,
    node: object,
    where: str,
    goods: Container[str],
    number: Callable[[object, str], int],
) -> list[tuple[str, str, int]]:
    """The entries (agent, good, number) of a table, zeros included."""
    entries = []
    for agent, row in mapping(node, where).items():
        place = f"{where}[{instance.agent(agent, where)!r}]"
        for good, entry in mapping(row, place).items():
            if good not in goods:
                raise Broken(f"{place}: {good!r} is not a good in the pool")
            entries.append((agent, good, number(entry, f"{place}[{good!r}]")))
    return entries
