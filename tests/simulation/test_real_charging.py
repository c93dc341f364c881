"""Taper, shared power and the tariff, against hand calculations."""

import math

import numpy as np
import pytest
from charging_worlds import low_on_charge
from hypothesis import given
from hypothesis import strategies as st
from small_worlds import straight_road, write_csv, write_scenario

import cosim
from cosim.energy.charge_curve import charge_steps, charge_time_s
from cosim.scenario.truck_types import built_in_types
from cosim.simulation.site_power import SitePower

EVENING = [("from", "to", "usd_per_kwh"), ("16:00", "21:00", 0.5), ("21:00", "16:00", 0.2)]


def tapered(taper):
    return built_in_types()["electric"].model_copy(update={"battery_kwh": 100, "taper": taper})


def test_a_linear_taper_takes_the_time_of_its_integral():
    truck = tapered(((0.8, 1.0), (1.0, 0.2)))
    expected_s = 3600 * (30 / 200 + 20 / 200 * math.log(1 / 0.2) / 0.8)
    assert charge_time_s(truck, 200, math.inf, 50, 100) == pytest.approx(expected_s)
    assert charge_time_s(truck, 200, 30, 50, 100) == pytest.approx(3600 * 50 / 30)


def test_a_taper_may_fall_in_steps():
    truck = tapered(((0.5, 1.0), (0.5, 0.25)))
    assert charge_time_s(truck, 100, math.inf, -10, 60) == pytest.approx(3600 * (0.6 + 0.4))


def test_a_later_truck_gets_what_the_first_leaves():
    site = SitePower(150)
    assert site.draw(0, [(50, 100)]) == ((1800, 100),)
    assert site.draw(900, [(50, 100)]) == ((900, 50), (1350, 100))
    assert site.draw(900, [(10, 100)]) == ((900, 0), (720, 50))


@given(
    st.floats(10, 600),
    st.lists(
        st.tuples(st.floats(0, 5000), st.floats(0, 90), st.floats(0.1, 100)), min_size=1, max_size=8
    ),
    st.floats(0.01, 1),
)
def test_no_site_exceeds_its_power_and_every_truck_gets_its_energy(site_kw, charges, last_share):
    site, truck, spans = SitePower(site_kw), tapered(((0.6, 1.0), (1.0, last_share))), []
    for start_s, from_kwh, more_kwh in charges:
        to_kwh = min(from_kwh + more_kwh, 100)
        draw = np.array(site.draw(start_s, charge_steps(truck, 250, from_kwh, to_kwh)))
        assert draw.prod(axis=1).sum() / 3600 == pytest.approx(to_kwh - from_kwh)
        assert draw[:, 1].max() <= 250 + 1e-9
        ends_s = start_s + draw[:, 0].cumsum()
        spans += zip(ends_s - draw[:, 0], ends_s, draw[:, 1], strict=True)
    begin_s, end_s, kw = np.array(spans).T
    for time_s in begin_s + 1e-6:
        assert kw[(begin_s <= time_s) & (time_s < end_s)].sum() <= site_kw + 1e-6


@pytest.fixture(scope="module", params=["micro", "meso"])
def shared_site(request, tmp_path_factory):
    """Two plugs of 120 kW share 200 kW from the grid, of which 80% reaches the batteries."""
    folder = tmp_path_factory.mktemp("site")
    straight_road(folder, length_m=3000)
    write_csv(folder / "tariff.csv", EVENING)
    scenario = low_on_charge(
        folder,
        trucks=2,
        spare_kwh=10,
        chargers={},
        charging={"charger_efficiency": 0.8},
        time={"start": "15:56", "end": "15:58"},
        costs={"tariff": "tariff.csv", "demand_usd_per_kw_month": 10},
        simulation={"score": request.param},
    )
    rows = ["id,edge,charger_kw,plugs,site_kw", "A,in,,,", "B,out,,,", "stop,in,120,2,200"]
    (folder / "nodes.csv").write_text("\n".join(rows))
    return folder, cosim.solve(scenario, method="even", out=folder / "run")


def test_a_shared_site_matches_a_hand_calculation(shared_site):
    folder, result = shared_site
    first, second = result.charges.itertuples()
    together_s = first.arrive_s + first.charge_s - second.arrive_s
    assert together_s > 60
    assert first.charge_s == pytest.approx(first.charged_kwh / 120 * 3600)
    assert second.charge_s == pytest.approx(
        together_s + (3600 * second.charged_kwh - 40 * together_s) / 120
    )
    [site], load = result.chargers.itertuples(), cosim.open_run(folder / "run").site_load
    assert (site.peak_kw, site.site_kw) == pytest.approx((200, 200))
    assert load["load_kw"].sum() / 60 == pytest.approx(site.charged_kwh / 0.8)
    quarters_kw = load.groupby(load["begin_s"] // 900)["load_kw"].sum() / 15
    assert result.summary["demand_charge_usd_per_month"] == pytest.approx(10 * quarters_kw.max())


def test_each_kwh_costs_the_price_of_its_hour_and_the_rest_that_of_the_cheapest(shared_site):
    result = shared_site[1]
    load, parts_usd = result.site_load, result.summary["cost_parts_usd"]
    evening_kwh = load["load_kw"][load["begin_s"] >= 16 * 3600].sum() / 60
    assert 0 < evening_kwh < load["load_kw"].sum() / 60
    assert parts_usd["electricity"] == pytest.approx(
        0.2 * result.summary["grid_kwh"] + 0.3 * evening_kwh
    )
    assert sum(parts_usd.values()) == pytest.approx(result.total_cost_usd)


def test_a_tapered_stop_lasts_as_its_curve_says(shared_site):
    folder, result = shared_site
    slow = cosim.load(folder, {"charging.taper": [[0, 0.5], [1, 0.25]]})
    first = cosim.evaluate(slow, result.plan).charges.iloc[0]
    to_soc = float(result.plan["charge_to_kwh"][0]) / 100
    shares = [0.5 - soc / 4 for soc in (to_soc - first["charged_kwh"] / 100, to_soc)]
    assert first["charge_s"] == pytest.approx(
        3600 * 100 / 120 * 4 * math.log(shares[0] / shares[1])
    )


@pytest.mark.parametrize("step", ["model", "paper"])
@pytest.mark.parametrize("policy", ["en-route", "per-segment"])
def test_a_truck_with_slack_charges_outside_the_evening_price(tmp_path, policy, step):
    straight_road(tmp_path, length_m=3000)
    write_csv(tmp_path / "tariff.csv", EVENING)
    sections = {
        "time": {"start": "20:00", "end": "22:00", "interval_min": 30},
        "costs": {"tariff": "tariff.csv", "late_usd_per_h": 0.5},
        "optimizer": {"max_simulations": 4, "step": step},
        "simulation": {"search": "meso", "score": "meso"},
    }
    if policy == "en-route":
        scenario = low_on_charge(tmp_path, 2, 10, {"stop": ("in", 120, 2)}, **sections)
    else:
        scenario = write_scenario(
            tmp_path, [("A", "B", 2)], fleet={"electric_share": 1}, **sections
        )
    assert cosim.solve(scenario).trips["depart_s"].min() >= 21 * 3600
    assert (
        cosim.solve(cosim.load(scenario, {"costs.tariff": None})).trips["depart_s"].min()
        < 21 * 3600
    )
