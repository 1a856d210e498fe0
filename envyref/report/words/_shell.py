"""Paths as words of a command that can be pasted."""

import os
import re
import shlex


def shell_word(path: str, on_windows: bool = os.name == "nt") -> str:
    r"""A path with no control character and no look of an option.

    Double quotes serve cmd.exe and POSIX shells alike. Only where a POSIX shell would expand
    something inside them is there no such spelling, and then the system decides.

    >>> print(shell_word("my will.json"), shell_word("-x"), shell_word("a\nb", False))
    "my will.json" ./-x $'a\x0ab'
    """
    if path.startswith("-") and path != "-":
        path = "./" + path
    if re.fullmatch(r"[\w@+:./-]+", path):
        return path
    if path.isprintable() and on_windows:
        # cmd.exe expands %NAME% even in quotes, and heeds ^ only outside them.
        return '"' + path.replace("%", '"^%"') + '"' if path.count("%") > 1 else f'"{path}"'
    if path.isprintable():
        return shlex.quote(path) if re.search(r'[$`"!]|\\(\\|$)', path) else f'"{path}"'
    raw = path.encode("utf-8", "surrogateescape")
    plain = range(0x20, 0x7F)
    escaped = (chr(b) if b in plain and b not in b"'\\" else f"\\x{b:02x}" for b in raw)
    return "$'" + "".join(escaped) + "'"
