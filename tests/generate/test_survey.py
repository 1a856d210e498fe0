import pytest

from envyref import InputError
from envyref.formats._plain import instance_from_dict
from envyref.generate._families import generate
from tests.shared import SHARED, needs_shared

TABLE = "student,art,law,maths\nAnn,1,0,2.5\nBo,,3,4\nCy,7,8,9\n"


def sample(tmp_path, data, **size):
    (tmp_path / "survey.csv").write_bytes(data)
    return generate("survey", 5, path=tmp_path / "survey.csv", **size)


def test_a_sample_keeps_the_values(tmp_path):
    made = sample(tmp_path, TABLE.encode(), goods=2, supply=3, budget=4)
    assert made["valuations"]["Ann"] == {"art": 1, "law": 0, "maths": "2.5"}
    assert made["valuations"]["Bo"]["art"] == 0
    assert [len(set(bundle)) for bundle in made["allocation"].values()] == [2, 2, 2]
    assert (list(made["pool"].values()), made["budget"]) == ([3, 3], 4)


def test_how_the_file_was_saved_does_not_matter(tmp_path):
    european = TABLE.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-16")
    assert sample(tmp_path, european, agents=2) == sample(tmp_path, TABLE.encode(), agents=2)


@pytest.mark.parametrize(
    ("text", "size", "complaint"),
    [
        (TABLE, {"agents": 4}, "agents"),
        (TABLE, {"goods": 4}, "goods"),
        (TABLE.replace("7", "seven"), {}, "B4"),
        ("", {}, "survey.csv"),
    ],
)
def test_bad_requests(tmp_path, text, size, complaint):
    with pytest.raises(InputError, match=complaint):
        sample(tmp_path, text.encode(), **size)


@needs_shared
@pytest.mark.parametrize("name", ["ariel-course-points", "umass-course-ratings"])
def test_the_course_surveys(name):
    made = generate("survey", 1, path=SHARED / "data" / f"{name}.csv", agents=20, supply=(1, 5))
    instance = instance_from_dict(made)
    assert (len(instance.agents), instance.regime) == (20, "finite")
