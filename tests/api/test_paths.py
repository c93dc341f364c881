import pytest
from small_worlds import straight_road, write_scenario

import cosim


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home")
    straight_road(folder, length_m=200)
    return write_scenario(folder)


@pytest.fixture(scope="module")
def result(scenario):
    return cosim.solve(scenario)


@pytest.mark.parametrize("name", ["~no-such-user/a", "loop", "a\0b", "a" * 5000, 7])
def test_every_public_entry_refuses_an_impossible_path(
    scenario, result, tmp_path, monkeypatch, name
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "loop").symlink_to("loop")
    for entry in (
        *(cosim.load, cosim.solve, cosim.compare, cosim.open_run, cosim.open_comparison),
        result.save,
        lambda path: cosim.load(scenario, {"demand.file": path}),
        lambda path: cosim.solve(scenario, out=path),
        lambda path: cosim.evaluate(scenario, path),
        lambda path: cosim.study(path, out="out"),
        lambda path: cosim.study("paper", out=path),
    ):
        with pytest.raises(cosim.InputError):
            entry(name)
    assert [path.name for path in tmp_path.iterdir()] == ["loop"]


def test_a_tilde_is_the_home_folder_unless_a_file_has_that_name(
    scenario, result, tmp_path, monkeypatch
):
    monkeypatch.setenv("HOME", str(scenario.parent))
    monkeypatch.chdir(tmp_path)
    result.save("~/run", report=False)
    assert (scenario.parent / "run/summary.json").is_file()
    assert cosim.open_run("~/run").total_cost_usd == result.total_cost_usd
    (tmp_path / "~draft.csv").write_text("origin,destination,containers\nA,B,9\n")
    assert cosim.load("~/scenario.toml", {"demand.file": "~draft.csv"}).containers == 9
