"""The errors that callers can catch."""


class InputError(ValueError):
    """Bad input or usage. The message names the place and the cause."""


class InternalError(RuntimeError):
    """The checker or Z3 rejected an answer of our own. This is a bug in envyref."""
