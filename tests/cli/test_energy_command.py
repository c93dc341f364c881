import json

import pytest
import typer
from typer.testing import CliRunner

from cosim.cli.energy import energy
from cosim.energy.rate_table import MODES
from cosim.errors import InputError


def command(path, *options):
    app = typer.Typer()
    app.command()(energy)
    return CliRunner().invoke(app, [str(path), *options], catch_exceptions=False)


def run(path, *options, mph=55):
    path.write_text("time_s,speed_mph\n" + "".join(f"{time},{mph}\n" for time in range(3600)))
    return command(path, *options).stdout


def test_json(tmp_path):
    shown = json.loads(run(tmp_path / "a.csv", "--json"))
    used = [shown[key] for key in ("distance_m", "fuel_l", "electricity_kwh")]
    assert used == pytest.approx([88_514, 53.81, 178.0], rel=1e-3)
    # (59.1 kW rolling + 62.3 kW of drag) / 17.1 is 7.1, so the whole hour is in mode 35.
    expected_g = {"CO2": 53.81 * 2697, "HC": 41.41, "CO": 266.1, "NOx": 1816, "PM2.5": 45.19}
    assert shown["emissions_g"] == pytest.approx(expected_g, rel=1e-3)


def test_a_pollutant_with_no_rates_is_missing(tmp_path):
    shown = json.loads(run(tmp_path / "a.csv", "--json", "--trucks", "modern"))
    assert shown["emissions_g"]["PM2.5"] is None
    assert "no rates" in run(tmp_path / "a.csv", "--set", "fleet.trucks=modern")


def test_a_users_own_rates(tmp_path):
    rates = tmp_path / "rates.csv"
    rates.write_text("mode,divisor,co_g_per_h\n" + "".join(f"{n},10,{n}\n" for n in MODES))
    shown = json.loads(run(tmp_path / "a.csv", "--json", "--set", f"emissions.rates={rates}"))
    # 121.4 kW over a divisor of 10 is in mode 37.
    assert (shown["emissions_g"]["CO"], shown["emissions_g"]["HC"]) == (pytest.approx(37), None)


def test_a_parameter_overrides_its_preset(tmp_path):
    options = ["--trucks", "modern", "--set", "fleet.accessories_kw=9.7", "--json"]
    shown = json.loads(run(tmp_path / "a.csv", *options, mph=0))
    assert shown["electricity_kwh"] == pytest.approx(9.7 / 0.97**0.5)


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("fleet.mass=30000", "Did you mean 'fleet.mass_kg'"),
        ("fleet.mass_kg=36", "fleet.mass_kg: It is 36. It should be greater"),
        ("fleet.mass_kg", "no value"),
    ],
)
def test_a_bad_setting_is_refused(tmp_path, setting, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path / "a.csv", "--set", setting)


def test_a_logged_day_warns_of_its_dropouts(reference_data):
    result = command(reference_data / "cycles" / "fleetdna_drayage_representative.csv")
    assert "gaps in the recording left out: 52" in result.stdout
    assert "dropouts: 9," in result.stderr


def test_the_table_shows_the_files_name_as_it_is(tmp_path):
    shown = run(tmp_path / "[red]day.csv")
    assert "[red]day.csv" in shown
    assert "53.810" in shown


def test_a_truck_that_never_moves_still_idles(tmp_path):
    assert "5.616" in run(tmp_path / "a.csv", mph=0)


def test_an_unknown_preset_gets_the_nearest_name(tmp_path):
    with pytest.raises(InputError, match="Did you mean 'paper'"):
        run(tmp_path / "a.csv", "--trucks", "papr")


@pytest.mark.parametrize(("grade_pct", "braking_s"), [(-4, 0), (-5, 98), (-10, 100)])
def test_holding_the_speed_downhill_is_braking(tmp_path, grade_pct, braking_s):
    """9.81 sin θ is -0.88, -1.10 and -2.18 mph/s. Under -1, braking starts in the third second."""
    rates = tmp_path / "rates.csv"
    rates.write_text(
        "mode,divisor,co_g_per_s\n" + "".join(f"{n},17.1,{int(n == 0)}\n" for n in MODES)
    )
    path = tmp_path / "down.csv"
    path.write_text(
        "time_s,speed_mph,grade_pct\n" + "".join(f"{n},40,{grade_pct}\n" for n in range(100))
    )
    shown = json.loads(command(path, "--json", "--set", f"emissions.rates={rates}").stdout)
    assert shown["emissions_g"]["CO"] == pytest.approx(braking_s)


def test_what_is_not_used_is_named(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("time_s,speed_mph,rpm\n0,30,900\n1,30,900\n")
    shown = json.loads(command(path, "--json", "--set", "fleet.max_speed_mps=10").stdout)
    assert shown["warnings"] == [
        "a.csv: The column 'rpm' is not used.",
        "fleet.max_speed_mps has no effect, since the trace says how the truck drives.",
    ]


def test_a_plugin_without_a_scenario_is_refused(tmp_path):
    with pytest.raises(InputError, match="belong to a scenario"):
        run(tmp_path / "trace.csv", "--plugin", "mine.py")
