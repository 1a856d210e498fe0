import pytest

from envyref.corpus import load_corpus


@pytest.fixture(scope="session")
def core():
    return load_corpus(core=True)


@pytest.fixture(scope="session")
def named(core):
    return {case.name: case for case in core}


@pytest.fixture(scope="session")
def pair(named):
    """A yes that needs 4 goods, and a no."""
    return [named["shared-supply-yes"], named["shared-supply-no"]]
