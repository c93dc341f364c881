import pandas as pd
import pytest

from cosim.detectors.counts import read_counts


@pytest.fixture
def saved(tmp_path):
    """Saves text or bytes under a name, and returns the path."""

    def save(content, name="a.txt"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture(scope="session")
def read():
    """Reads files into one table with a column `day`, and gives it with the notes."""

    def read_all(*paths, keep=None):
        with read_counts(paths, keep) as counts:
            days = [counts.rows(day).assign(day=str(day)) for day in counts.days]
            return pd.concat(days, ignore_index=True), " ".join(counts.notes)

    return read_all
