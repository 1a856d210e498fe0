"""Keeps each result as it comes, so that an interrupted audit can go on.

The first line says what is audited, and each further line holds a finding. A finished audit removes
the file. It is a cache and no stored format: whatever does not match is started anew.
"""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path
from typing import Any

from envyref.audit._finding import Finding
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.formats._files import write_file

FILE_NAME = "unfinished.jsonl"

_BYTES = ("instance", "expected", "output", "_errors")


class Journal:
    def __init__(self, out: Path, identity: str, files: Iterable[str]) -> None:
        self._path = out / FILE_NAME
        self._identity = identity
        self._files = _digests(files)
        self._is_begun = False

    def recover(self) -> dict[str, Finding]:
        """The findings of an unfinished audit of the same solver on the same cases."""
        try:
            head, *lines = self._path.read_bytes().split(b"\n")
            header = json.loads(head)
            if header["identity"] != self._identity or _digests(header["files"]) != header["files"]:
                return {}
        except (OSError, ValueError, KeyError, TypeError):
            return {}
        findings = {}
        for line in lines:
            # A run that was killed may have left half a line.
            with suppress(ValueError, TypeError, AttributeError):
                finding = _decoded(json.loads(line))
                findings[finding.name] = finding
        self._is_begun = bool(findings)
        return findings

    def add(self, finding: Finding) -> None:
        if not self._is_begun:
            # A file that the first run changed is the solver's log or cache, not a part of it.
            now = _digests(self._files)
            files = {
                path: digest for path, digest in self._files.items() if now.get(path) == digest
            }
            write_file(
                self._path, json.dumps({"identity": self._identity, "files": files}).encode()
            )
            self._is_begun = True
        try:
            with self._path.open("a", encoding="ascii") as file:
                file.write("\n" + json.dumps(vars(finding), default=_latin))
        except OSError as error:
            raise InputError(
                f"{printable(str(self._path))}: cannot write: {error.strerror}"
            ) from None


def discard(out: Path) -> None:
    try:
        (out / FILE_NAME).unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{printable(str(out / FILE_NAME))}: {error.strerror}") from None


def _latin(data: bytes) -> str:
    return data.decode("latin-1")


def _decoded(fields: dict[str, Any]) -> Finding:
    for key in _BYTES:
        if fields.get(key) is not None:
            fields[key] = fields[key].encode("latin-1")
    fields["broken"] = tuple(fields.get("broken", ()))
    return Finding(**fields)


def _digests(paths: Iterable[str]) -> dict[str, str]:
    digests = {}
    for path in filter(os.path.isfile, paths):
        with suppress(OSError), open(path, "rb") as file:
            digests[path] = file_digest(file, "sha256").hexdigest()
    return digests
