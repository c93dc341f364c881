"""Scenario files as people save them, and as a fuzzer mangles them."""

import contextlib
import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_worlds import straight_road, write_scenario

import cosim
from cosim.scenario import limits
from cosim.scenario.settings import SECTIONS

SETTINGS = [f"{name}.{key}" for name, model in SECTIONS.items() for key in model.model_fields]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("windows")
    straight_road(folder / "tables, né")
    write_scenario(folder / "tables, né")
    return folder


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("path", [r'".\tables, né\{}"', r"'tables, né\{}'", r'"tables, né\\{}"'])
def test_a_file_saved_on_windows_means_the_same(folder, encoding, path):
    net, nodes, demand = map(path.format, ("roads.net.xml", "nodes.csv", "demand.csv"))
    lines = ["# Ingrid's copy", "[network]", f"net = {net}", f"nodes = {nodes}", "[time]"]
    lines += ["start =\xa000:00:00", "end = \u201c0:05\u201d", "[demand]", f"file = {demand}"]
    (folder / "scenario.toml").write_bytes("\r\n".join(lines).encode(encoding))
    loaded, clean = cosim.load(folder), cosim.load(folder / "tables, né")
    assert loaded.settings.input_files() == clean.settings.input_files()
    assert (loaded.settings.time.end, loaded.pairs) == (300, clean.pairs)


def test_a_file_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MOST_SUMO_FILE_BYTES", 10**6)
    straight_road(tmp_path)
    (tmp_path / "cars.xml.gz").write_bytes(gzip.compress(b"<routes>" + b" " * 10**6 + b"</routes>"))
    with pytest.raises(cosim.InputError, match=r"cars.xml.gz.*limit"):
        cosim.solve(write_scenario(tmp_path, background={"routes": ["cars.xml.gz"]}))


VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | st.dates(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner),
    max_leaves=3,
)


@settings(max_examples=300)
@given(setting=st.sampled_from(SETTINGS), value=VALUES)
def test_any_value_of_any_setting_is_taken_or_refused_by_name(folder, setting, value):
    try:
        assert cosim.load(folder / "tables, né", {setting: value}).containers > 0
    except cosim.InputError as error:
        assert error.file


@settings(max_examples=200)
@given(place=st.integers(0, 300), length=st.integers(0, 9), junk=st.binary(max_size=4))
def test_a_damaged_file_is_read_or_refused(folder, place, length, junk):
    clean = (folder / "tables, né/scenario.toml").read_bytes()
    damaged = folder / "tables, né/damaged.toml"
    damaged.write_bytes(clean[:place] + junk + clean[place + length :])
    with contextlib.suppress(cosim.InputError):
        assert cosim.load(damaged).containers == 4
