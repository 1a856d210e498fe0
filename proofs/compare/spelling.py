"""Writes a document in the many ways that docs/formats.md allows, and in some that it does not."""

import json
from dataclasses import dataclass
from decimal import Decimal
from random import Random

from compare.problem import Json

ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@dataclass(frozen=True)
class Verbatim:
    """Text that goes into the file as it is."""

    text: str


def spell_number(number: int | Decimal, rng: Random) -> str:
    plain = f"{Decimal(number):f}"
    padded = plain + ("0" if "." in plain else ".00")
    text = rng.choice(
        [plain, padded, f"{Decimal(number):E}", f"{Decimal(number):e}", plain + "e-00"]
    )
    return rng.choice([text, f'"{text}"'])


def spell(node: Json, rng: Random, varied: bool) -> str:
    if isinstance(node, Verbatim):
        return node.text
    if isinstance(node, dict):
        keys = rng.sample(list(node), len(node)) if varied else node
        members = (f"{spell(k, rng, varied)}:{spell(node[k], rng, varied)}" for k in keys)
        return "{" + (" ,\r\n\t" if varied else ",").join(members) + "}"
    if isinstance(node, list):
        return "[" + ",".join(spell(element, rng, varied) for element in node) + "]"
    if isinstance(node, int | Decimal) and not isinstance(node, bool):
        return spell_number(node, rng) if varied else str(node)
    return json.dumps(node, ensure_ascii=not varied or node == "\ud800" or rng.random() < 0.5)


def written(document: Json, rng: Random) -> bytes:
    if rng.random() < 0.75:
        return spell(document, rng, varied=False).encode()
    mark = rng.choice(["", "\ufeff"])
    return (mark + spell(document, rng, varied=True)).encode(rng.choice(ENCODINGS))


def damaged(data: bytes, rng: Random) -> bytes:
    at = rng.randrange(len(data))
    junk = rng.choice([b"", b",", b" ", b"\0", b"\xc0\x80", b"\xed\xa0\x80", b"\\", b"\x0c", b"0"])
    return rng.choice(
        [
            data[:at] + junk + data[at + rng.randint(0, 1) :],
            data + junk,
            data[:at],
            data.replace(b"{", b'{"status":"feasible",', 1),
            data.replace(b"{", b'{"pool":{},', 1),
        ]
    )
