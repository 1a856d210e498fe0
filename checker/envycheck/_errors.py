"""The ways in which a check can fail."""


class Rejected(Exception):
    """The answer is not accepted. `str()` gives the reason."""


class BadInput(Exception):
    """The instance or the budget is bad, or the answer is not JSON within the limits."""


class Broken(Exception):
    """A rule of the format is broken: `BadInput` in an instance, `Rejected` in an answer."""
