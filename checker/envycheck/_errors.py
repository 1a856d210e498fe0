"""The ways in which a check can fail."""

from collections.abc import Iterator
from contextlib import contextmanager


class Rejected(Exception):
    """The answer is not accepted. `str()` gives the reason."""


class BadInput(Exception):
    """The instance or the budget is bad, or the answer is not JSON within the limits."""


class Broken(Exception):
    """A rule of the format is broken: `BadInput` in an instance, `Rejected` in an answer."""


@contextmanager
def within(place: str) -> Iterator[None]:
    """Put the place before the reason of anything that is broken there."""
    try:
        yield
    except Broken as error:
        raise Broken(f"{place}: {error}") from None
