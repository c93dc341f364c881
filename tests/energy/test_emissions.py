import csv
import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.energy.emissions import emitted_g, operating_modes
from cosim.energy.rate_table import MODES, preset_rates, read_rates
from cosim.errors import InputError
from cosim.scenario.trucks import PRESETS, TruckParameters

TRUCK = TruckParameters()
MPH = 0.44704
TABLE = "mode,divisor,nox_g_per_h\n" + "".join(f"{mode},17.1,{3600 * mode}\n" for mode in MODES)


def modes(mph, grade=0.0, step_s=1.0, divisor_t=17.1):
    speed = np.array(mph, dtype=float) * MPH
    accel = np.diff(speed, prepend=speed[:1]) / step_s
    return operating_modes(TRUCK, speed, accel, grade, step_s, divisor_t).tolist()


@pytest.mark.parametrize(
    ("mph", "grade", "mode"),
    [
        ([5, 0.9], 0, 1),  # idling comes before braking
        ([1], 0, 12),
        ([25], 0, 22),
        ([50], 0, 33),  # (53.8 kW rolling + 46.8 kW of drag) / 17.1 is 5.9
        ([50], 0.02, 37),  # and 159 kW of climbing makes it 15.2
        ([30, 28], 0, 0),
        ([30, 28.5, 27], 0, 21),
        ([30, 28.5, 27, 25.5], 0, 0),
        ([30, 29, 28, 27], 0, 21),  # exactly 1 mph a second is not braking
        ([10, 12], 0, 15),  # (12.9 + 0.6 + 174 kW of accelerating) / 17.1 is 11.0
    ],
)
def test_modes_by_hand(mph, grade, mode):
    assert modes(mph, grade)[-1] == mode


def test_the_tables_divisor_scales_the_power():
    assert modes([50], divisor_t=10) == [35]


def test_a_drive_cycle_falls_in_the_bins_that_moves_publishes(reference_data):
    with (reference_data / "moves" / "opmode_bins.csv").open() as file:
        bins = list(csv.DictReader(file))[2:]
    with (reference_data / "cycles" / "hhddt_composite_assembled.csv").open() as file:
        mph = [Fraction(row["speed_mph"]) for row in csv.DictReader(file)]
    changes = [0, 0, 0, *np.diff(mph)]
    expected = []
    for second, speed in enumerate(mph):
        recent, v, mass = changes[second : second + 3], float(speed) * MPH, TRUCK.mass_kg / 1000
        kw = 2.08126 * mass / 31.4038 * v + 0.00418844 * v**3 + mass * v * recent[-1] * MPH
        (running,) = [
            int(row["opModeID"])
            for row in bins
            if all(
                float(row[f"{name}Lower"] or -math.inf)
                <= x
                < float(row[f"{name}Upper"] or math.inf)
                for name, x in (("speed", max(speed, 1)), ("VSP", kw / 17.1))
            )
        ]
        expected.append(1 if speed < 1 else 0 if recent[-1] <= -2 or max(recent) < -1 else running)
    assert modes(mph) == expected


@given(st.lists(st.integers(-25, 15), min_size=1, max_size=30), st.sampled_from([2, 4, 10]))
def test_finer_steps_give_the_same_mode_at_each_whole_second(tenths, parts):
    mph = np.maximum(30 + np.cumsum([0, *tenths]) / 10, 0)
    fine = np.interp(np.arange(len(tenths) * parts + 1) / parts, np.arange(mph.size), mph)
    assert modes(fine, step_s=1 / parts)[::parts] == modes(mph)


def test_a_jolt_of_a_tenth_of_a_second_is_not_braking():
    assert 0 not in modes([40] * 20 + [39.5] * 20, step_s=0.1)


@pytest.fixture
def rates(tmp_path):
    def read(text):
        (tmp_path / "rates.csv").write_text(text)
        return read_rates(tmp_path / "rates.csv")

    return read


def test_grams_follow_the_step_and_a_truck_off_the_road_emits_none(rates):
    speed = [0, np.nan, 55 * MPH]
    grams = emitted_g(rates(TABLE), TRUCK, speed, [0, np.nan, 0], [0, np.nan, 0], 0.5)
    assert {name: some.tolist() for name, some in grams.items()} == {"NOx": [0.5, 0, 17.5]}
    assert emitted_g(rates(TABLE), TRUCK, [], [], [], 1)["NOx"].size == 0


def test_a_table_in_the_words_of_moves_with_an_empty_pollutant(rates):
    header = "opModeID;CO2 (g/h);CO (g/s);PM2.5 (g/h);fixedMassFactor\n"
    read = rates(header + "".join(f"{mode};9;0,5;;{'10' * (mode == 0)}\n" for mode in MODES))
    assert (list(read.g_per_h), read.g_per_h["CO"][40], read.divisor_t) == (["CO"], 1800, 10)


def test_a_column_that_only_begins_like_a_rate_is_passed_over(rates):
    header = "mode,divisor,nox_g_per_h,nox_group,cognate,hc_grade\n"
    read = rates(header + "".join(f"{mode},10,5,1,1,1\n" for mode in MODES))
    assert (list(read.g_per_h), read.g_per_h["NOx"][40]) == (["NOx"], 5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("divisor", "note", "Add a column 'divisor'"),
        ("12,17.1", "12,10", "line 5: .*one number"),
        ("_g_per_h", "", "not stated in grams"),
        ("_g_per_h", "_g_per_mile", "not stated in grams"),
        ("_g_per_h", "_gpm", "not stated in grams"),
        ("nox", "so2", "no rates"),
        ("\n12,", "\n11,", "line 5: Mode 11 is already on line 4"),
        ("\n12,", "\n26,", "line 5: 26 is not one of"),
        ("\n12,17.1,43200", "", "no row: 12"),
        ("43200", "-1", "line 5: .*negative"),
        ("43200", "", "line 5: .*empty"),
    ],
)
def test_a_doubtful_rate_table_is_refused(rates, old, new, message):
    with pytest.raises(InputError, match=message):
        rates(TABLE.replace(old, new))


@pytest.mark.parametrize("preset", PRESETS)
def test_each_presets_rates_are_those_of_its_source(reference_data, preset):
    pattern, key, value = {
        "paper": ("rates_A_*", "fleet", "st62_port_trucks"),
        "modern": ("rates_B_*", "age", "0"),
    }[preset]
    with next((reference_data / "moves").glob(pattern)).open() as file:
        rows = [row for row in csv.DictReader(file) if row[key] == value]
    bundled = preset_rates(preset).g_per_h
    assert ("PM2.5" in bundled) == (preset == "paper")
    for name, rates in bundled.items():
        source = [float(row[f"{name.replace('.', '')}_g_h"]) for row in rows]
        assert rates[list(MODES)] == pytest.approx(source, rel=5e-4)
