import os

import pytest

from proofs.translate.hooks import open_page


@pytest.fixture(scope="session")
def browser():
    try:
        return open_page()
    except FileNotFoundError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
