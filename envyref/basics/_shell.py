"""Text as one word of a command that can be pasted, into a POSIX shell or into cmd.exe."""

import os
import re
import shlex

_ON_WINDOWS = os.name == "nt"
# What would start the name of a variable: $x for a POSIX shell, and %x…% for cmd.exe.
_VARIABLE = re.compile(r"(\$|%(?=.*%))([\w@#-]+)")
# What no spelling keeps from a POSIX shell and gives to cmd.exe as well.
_NO_COMMON_SPELLING = re.compile(r"""[`"]|!(?! )|\$[$*?({\[]|\\([\\$]|$)""")


def shell_quoted(text: str, on_windows: bool = _ON_WINDOWS) -> str:
    """Double quotes serve both shells. A name after $ or % steps outside them, which disarms it.

    Where there is no common spelling, the system decides.

    >>> print(shell_quoted("Q* in $"), shell_quoted("a $5 note"), shell_quoted("`a`", False))
    "Q* in $" "a $"5" note" '`a`'
    """
    if _NO_COMMON_SPELLING.search(text):
        return _for_cmd(text) if on_windows else shlex.quote(text)
    word = '"' + _VARIABLE.sub(r'\1"\2"', text) + '"'
    return word.removesuffix('""') if text else word


def _for_cmd(text: str) -> str:
    """Windows halves backslashes before a quote, and cmd.exe heeds ^ only outside quotes."""
    text = re.sub(r'(\\+)(?=["%]|$)', r"\1\1", text).replace('"', '""')
    return '"' + text.replace("%", '"^%"') + '"'


def shell_word(path: str, on_windows: bool = _ON_WINDOWS) -> str:
    r"""A path, with no control character and no look of an option.

    >>> print(shell_word("my will.json"), shell_word("-x"), shell_word("a\nb", False))
    "my will.json" ./-x $'a\x0ab'
    """
    if path.startswith("-") and path != "-":
        path = "./" + path
    if re.fullmatch(r"[\w@+:./-]+", path):
        return path
    if path.isprintable():
        return shell_quoted(path, on_windows)
    raw = path.encode("utf-8", "surrogateescape")
    plain = range(0x20, 0x7F)
    escaped = (chr(b) if b in plain and b not in b"'\\" else f"\\x{b:02x}" for b in raw)
    return "$'" + "".join(escaped) + "'"
