"""Envy among many people as a grid: a row for each envier, and darker for more."""

import struct
import zlib
from dataclasses import dataclass
from math import ceil

import numpy as np

from envyref.matrices._envy import Envy
from envyref.matrices._integers import Matrix
from envyref.report.page._ring import fitted

# From no envy to the most. They differ in lightness, so they survive a black-and-white print.
SHADES = ("#f3f1ec", "#a9c0d3", "#7398b7", "#426f96", "#173f63")

_MOST_NAMED, _MOST_CELLS = 32, 120
_PIXELS, _GRID_LINE = 720, 2


@dataclass(frozen=True)
class HeatMaps:
    # One PNG for each matrix that was given.
    images: list[bytes]
    # In the order of both rows and columns. Empty if there are too many to read.
    labels: list[str]
    # The people that one row or column stands for.
    group: int


def heat_maps(envies: list[Envy]) -> HeatMaps:
    """All the maps share one order and one scale, so that they can be compared."""
    agents = envies[0].agents
    count = len(agents)
    group = ceil(count / _MOST_CELLS)
    rows = columns = np.arange(count)
    if count > _MOST_NAMED:
        rows = np.argsort(-envies[0].standing.envies, kind="stable")
        columns = np.argsort(-envies[0].standing.envied_by, kind="stable")
    if group == 1:
        levels = _by_strength([envy.matrix()[np.ix_(rows, columns)] for envy in envies])
    else:
        # The part of the pairs in each square that are envious.
        sizes = np.bincount(np.arange(count) // group)
        pairs = (envy.pairs_in_groups(rows, columns, group) for envy in envies)
        levels = [_shade(found, np.outer(sizes, sizes)) for found in pairs]
    labels = [fitted(agent) for agent in agents] if count <= _MOST_NAMED else []
    return HeatMaps([_png(grid) for grid in levels], labels, group)


def _by_strength(envies: list[Matrix]) -> list[Matrix]:
    """In proportion to each person's own greatest envy, since people's scales do not compare."""
    positive = [envy.astype(object) for envy in envies]
    greatest = np.maximum(np.hstack(positive).max(axis=1), 1)[:, None]
    return [_shade(envy, greatest) for envy in positive]


def _shade(part: Matrix, whole: Matrix) -> Matrix:
    """A place in SHADES. It is rounded up, so that no envy disappears."""
    darkest = len(SHADES) - 1
    shades: Matrix = (darkest * part + whole - 1) // whole
    return shades.astype(np.uint8)


def _png(levels: Matrix) -> bytes:
    """An indexed-colour PNG. Cells are drawn large, as some viewers blur what they enlarge."""
    cell = _PIXELS // len(levels)
    pixels = levels.repeat(cell, axis=0).repeat(cell, axis=1)
    if len(levels) <= _MOST_NAMED:
        between = np.arange(len(pixels)) % cell < _GRID_LINE
        pixels[between, :] = pixels[:, between] = len(SHADES)
    palette = bytes.fromhex("".join(shade[1:] for shade in (*SHADES, "#ffffff")))
    unfiltered = np.pad(pixels, ((0, 0), (1, 0)))  # each line starts with its filter, 0
    bits_per_pixel, indexed_colour = 8, 3
    chunks = (
        b"IHDR"
        + struct.pack(
            ">IIBBBBB", len(pixels), len(pixels), bits_per_pixel, indexed_colour, 0, 0, 0
        ),
        b"PLTE" + palette,
        b"IDAT" + zlib.compress(unfiltered.tobytes()),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )
