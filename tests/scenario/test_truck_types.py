"""The settings of truck types, and payloads in a demand table."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import write_scenario

from cosim.errors import InputError
from cosim.scenario.demand import Pair, read_demand
from cosim.scenario.profiles import Profiles
from cosim.scenario.scenario import read_scenario
from cosim.scenario.settings_file import parse_overrides, settings_toml
from cosim.scenario.truck_types import built_in_types
from cosim.scenario.type_names import type_of_vehicle

TYPES = {"hydrogen": {"like": "diesel"}, "40t": {"like": "Electric", "battery_kwh": 600}}


@pytest.fixture
def scenario(tmp_path):
    (tmp_path / "roads.net.xml").write_text("<net/>")
    return write_scenario(tmp_path, truck_types=TYPES, fleet={"length_m": 16})


def test_a_type_has_its_own_settings_then_those_of_its_like_then_the_sections(scenario):
    overrides = {"truck_types.electric": {"battery_kwh": 300, "motor_kw": 400, "length_m": 34.5}}
    overrides |= {"charging.initial_soc": 0.5, "truck_types.hydrogen.trucks": "modern"}
    types = read_scenario(scenario, overrides).truck_types
    assert list(types) == ["diesel", "electric", "hydrogen", "40t"]
    assert (types["electric"].initial_kwh, types["40t"].initial_kwh) == (150, 300)
    assert (types["40t"].motor_kw, types["40t"].truck_pce, types["diesel"].truck_pce) == (
        400,
        5,
        2.5,
    )
    assert (types["hydrogen"].engine_kw, types["hydrogen"].length_m) == (331, 16)


@pytest.mark.parametrize(
    "overrides",
    [
        parse_overrides(["truck_types.hydrogen.mass_kg=34000"]),
        parse_overrides(["truck_types.hydrogen={mass_kg=34000}"]),
        {"truck_types": {"hydrogen": {"mass_kg": 34_000}}},
    ],
)
def test_an_override_changes_one_setting_and_is_written_back(scenario, overrides):
    loaded = read_scenario(scenario, overrides)
    assert [x.mass_kg for x in loaded.truck_types.values()] == [36287.39, 36287.39, 34000, 36287.39]
    scenario.write_text(settings_toml(loaded.settings))
    assert read_scenario(scenario, {}).truck_types == loaded.truck_types


@pytest.mark.parametrize(
    ("setting", "value", "words"),
    [
        ("hydrogen.mass_kg", 34, "greater than or equal to 1000"),
        ("hydrogen.mass", 34_000, "Did you mean 'mass_kg'"),
        ("hydrogen.vehicle_class", "trailer", "fleet.vehicle_class holds for all types"),
        ("hydrogen.usd_per_kg", 9, "diesel_usd_per_l"),
        ("hydrogen.trucks", "old", "one of paper, modern"),
        ("hydrogen.power_model", "mine:power", "--plugin mine.py"),
        ("hydrogen", 3, "truck_types.NAME.KEY"),
        ("hydrogn.mass_kg", 34_000, "Did you mean 'hydrogen'"),
        ("diesel.like", "electric", "cannot be like"),
        ("Diesel.like", "diesel", "could not tell"),
        ("<b>.like", "diesel", "letters, digits"),
        ("fleet.like", "diesel", "another use"),
    ],
)
def test_a_bad_setting_is_refused_by_name(scenario, setting, value, words):
    with pytest.raises(InputError, match=words) as refusal:
        read_scenario(scenario, {f"truck_types.{setting}": value})
    assert refusal.value.file == f"--set truck_types.{setting}"


def test_a_fault_in_the_file_has_its_line(scenario):
    scenario.write_text(
        text := scenario.read_text().replace("battery_kwh = 600", "reserve_soc = 1")
    )
    with pytest.raises(InputError, match="less than 1") as refusal:
        read_scenario(scenario, {})
    assert text.splitlines()[refusal.value.line - 1] == "reserve_soc = 1"


def test_types_have_a_limit(scenario):
    with pytest.raises(InputError, match="51 truck types"):
        read_scenario(scenario, {f"truck_types.t{n}.like": "diesel" for n in range(47)})


@pytest.mark.parametrize("header", ["payload_kg", "Payload (kg)", "payload_kg\n,,,kg"])
def test_rows_add_up_only_with_the_same_payload(tmp_path, header):
    rows = 'A,B,1,0\nA,B,2,\nA,B,3,"18,000"\nA,B,4,18000.2\n'
    (path := tmp_path / "demand.csv").write_text(f"origin,destination,containers,{header}\n{rows}")
    pairs = read_demand(path, "AB")
    assert {x.payload_kg: x.containers for x in pairs} == {0: 1, None: 2, 18_000: 7}


@pytest.mark.parametrize(
    ("payload", "overrides", "words"),
    [
        (-1, {}, "The payload is -1 kg"),
        (190_000, {}, "would weigh 205,287 kg"),
        (
            500,
            {"truck_types.hydrogen.mass_kg": 15_000},
            "An empty hydrogen truck would weigh -6,000",
        ),
    ],
)
def test_a_payload_that_makes_no_truck_is_refused(scenario, payload, overrides, words):
    text = f"origin,destination,containers,payload_kg\nA,B,1,{payload}\n"
    scenario.with_name("demand.csv").write_text(text)
    with pytest.raises(InputError, match=f"line 2: .*{words}"):
        read_scenario(scenario, overrides)


@given(st.lists(st.none() | st.integers(0, 40_000), min_size=1, max_size=30))
def test_a_few_profiles_give_every_mass(payloads_kg):
    pairs = [Pair("A", "B", 1, 1, payload_kg=x) for x in payloads_kg]
    profiles = Profiles(built_in_types(), pairs)
    assert len(profiles) <= 6
    masses_kg = np.array([truck.mass_kg for truck in profiles.trucks])
    for pair, payload_kg in enumerate(payloads_kg):
        loaded = profiles.of(pair, "electric")
        expected_kg = 36_287.39 if payload_kg is None else 15_287.39 + payload_kg
        assert [loaded.truck.mass_kg, loaded.of(masses_kg)] == pytest.approx([expected_kg] * 2)
        assert all(profiles.trucks[row].has_battery for row, _ in loaded.parts)


@pytest.mark.parametrize(
    ("type_id", "name"),
    [
        ("cosim.co+500kg", "co"),
        ("cosim.diesel", "diesel"),
        ("Old_Diesel", "old_diesel"),
        ("myElectricTruck", "electric"),
        ("coach", None),
    ],
)
def test_a_vehicle_type_is_known_by_the_longest_name_in_its_id(type_id, name):
    assert type_of_vehicle(type_id, "", ["diesel", "electric", "co", "old_diesel"]) == name
