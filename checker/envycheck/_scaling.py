"""A valuation, the costs or the entitlements, times the power of ten that makes them integers."""

import re
from math import gcd

from envycheck._numbers import LONGEST_IN_INSTANCE, decimal, written

# Numbers with no exponent, short enough for int(), each followed by a comma.
_PLAIN = re.compile(r"(?:-?+(?:[1-9][0-9]{0,299}+|0)(?:\.[0-9]{1,300}+)?+,)*+")
# If a sample of this size has this many repeats, each spelling is read only once.
_SAMPLE, _MANY_REPEATS = 100, 10


def scaled(numbers: dict[str, object], where: str) -> tuple[dict[str, int], int]:
    """The numbers times 10^p, and p, the least that makes them all integers."""
    kinds = set(map(type, numbers.values()))
    if kinds == {int}:  # JSON's integers are ready as they are
        return numbers, 0  # type: ignore[return-value]
    if kinds <= {int, str, bytes} and (read := _at_once(numbers, kinds)):
        return read
    exact = {
        name: decimal(node, f"{where}[{name!r}]", LONGEST_IN_INSTANCE)
        for name, node in numbers.items()
    }
    places = max((p for _, p in exact.values()), default=0)
    return {name: n * 10 ** (places - p) for name, (n, p) in exact.items()}, places


def negative_among(integers: dict[str, int], places: int, where: str) -> str | None:
    """A complaint about the least of the scaled numbers, if it is negative."""
    if min(integers.values(), default=0) >= 0:
        return None
    name = min(integers, key=integers.__getitem__)
    return f"{where}[{name!r}]: {written(integers[name], places)} is negative"


def _at_once(numbers: dict[str, object], kinds: set[type]) -> tuple[dict[str, int], int] | None:
    """The same several times sooner, or None unless every number is plain."""
    nodes = list(numbers.values())
    repeats = len(set(nodes[:_SAMPLE])) < _SAMPLE - _MANY_REPEATS
    distinct = list(set(nodes)) if repeats else nodes
    if bytes in kinds:
        texts = [node.decode() if type(node) is bytes else str(node) for node in distinct]
    else:
        texts = list(map(str, distinct))
    joined = ",".join(texts) + ","
    if joined.count(",") != len(texts) or not _PLAIN.fullmatch(joined):
        return None
    integers, places = _decimals(texts) if "." in joined else (list(map(int, texts)), 0)
    if repeats:
        integers = list(map(dict(zip(distinct, integers, strict=True)).__getitem__, nodes))
    return dict(zip(numbers, integers, strict=True)), places


def _decimals(texts: list[str]) -> tuple[list[int], int]:
    parts = [text.partition(".") for text in texts]
    places = max(len(fraction) for _, _, fraction in parts)
    integers = [int(whole + fraction.ljust(places, "0")) for whole, _, fraction in parts]
    common, spare = gcd(10**places, *integers), 0
    while common % 10 ** (spare + 1) == 0:  # zeros at the end of every number
        spare += 1
    if spare:
        integers = [n // 10**spare for n in integers]
    return integers, places - spare
