"""A count file's name can say what it holds, so it is part of the input."""

import pytest
from small_worlds import files_in, straight_road, write_scenario

import cosim
from cosim.background.from_counts import fitted_background
from cosim.runs.methods import choose_method
from cosim.runs.store.keys import RunKeys


def counted(folder, *names):
    """Each file holds 400 in every quarter of an hour, at a station of its own."""
    for station, name in enumerate(names):
        (folder / name).parent.mkdir(exist_ok=True)
        rows = "".join(f"00:{minute:02d},400\n" for minute in (0, 15, 30, 45))
        (folder / name).write_text(f"time,{station}\n{rows}")
    background = {
        "counts": names,
        "pins": dict(zip("01", ("mid", "out")[: len(names)], strict=False)),
    }
    return cosim.load(write_scenario(folder, background=background, simulation={"drain_min": 15}))


def fitted_vph(scenario):
    return fitted_background(scenario).flows.flow_vph[:, 0].tolist()


def test_a_renamed_file_is_fitted_and_run_anew_and_a_moved_one_is_not(tmp_path, cache):
    straight_road(tmp_path, lanes=2)
    scenarios = [counted(tmp_path, x) for x in ("flow_vph.csv", "port.csv", "moved/port.csv")]
    assert list(map(fitted_vph, scenarios)) == [[400], [1600], [1600]]
    rates, counts, moved = (
        RunKeys().of_scenario(x, choose_method("even", x.plugins)) for x in scenarios
    )
    assert rates != counts == moved
    assert len(list(cache.iterdir())) == 2


@pytest.mark.parametrize("names", [["flow_vph.csv"], ["a/flow_vph.csv", "b/flow_vph.csv"]])
def test_a_run_folder_keeps_the_names(tmp_path, monkeypatch, names):
    straight_road(tmp_path, lanes=2)
    cosim.solve(counted(tmp_path, *names), method="even").save(tmp_path / "run", report=False)
    cosim.open_run(tmp_path / "run").save(tmp_path / "again", report=False)
    assert files_in(tmp_path / "again/inputs") == files_in(tmp_path / "run/inputs")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cold"))
    assert fitted_vph(cosim.load(tmp_path / "again")) == [400] * len(names)
