"""Names and numbers of any length as text that is safe to print."""

import gmpy2


def digits(number: int) -> str:
    """`str` without Python's 4,300-digit limit."""
    return str(gmpy2.mpz(number))


def decimal_text(number: int, decimals: int) -> str:
    """The exact decimal for number / 10**decimals.

    >>> decimal_text(-1250, 2)
    '-12.5'
    """
    text = digits(abs(number)).rjust(decimals + 1, "0")
    point = len(text) - decimals
    fraction = text[point:].rstrip("0")
    return ("-" if number < 0 else "") + text[:point] + ("." + fraction if fraction else "")


def printable(text: str) -> str:
    r"""Spell out control characters, so that a name cannot steer a terminal.

    >>> print(printable("Bo\x1b[2J"))
    Bo\x1b[2J
    """
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quoted(text: str, most: int = 60) -> str:
    """A name or value for an error message."""
    return '"' + printable(text if len(text) <= most else text[:most] + "…") + '"'
