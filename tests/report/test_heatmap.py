import struct
import zlib

import numpy as np

from envyref.instance import facts_of
from envyref.matrices._envy import Envy
from envyref.report.page._heatmap import heat_maps
from tests.report.samples import crowd, load


def _pixels(png):
    (side,) = struct.unpack(">I", png[16:20])
    rows = zlib.decompressobj().decompress(png[png.index(b"IDAT") + 4 :])
    return np.frombuffer(rows, np.uint8).reshape(side, side + 1)[:, 1:]


def test_rows_are_enviers_and_each_has_its_own_scale():
    data = crowd(8)
    data["valuations"] = {agent: {} for agent in data["valuations"]} | {
        "person 1": {"prize": 10**400, "coin": 1},
        "person 5": {"cup": 3},
    }
    data["allocation"] = {"person 2": ["prize"], "person 3": ["coin"], "person 0": ["cup"]}
    maps = heat_maps([Envy(facts_of(load(data)), {})])
    cells = _pixels(maps.images[0])[45::90, 45::90]
    assert {(a, b): cells[a, b] for a, b in np.argwhere(cells)} == {(1, 2): 4, (1, 3): 1, (5, 0): 4}
    assert maps.labels[1] == "person 1"


def test_one_envious_person_among_730_people_still_shows():
    facts = facts_of(load(crowd(730)))
    nearly = {agent: {"coin": 1} for agent in list(facts.values)[1:-1]}
    before, after = map(_pixels, heat_maps([Envy(facts, {}), Envy(facts, nearly)]).images)
    assert set(before[:, 0]) == {1} and not before[:, 6:].any()
    # The one who is left out is the last but one in the order of the start.
    assert set(after[-1]) == {1, 2} and not after[:-6].any()
