"""Opens an instance file of any supported format."""

import os

from envyref._errors import InputError
from envyref._text import printable
from envyref.formats._files import read_file
from envyref.formats._instance_json import parse_instance
from envyref.instance import Instance


def load_instance(path: str | os.PathLike[str]) -> Instance:
    """Read an instance from a file."""
    data = read_file(path)
    try:
        return parse_instance(data)
    except InputError as error:
        raise InputError(f"{printable(os.fspath(path))}: {error}") from None
