"""A valuation, the costs or the entitlements, times the power of ten that makes them integers."""

import re
from math import gcd

from envycheck._errors import Broken
from envycheck._numbers import LONGEST_IN_INSTANCE, decimal, written

# Numbers with no sign and no exponent, short enough for int(), each followed by a comma.
_PLAIN = re.compile(r"(?:(?:[1-9][0-9]{0,299}+|0)(?:\.[0-9]{1,300}+)?+,)*+")


def scaled(numbers: dict[str, object], where: str) -> tuple[dict[str, int], int]:
    """The non-negative numbers times 10^p, and p, the least that makes them all integers."""
    kinds = set(map(type, numbers.values()))
    if kinds != {int} and kinds <= {int, str, bytes} and (read := _at_once(numbers, kinds)):
        return read
    values: dict[str, int] = numbers  # type: ignore[assignment]
    places = 0
    if kinds != {int}:  # JSON's integers are ready as they are
        exact = {
            name: decimal(node, f"{where}[{name!r}]", LONGEST_IN_INSTANCE)
            for name, node in numbers.items()
        }
        places = max((p for _, p in exact.values()), default=0)
        values = {name: n * 10 ** (places - p) for name, (n, p) in exact.items()}
    if min(values.values(), default=0) < 0:
        name = min(values, key=values.__getitem__)
        raise Broken(f"{where}[{name!r}]: {written(values[name], places)} is negative")
    return values, places


def _at_once(numbers: dict[str, object], kinds: set[type]) -> tuple[dict[str, int], int] | None:
    """The same several times sooner, or None unless every number is plain."""
    nodes = list(numbers.values())
    repeats = len(set(nodes[:100])) < 90  # then each spelling is read only once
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
    return [n // 10**spare for n in integers] if spare else integers, places - spare
