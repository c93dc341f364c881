"""The optimiser of tours, against enumeration, a linear program of the charges, and theory."""

import functools
import itertools
from collections import Counter

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment, linprog
from small_worlds import car_flow
from tour_tables import tables
from tour_worlds import with_tours

import cosim
from cosim.optimize.tours.columns import Tours
from cosim.optimize.tours.dispatcher import dispatch
from cosim.optimize.tours.follow import follow
from cosim.optimize.tours.master import Known, Master

SHIFT_S, FIXED_USD, DWELL_S, KWH_PER_S = 9000, 20, 200, 0.03
BATTERY_KWH, PLUG_S_PER_KWH = 90, {1: 12.0, 4: 6.0}


def cheapest_tour_usd(time_s, jobs, is_electric):
    """By hand: a dollar a minute. Each choice of visits to the charger at 4 is a linear program."""
    best_s = np.inf
    for visits in itertools.product(
        [False, True] if is_electric else [False], repeat=len(jobs) + 1
    ):
        stays = [[0, 0.0]]  # Each node, and the work there.
        for (origin, destination), visit in zip([*jobs, (0, None)], visits, strict=True):
            stays += [[4, 0.0]] * visit
            stays += [[origin, 0.0]] * (stays[-1][0] != origin)
            if destination is not None:
                stays[-1] = [origin, stays[-1][1] + DWELL_S * (len(stays) > 1)]
                stays.append([destination, DWELL_S])
        nodes, work_s = map(np.array, zip(*stays, strict=True))
        drive_s = time_s[nodes[:-1], nodes[1:]]
        stood_s = least_stood_s(nodes, work_s, drive_s) if is_electric else work_s.sum()
        best_s = min(best_s, drive_s.sum() + stood_s)
    return FIXED_USD + best_s / 60 if best_s <= SHIFT_S else np.inf


def least_stood_s(nodes, work_s, drive_s):
    """The unknowns are the kWh and the seconds of each stay."""
    count, used_kwh = len(nodes), np.cumsum([0, *(KWH_PER_S * drive_s)])
    pace = np.array([PLUG_S_PER_KWH.get(x, 0) for x in nodes])
    so_far, none = np.tri(count), np.zeros((count, count))
    rows = np.block(
        [[so_far, none], [np.eye(count) - so_far, none], [np.diag(pace), -np.eye(count)]]
    )
    limits = np.concatenate([used_kwh, BATTERY_KWH - used_kwh, np.zeros(count)])
    bounds = [(0, None if x else 0) for x in pace] + [(x, None) for x in work_s]
    found = linprog([0] * count + [1] * count, rows, limits, bounds=bounds)
    return found.fun if found.success else np.inf


def brute_force_usd(time_s, jobs, trucks, is_electric):
    @functools.cache
    def best_order_usd(own):
        orders = set(itertools.permutations(own))
        return min(cheapest_tour_usd(time_s, x, is_electric) for x in orders) if own else 0

    return min(
        sum(
            best_order_usd(
                tuple(x for x, owner in zip(jobs, owners, strict=True) if owner == truck)
            )
            for truck in range(trucks)
        )
        for owners in itertools.product(range(trucks), repeat=len(jobs))
    )


def random_instance(seed, containers):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 1500, (5, 2))
    jobs = sorted(tuple(random.choice(4, 2, replace=False).tolist()) for _ in range(containers))
    return np.linalg.norm(xy[:, None] - xy, axis=2) + 100 * (1 - np.eye(5)), jobs


def solved(time_s, jobs, trucks, is_electric):
    curves = {x: ([0, 1], [0, BATTERY_KWH * pace]) for x, pace in PLUG_S_PER_KWH.items()}
    prices = tables(
        time_s,
        KWH_PER_S * time_s * is_electric,
        {pair: jobs.count(pair) for pair in jobs},
        dwell_s=np.full(5, DWELL_S),
        curves=curves,
        battery_kwh=BATTERY_KWH * is_electric,
        shift_s=SHIFT_S,
        fixed_usd=FIXED_USD,
        trucks=trucks,
    )
    rules = prices.rules
    known = Known(Tours.none())
    master = Master(prices, known, rules.containers, rules.crews.trucks, np.zeros((1, 1)))
    bound_usd = master.relax(40).usd
    tours, _, left = master.choose(40)
    assert not left.any()
    return follow(prices, tours), bound_usd, master.is_exact


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("containers", "is_electric"), [(6, False), (3, True), (4, True)])
def test_a_small_instance_is_solved_to_its_optimum(seed, containers, is_electric):
    time_s, jobs = random_instance(seed, containers)
    followed, bound_usd, is_exact = solved(time_s, jobs, 3, is_electric)
    optimum_usd = brute_force_usd(time_s, jobs, 3, is_electric)
    assert is_exact
    assert followed.end.usd.sum() == pytest.approx(optimum_usd, rel=1e-4)
    assert bound_usd <= followed.end.usd.sum() + 1e-6
    assert followed.charge_s.any() == is_electric


def test_column_generation_finds_the_optimum_that_enumeration_does(monkeypatch):
    time_s, jobs = random_instance(5, 6)
    monkeypatch.setattr("cosim.optimize.tours.orders._MOST_ORDERS", 0)
    followed, bound_usd, is_exact = solved(time_s, jobs, 3, False)
    assert not is_exact
    assert bound_usd - 1e-6 <= followed.end.usd.sum()
    assert followed.end.usd.sum() == pytest.approx(brute_force_usd(time_s, jobs, 3, False))


