"""The schedule of gates and the tariff, as users write them."""

import json

import pytest
from gate_worlds import with_gate
from small_worlds import command

import cosim
from cosim.scenario.settings import CostSettings
from cosim.scenario.tariff_files import read_tariff

GATE = {"gate_lanes": 2, "gate_min": 5}


@pytest.mark.parametrize(
    ("gate", "shifts", "message"),
    [
        (GATE, [(0, 3600, 0, 5)], "line 2.*'B' never opens"),
        (GATE, [(0, 60, 2, 0)], "never opens to 10 trucks"),
        (GATE, [(0, 1200, 2, 0)], "cannot serve 10 trucks.*time for 8"),
        (GATE, [(0, 3600, 2, 0), (1800, 7200, 1, 0)], "lines 2 and 3 overlap, from 00:30 to 01:00"),
        (GATE, [("18:00", "03:00", 2, 0)], "write 27:00"),
        (GATE, [(0, "", 2, 0)], "lacks a time"),
        (GATE, [(0, 3600, 2, -1)], "out of range"),
        (GATE, [(0, "500:00", 2, 1000)], "limit is 200,000"),
        ({"dwell_min": 5}, [(0, 3600, 2, 0)], "'B' has no gate"),
        ({"gate_lanes": 2}, None, "no gate_min"),
        ({"gate_lanes": 0, "gate_min": 1}, None, "never opens"),
        ({"gate_lanes": 1.5, "gate_min": 1}, None, "not a whole number"),
        (GATE | {"gate_cv": 30}, None, "Give 0 to 5"),
        ({"site_kw": 500}, None, "no charger"),
        ({"gate_min (s)": 90}, None, "not in the unit of gate_min"),
        ({"charger_kw": 350, "site_kw [MW]": 5}, None, "not in the unit of site_kw"),
    ],
)
def test_a_bad_gate_is_refused(tmp_path, gate, shifts, message):
    with pytest.raises(cosim.InputError, match=f"(?s){message}"):
        cosim.load(with_gate(tmp_path, 10, gate, shifts))


def test_check_says_what_it_understood_of_a_gate(tmp_path):
    shifts = [(0, "01:00", "", 12), ("01:00", "01:30", 0, 12), ("01:30", "03:00", 3, "")]
    printed = command("check", with_gate(tmp_path, 4, GATE | {"gate_room": 7}, shifts)).stdout
    words = "2 to 3 x 5 min, open 00:00 to 01:00 and 01:30 to 03:00, room for 7, up to 12 other"
    assert words in " ".join(printed.split())


@pytest.mark.parametrize(
    "text",
    [
        "from,to,usd_per_kwh\n00:00,16:00,0.2\n16:00,21:00,0.5\n21:00,24:00,0.2",
        "Start;End;USD per kWh\n4 pm;9 pm;$0,50\n9 pm;4 pm;$0,20",
        "from,to,usd_per_kwh\n21:00,40:00,.2\n16:00,21:00,.5",
    ],
)
def test_a_tariff_repeats_each_day(saved, text):
    tariff = read_tariff(CostSettings(tariff=saved(text)), [])
    assert tariff.least_usd_per_kwh == 0.2
    assert tariff.surcharge_usd_per_kwh([15 * 3600, 41 * 3600, 22 * 3600], 7200) == pytest.approx(
        [0.15, 0.3, 0]
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,usd_per_kwh\n00:00,16:00,0.2\n17:00,24:00,0.5", "gap.*16:00 to 17:00"),
        ("from,to,usd_per_kwh\n00:00,23:59,0.2", "gap.*23:59 to 24:00"),
        ("from,to,usd_per_kwh\n00:00,24:00,0.2\n16:00,21:00,0.5", "lines 2 and 3 overlap at 16:00"),
        ("from,to,usd_per_kwh\n00:00,24:00,-1", "out of range"),
        ("from,to,cents\n00:00,24:00,20", "no column 'usd_per_kwh'"),
        ("from,to,usd_per_kwh (ct/kWh)\n00:00,24:00,20", "not in the unit of usd_per_kwh"),
        ('{"items": [{}, {}]}', "2 rates"),
        ('{"items": [{"name": "flat"}]}', "energyratestructure"),
        ('{"items": [', "not valid JSON"),
        (
            json.dumps({"energyratestructure": [[{}]], "energyweekdayschedule": [[1] * 24] * 12}),
            "gap",
        ),
    ],
)
def test_a_bad_tariff_is_refused(saved, text, message):
    with pytest.raises(cosim.InputError, match=message):
        read_tariff(CostSettings(tariff=saved(text)), [])


def test_a_utilitys_record_gives_the_days_prices_and_demand_charges(reference_data):
    def read(name, **day):
        return read_tariff(CostSettings(tariff=reference_data / "tariffs" / name, **day), [])

    summer = read("SCE_TOU-EV-9.json")
    assert summer.usd_per_kwh == (0.19128,) * 16 + (0.51324,) * 5 + (0.19128,) * 3
    assert not summer.demand_charges
    assert read("SCE_TOU-EV-9.json", tariff_weekend=True).usd_per_kwh[17] == 0.34234
    assert read("SCE_TOU-EV-9.json", tariff_month=1).least_usd_per_kwh == 0.1179
    flat, evening = read("SCE_TOU-8-D.json").demand_charges
    assert (flat.usd_per_kw_month, evening.usd_per_kw_month) == (25.36, 29.54)
    assert evening.hours == set(range(16, 21))


def test_a_unit_in_brackets_must_be_the_columns_own(tmp_path):
    scenario = with_gate(tmp_path, 1, {"gate_min (minutes)": 2}, [(0, 3600, 1, 0)])
    schedule = tmp_path / "shifts.csv"
    schedule.write_text("node,from,to,others (trucks/h)\nB,0,3600,12\n")
    gate = cosim.load(scenario).gates["B"]
    assert (gate.service_s, gate.shifts[0].others_per_h) == (120, 12)
    schedule.write_text("node,from,to,others (per day)\nB,0,3600,12\n")
    with pytest.raises(cosim.InputError, match="not in the unit of others_per_h"):
        cosim.load(scenario)
