"""Names, numbers and lists as a reader wants them: short, and safe to print."""

import unicodedata
from collections.abc import Sequence

from envyref.basics._text import decimal_text, printable

# These keep a right-to-left name from reordering the sentence around it.
ISOLATE, END_ISOLATE = "\u2068", "\u2069"

# Not "printable" to Python, yet part of ordinary spelling: no-break and wide spaces, and joiners.
_ORDINARY = "\u00a0\u202f\u3000\u200c\u200d"
_MOST_DIGITS, _DIGITS_AT_EACH_END = 24, 6
_LONGEST_MESSAGE, _MESSAGE_START, _MESSAGE_END = 500, 300, 150


def name(text: str, most: int = 60) -> str:
    """An agent or an item. A long name loses its middle, since names often differ at the end."""
    if len(text) > most:
        end = most // 3
        text = text[: most - end - 1] + "…" + text[-end:]
    shown = text
    if not text.isprintable():
        shown = "".join(c if c in _ORDINARY else printable(c) for c in text)
    if not shown or shown != shown.strip():
        shown = f'"{shown}"'
    if not shown.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in shown):
        return ISOLATE + shown + END_ISOLATE
    return shown


def number(value: int, decimals: int = 0, places: int = 0) -> str:
    """value / 10**decimals, to at least so many places. Where digits are left out, it says so.

    >>> number(1234567, 2), number(125, 1, places=2), number(10**5000)
    ('12,345.67', '12.50', '100000…000000 (5,001 digits)')
    """
    whole, _, fraction = decimal_text(abs(value), decimals).partition(".")
    fraction = fraction.ljust(places, "0")
    point = "." if fraction else ""
    sign = "-" if value < 0 else ""
    notes = []
    if len(whole) > _MOST_DIGITS:
        notes.append(f"{len(whole):,} digits")
        whole = _ends(whole)
    else:
        whole = f"{int(whole):,}"
    if len(fraction) > _MOST_DIGITS:
        notes.append(f"{len(fraction):,} decimals")
        fraction = _ends(fraction)
    return sign + whole + point + fraction + (f" ({', '.join(notes)})" if notes else "")


def _ends(digits: str) -> str:
    return f"{digits[:_DIGITS_AT_EACH_END]}…{digits[-_DIGITS_AT_EACH_END:]}"


def counted(count: int, one: str, many: str | None = None) -> str:
    """
    >>> counted(1, "good"), counted(1200, "person", "people")
    ('1 good', '1,200 people')
    """
    plural = many or f"{one}s"
    return f"{number(count)} {one if count == 1 else plural}"


def listed(parts: Sequence[str], most: int = 5, total: int | None = None) -> str:
    """`total` is the length of the whole list, where `parts` is only its start.

    >>> listed("ABC"), listed("ABCDEFG", 3)
    ('A, B and C', 'A, B, C and 4 more')
    """
    total = len(parts) if total is None else total
    shown = list(parts[:most])
    if total > len(shown):
        shown.append(f"{total - len(shown):,} more")
    if len(shown) <= 1:
        return "".join(shown)
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def names(texts: Sequence[str], most: int = 5) -> str:
    """
    >>> names("ABCDEF")
    'A, B, C, D and 2 others'
    """
    if len(texts) <= most:
        return listed([name(text) for text in texts], most)
    return listed([*map(name, texts[: most - 1]), f"{len(texts) - most + 1:,} others"], most)


def sentence(text: str) -> str:
    """For text that starts with a word of our own. A name keeps its spelling."""
    return f"{text[:1].upper()}{text[1:]}."


def shortened(message: str) -> str:
    """The checker's messages spell out numbers of any length."""
    if len(message) <= _LONGEST_MESSAGE:
        return message
    return f"{message[:_MESSAGE_START]} … {message[-_MESSAGE_END:]}"
