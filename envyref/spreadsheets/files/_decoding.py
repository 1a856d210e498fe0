"""A text file's bytes as text."""

import codecs
import json
import re
from collections.abc import Collection

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.files._code_pages import likeliest_page

_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
_BINARY = re.compile(r"[\x01-\x08\x0e-\x19]")


def decode(data: bytes, encoding: str | None, names: Collection[str]) -> tuple[str, str | None]:
    """The text, and a doubt about its encoding if there is one. `names` are likely to occur."""
    doubt = None
    if data.startswith(_MARKS):
        encoding = json.detect_encoding(data)
    elif encoding is not None:
        if not data.isascii() and _is_utf8(data) and data.decode() != _decode(data, encoding):
            doubt = f"it is read as {encoding}, as --encoding says, but looks like UTF-8"
    elif not (encoding := _unmarked_unicode(data)):
        _refuse_binary(data.decode("latin-1"))
        _refuse_damaged_utf8(data)
        encoding = likeliest_page(data, names)
        doubt = f"the file is not UTF-8, so {encoding} is assumed; --encoding names another"
    text = _decode(data, encoding)
    _refuse_binary(text)
    return text, doubt


def _unmarked_unicode(data: bytes) -> str | None:
    head = data[:4096]
    # Separators and digits have a zero byte each; a stray NUL or two is not UTF-16.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if (wide := json.detect_encoding(data)).startswith("utf-32"):
        return wide
    if abs(even - odd) > len(head) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8" if _is_utf8(data) else None


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _refuse_binary(text: str) -> None:
    if text.startswith("%PDF-") or len(_BINARY.findall(text[:4096])) > 3:
        raise InputError("this is not JSON, CSV, TSV, xlsx or ods")


def _refuse_damaged_utf8(data: bytes) -> None:
    """In a code page, few pairs of bytes happen to be UTF-8."""
    text = data.decode(errors="replace")
    broken = text.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", text)) >= broken:
        _decode(data, "utf-8")


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len(re.findall(r"\r\n?|\n", data[: error.start].decode(encoding, "replace"))) + 1
        raise InputError(
            f"line {line}: byte 0x{error.object[error.start]:02X} is not "
            f"{encoding.removesuffix('-sig').upper()}; "
            "save the file as UTF-8, or name its encoding with --encoding"
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"--encoding: {quoted(encoding)} is not a text encoding") from None
