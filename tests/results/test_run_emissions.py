"""A run's emissions are those of its trucks' own traces."""

import json

import pytest
from small_worlds import command, straight_road, write_csv, write_scenario

import cosim
from cosim.energy.rate_table import MODES

COLUMNS = {"HC": "hc_g", "CO": "co_g", "NOx": "nox_g", "PM2.5": "pm25_g"}


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    """Two trucks of each type, which a red light makes brake, idle and pull away."""
    folder = tmp_path_factory.mktemp("emissions")
    straight_road(folder, length_m=400, phases=((280, "r"), (600, "G")))
    return write_scenario(folder)


def test_trips_and_summary_agree_with_cosim_energy(scenario, tmp_path):
    result = cosim.solve(scenario)
    trips, expected_g = result.trips.set_index("truck"), dict.fromkeys(("CO2", *COLUMNS), 0.0)
    for truck, trace in result.traces.query("type == 'diesel'").groupby("truck"):
        assert trace["speed_mps"].min() == 0
        trace[["time_s", "speed_mps"]].to_csv(tmp_path / "trace.csv", index=False)
        alone_g = json.loads(command("energy", tmp_path / "trace.csv", "--json").stdout)[
            "emissions_g"
        ]
        for name, column in COLUMNS.items():
            assert trips.loc[truck, column] == pytest.approx(alone_g[name], rel=1e-3)
        expected_g = {name: grams + alone_g[name] for name, grams in expected_g.items()}
    assert result.summary["emissions_g"] == pytest.approx(expected_g, rel=1e-3)
    assert (trips.query("type == 'electric'")[list(COLUMNS.values())] == 0).all(axis=None)


def test_a_gram_a_second_gives_the_seconds_driven(scenario, tmp_path):
    rates = [("mode", "divisor", "nox_g_per_h"), *((mode, 17.1, 3600) for mode in MODES)]
    write_csv(tmp_path / "rates.csv", rates)
    changes = {"emissions.rates": tmp_path / "rates.csv", "simulation.replications": 2}
    result = cosim.solve(cosim.load(scenario, changes))
    diesel = result.trips.query("type == 'diesel'")
    driven_s = diesel["arrive_s"] - diesel["depart_s"]
    assert diesel["nox_g"].tolist() == pytest.approx(driven_s.tolist())
    assert result.summary["emissions_g"]["NOx"] == pytest.approx(driven_s.sum() / 2)
    assert result.summary["emissions_g"]["CO"] is None
