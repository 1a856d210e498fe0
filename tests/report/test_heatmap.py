import struct
import zlib

import numpy as np

from envyref.report._heatmap import heat_maps
from tests.report.samples import crowd, load


def _pixels(png):
    (side,) = struct.unpack(">I", png[16:20])
    rows = zlib.decompressobj().decompress(png[png.index(b"IDAT") + 4 :])
    return np.frombuffer(rows, np.uint8).reshape(side, side + 1)[:, 1:]


def test_rows_are_enviers_and_each_has_its_own_scale():
    envy = np.zeros((8, 8), dtype=object)
    envy[1, 2], envy[1, 3], envy[1, 4], envy[5, 0] = 10**400, 1, -7, 3
    maps = heat_maps(load(crowd(8)), [envy])
    cells = _pixels(maps.images[0])[45::90, 45::90]
    assert {(a, b): cells[a, b] for a, b in np.argwhere(cells)} == {(1, 2): 4, (1, 3): 1, (5, 0): 4}
    assert maps.labels[1] == "person 1"


def test_one_envious_pair_among_730_people_still_shows():
    before, after = np.ones((730, 730), dtype=np.int64), np.zeros((730, 730), dtype=np.int64)
    after[729, 3] = 1
    maps = heat_maps(load(crowd(730)), [before, after])
    assert (_pixels(maps.images[0]) == 4).all()
    pixels = _pixels(maps.images[1])
    assert pixels[-1, 0] == 1
    assert pixels.sum() == 36
