"""Options as messages suggest them."""

from collections.abc import Callable, Sequence

from envyref.basics._shell import shell_quoted
from envyref.basics._text import quoted
from envyref.spreadsheets.files._text import trimmed


def option(flag: str, text: str) -> str:
    r"""An option that can be pasted into a shell. In a pattern, ? stands for any character.

    >>> print(option("--ignore", "Any\ncomments?"), option("--ignore", "Price in $"))
    --ignore "Any comments?" --ignore "Price in $"
    """
    return f"{flag} " + shell_quoted("".join(c if c.isprintable() else "?" for c in trimmed(text)))


def some(names: Sequence[str], most: int = 4, shown: Callable[[str], str] = quoted) -> str:
    """
    >>> print(some("abc", 2))
    "a", "b" and 1 more
    """
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(shown, names[:most])) + more
