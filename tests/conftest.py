import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference_data():
    """Third-party data that the project may not redistribute; see docs/contributing.md."""
    default = Path(__file__).resolve().parents[2] / "shared" / "data"
    folder = Path(os.environ.get("COSIM_REFERENCE_DATA", default))
    if not folder.is_dir():
        report = pytest.fail if os.environ.get("CI") else pytest.skip
        report("third-party reference data is absent: set COSIM_REFERENCE_DATA")
    return folder
