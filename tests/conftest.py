import os
from pathlib import Path

import openpyxl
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


@pytest.fixture
def saved(tmp_path):
    """Saves text, bytes, or a workbook given as rows by sheet, and returns the path."""

    def save(content):
        path = tmp_path / "table"
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path := path.with_suffix(".xlsx"))
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save