def test_whole_tours_come_close_to_the_lp_from_a_start_that_is_degenerate():
    """With a container or two to a pair, the LP stalled on the dispatcher's 20 short tours."""
    random = np.random.default_rng(1)
    xy = random.uniform(0, 2400, (12, 2))
    time_s = np.linalg.norm(xy[:, None] - xy, axis=2)
    jobs = Counter(tuple(random.choice(12, 2, replace=False)) for _ in range(60))
    prices = tables(time_s, 0 * time_s, jobs, np.full(12, 900), {}, 0, 36_000, 100, trucks=20)
    rules = prices.rules
    known = Known(dispatch(prices, rules.crews.trucks)[0])
    master = Master(prices, known, rules.containers, rules.crews.trucks, np.zeros((1, 1)))
    tours, _, left = master.choose(40)
    # No tours can beat the shortest empty legs that balance the nodes, in full shifts.
    origins, ends = np.array(list(jobs.elements())).T
    empty_s = time_s[ends[:, None], origins]
    least_s = empty_s[linear_sum_assignment(empty_s)].sum() + (time_s[origins, ends] + 1800).sum()
    assert not left.any()
    assert follow(prices, tours).end.usd.sum() < 1.05 * least_s * (1 / 60 + 100 / 36_000)


@pytest.mark.parametrize("each_way", [2, 30])
def test_loads_in_both_directions_between_two_yards_give_no_empty_leg(tmp_path, each_way):
    demand = [("A", "D", each_way), ("D", "A", each_way)]
    result = cosim.solve(
        with_tours(tmp_path, demand, [("A", "diesel", 6)], {"D": {"dwell_min": 4}})
    )
    assert result.valid
    assert result.trips["loaded"].tolist() == [True] * 2 * each_way
    assert result.summary["tours"]["lp_gap"] < 0.02


def test_windows_and_deadlines_hold_and_a_truck_leaves_late_rather_than_wait(tmp_path):
    demand = [
        ("C", "E", 1, {"earliest": "00:43", "latest": "00:43"}),
        ("B", "C", 1, {"arrive_by": "00:50"}),
        ("E", "A", 1, {"earliest": "00:40"}),
    ]
    result = cosim.solve(
        with_tours(tmp_path, demand, [("A", "diesel", 1)], {"C": {"dwell_min": 1}})
    )
    trips = result.trips.set_index("origin")
    assert trips.index.tolist() == list("ABCE")
    assert trips.at["C", "depart_s"] == 43 * 60
    assert trips["overdue_s"].sum() == 0
    assert trips["wait_s"].sum() < 30


def test_a_truck_charges_while_it_is_loaded_unless_the_tariff_makes_a_stop_cheaper(tmp_path):
    equipment = {"D": {"dwell_min": 10, "charger_kw": 150}, "F": {"charger_kw": 300}}
    charging = {"battery_kwh": 60, "initial_soc": 0.35}
    demand = [("A", "D", 2), ("D", "A", 2)]
    scenario = with_tours(tmp_path, demand, [("A", "electric", 1)], equipment, charging=charging)
    result = cosim.solve(scenario)
    [day] = result.tours.itertuples()
    assert set(result.charges["charger"]) == {"D"}
    assert (day.legs, day.charge_s, day.queue_s) == (4, 0, 0)
    assert day.min_soc > 0.05
    apart = cosim.solve(cosim.load(scenario, {"charging.while_loading": False}))
    assert "F" in set(apart.charges["charger"])  # The faster plug, on a loaded leg.
    assert apart.total_cost_usd > result.total_cost_usd + 1

    (tmp_path / "tariff.csv").write_text("from,to,usd_per_kwh\n00:00,01:00,2\n01:00,24:00,0.2\n")
    later = cosim.solve(cosim.load(scenario, {"costs.tariff": str(tmp_path / "tariff.csv")}))
    assert later.charges["arrive_s"].min() >= 3600
    assert later.total_cost_usd == pytest.approx(result.total_cost_usd, rel=0.01)


def test_the_search_spreads_tours_over_a_busy_gate_and_stays_valid_on_fresh_seeds(tmp_path):
    scenario = with_tours(
        tmp_path,
        [("B", "D", 12), ("E", "B", 12)],
        [("A", "diesel", 10)],
        {"B": {"gate_min": 1.5, "gate_cv": 0.5, "dwell_min": 5}, "D": {"dwell_min": 10}},
        [("B", 0, "00:30", 1, 45), ("B", "00:30", "02:20", 1, 5)],
        cars=car_flow("a b c d", per_hour=300, end=12_000),
        time={"end": 9000, "interval_min": 15},
        optimizer={"max_simulations": 2},
        simulation={"search": "meso", "score": "meso", "replications": 8},
    )
    compared = cosim.compare(scenario)
    assert compared.methods["method"].tolist() == ["cosim", "dispatcher", "free-flow"]
    assert compared.results["cosim"].valid
    against = compared.differences.query("against == 'cosim'").set_index("method")
    assert against.at["dispatcher", "verdict"] == "cosim is cheaper"
