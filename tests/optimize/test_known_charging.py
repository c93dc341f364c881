"""The charging decisions of tours, on the fixed routes that frvcpy solved to optimality."""

import json

import numpy as np
from tour_tables import tables

from cosim.optimize.tours.charging import best_charged
from cosim.optimize.tours.follow import follow


def test_every_route_is_within_1_percent_of_its_optimum_and_none_is_below(reference_data):
    instance, routes = (
        json.loads((reference_data / "frvcp" / name).read_text())
        for name in ("frvcpy-instance.json", "testdata.json")
    )
    by_type = {
        x["cs_type"]: (np.array(x["charge"]) / instance["max_q"], 3600 * np.array(x["time"]))
        for x in instance["breakpoints_by_type"]
    }
    customers = np.flatnonzero(instance["process_times"]).tolist()
    # A customer is a container that is loaded and unloaded on the spot.
    prices = tables(
        time_s=3600 * np.array(instance["time_matrix"]),
        kwh=np.array(instance["energy_matrix"]) / 1000,
        demand={(x, x): 1 for x in customers},
        dwell_s=1800 * np.array(instance["process_times"]),
        curves={x["node_id"]: by_type[x["cs_type"]] for x in instance["css"]},
        battery_kwh=instance["max_q"] / 1000,
        shift_s=3600 * instance["t_max"] * 1.01,
    )
    jobs = np.full((len(routes), 8), -1)
    for row, route in zip(jobs, routes.values(), strict=True):
        row[: len(route["route"]) - 2] = [customers.index(x) for x in route["route"][1:-1]]
    zeros = np.zeros(len(jobs), dtype=int)
    tours, which = best_charged(prices, zeros, 0.0 + zeros, jobs)
    end = follow(prices, tours).end
    above = end.clock_s / 3600 / np.array([x["obj"] for x in routes.values()])[which] - 1
    print(f"{len(above)} routes: {above.mean():.3%} above on average, {above.max():.3%} at most")
    assert (len(above), end.broken.any()) == (133, False)
    assert above.min() > -1e-6
    assert above.max() < 0.01
