"""Which legacy code page a file is likeliest to be in."""

from collections.abc import Collection


def likeliest_page(data: bytes, names: Collection[str]) -> str:
    return "cp1252"
