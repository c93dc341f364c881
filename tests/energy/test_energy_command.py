import json

import pytest
import typer
from typer.testing import CliRunner

from cosim.cli.energy import energy
from cosim.errors import InputError


def run(path, *options, mph=55):
    path.write_text("time_s,speed_mph\n" + "".join(f"{time},{mph}\n" for time in range(3600)))
    app = typer.Typer()
    app.command()(energy)
    return CliRunner().invoke(app, [str(path), *options], catch_exceptions=False).stdout


def test_json(tmp_path):
    expected = {"distance_m": 88_514, "fuel_l": 53.81, "electricity_kwh": 178.0}
    assert json.loads(run(tmp_path / "a.csv", "--json")) == pytest.approx(expected, rel=1e-3)


def test_the_table_shows_the_files_name_as_it_is(tmp_path):
    shown = run(tmp_path / "[red]day.csv")
    assert "[red]day.csv" in shown
    assert "53.810" in shown


def test_a_truck_that_never_moves_still_idles(tmp_path):
    assert "5.616" in run(tmp_path / "a.csv", mph=0)


def test_an_unknown_preset_gets_the_nearest_name(tmp_path):
    with pytest.raises(InputError, match="Did you mean 'paper'"):
        run(tmp_path / "a.csv", "--trucks", "papr")
