import os
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[3]
os.environ.setdefault("DOORPRICE_JAR", str(CHECKOUT / "target/doorprice.jar"))
# For the interpreters that the tests start.
os.environ["PYTHONPATH"] = str(CHECKOUT / "src/python")
os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = str(CHECKOUT / "target/hypothesis")


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call():
    # A JVM is reused only while the environment is the same, and pytest names each test there.
    del os.environ["PYTEST_CURRENT_TEST"]


@pytest.fixture(scope="session")
def checkout():
    return CHECKOUT


@pytest.fixture(scope="session", autouse=True)
def working_directory(tmp_path_factory):
    """One for all tests, so that they share a JVM. Nothing may be left in it."""
    folder = tmp_path_factory.mktemp("work")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        yield
    assert list(folder.iterdir()) == []
