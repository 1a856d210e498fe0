"""Tiny instances of formats 2 and 3 that enumeration shows to be a no, each with its advice."""

from functools import cache

from tests import oracles
from tests.report.samples import advised

PAYMENT = "never to be shown"


def is_no(data, up_to=7):
    data = {key: value for key, value in data.items() if value is not None}
    return not any(oracles.is_valid(data, gifts) for gifts in oracles.extensions(data, up_to))


def drawn(seed):
    """Of format 2 for every third seed. A payment has a name that no sentence may show."""
    if seed % 3 == 0:
        return oracles.random_document(seed, unlimited=False)
    data = oracles.random_wider_document(seed, unlimited=False)
    return _renamed(data, {payment: f"{PAYMENT} {payment}" for payment in data.get("funds", ())})


def _renamed(data, names):
    if isinstance(data, dict):
        return {names.get(key, key): _renamed(value, names) for key, value in data.items()}
    if isinstance(data, list):
        return [_renamed(entry, names) for entry in data]
    return names.get(data, data) if isinstance(data, str) else data


@cache
def advised_noes(seeds=range(200)):
    return [(data, advised(data)) for data in map(drawn, seeds) if is_no(data)]
