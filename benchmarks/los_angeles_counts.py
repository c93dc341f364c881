"""The bundled Los Angeles traffic against detector data, from counts simulated in meso.

    python benchmarks/los_angeles_counts.py PEMS_FOLDER [SCENARIO]...

Each scenario runs twice. First as shipped. Then with traffic and slow zones made again from less
data: I-710's first day alone, and no fifth station of the rest. That run is held against what it
never saw. The folder is the one that demand/los_angeles/derive_link_flows.py reads.
"""

import argparse
import runpy
import tempfile
from pathlib import Path

import pandas as pd
import sumolib

import cosim
from cosim.background.link_flows import read_link_flows
from cosim.background.slow_zones import SLOW_ZONES_FILE
from cosim.results.calibration_table import GOOD_GEH, geh, station_hours
from cosim.runs.calibration import counts_of, simulate_background
from cosim.scenario.bundled import bundled_root

SOURCES = bundled_root() / "demand" / "los_angeles"
DERIVE = runpy.run_path(str(SOURCES / "derive_link_flows.py"))
REBUILD = runpy.run_path(str(SOURCES / "rebuild.py"))
PART = "los-angeles"
FIRST_DAY, SECOND_DAY = "2026-06-02", "2026-06-03"
SLOW_MPH = 45


def as_link_flows(table, folder, begin_s, end_s):
    DERIVE["write_flows"](table, folder / "flows.csv")
    return read_link_flows(folder / "flows.csv", begin_s, end_s)


def raw_stations(stations, folder, time):
    """A row for each station, as it is, on the link that it counts."""
    table = DERIVE["read_table"](DERIVE["TABLE"])
    placed = pd.concat(DERIVE["stations_by_way"](table, PART, stations).values())
    basis = placed["measured"].map({True: "measured", False: "estimated"})
    placed = placed.assign(basis=basis, source=placed.index, truck_share=0)
    return as_link_flows(placed, folder, time.start, time.end)


def refitted(scenario, stations, census, folder):
    """The scenario, with the traffic and slow zones that these stations give."""
    net, table = (
        sumolib.net.readNet(str(scenario.sumo.net)),
        DERIVE["derive"](PART, stations, census),
    )
    flows = as_link_flows(table, folder, scenario.begin_s, scenario.settings.time.end + 3600)
    (folder / "refit.rou.xml").write_bytes(REBUILD["background_routes"](net, flows))
    (folder / SLOW_ZONES_FILE).write_bytes(REBUILD["slow_zones_all_day"](net, folder / "flows.csv"))
    (folder / "refit.sumocfg").write_text(
        f'<configuration><net-file value="{scenario.sumo.net}"/>'
        f'<additional-files value="{SLOW_ZONES_FILE}"/></configuration>'
    )
    overrides = {
        "network.sumocfg": str(folder / "refit.sumocfg"),
        "background.routes": [str(folder / "refit.rou.xml")],
    }
    return cosim.load(scenario.name, overrides)


def simulated(scenario):
    """A function that holds one simulation against any counts."""
    inputs, seen = simulate_background(scenario)
    background = seen.background
    print(
        f"  {background.entered:,} entered ({background.entered_share:.2%}), "
        f"{background.teleports} teleports"
    )
    return lambda flows: station_hours(flows, seen, inputs.graph, scenario.settings.time)


def report(name, hours):
    line = (
        f"    {name:34} {len(hours):5} hours, GEH under 5 {(hours['geh'] < GOOD_GEH).mean():6.1%}"
    )
    line += (
        f", median error {(hours['simulated_vph'] / hours['measured_vph'] - 1).abs().median():5.1%}"
    )
    if hours["measured_mph"].notna().all():
        line += (
            f", speed {(hours['simulated_mph'] - hours['measured_mph']).abs().mean():.1f} mph off"
        )
    print(line, flush=True)


def only_measured(hours):
    return hours[hours["basis"] == "measured"]


def as_shipped(scenario, data, folder):
    against = simulated(scenario)
    shipped = against(counts_of(scenario)[0])
    report("shipped flows", shipped)
    report("  those not assumed", shipped[shipped["basis"] != "assumed"])
    raw = against(raw_stations(DERIVE["read_stations"](data), folder, scenario.settings.time))
    report("raw stations", raw)
    report("I-710, mean of both days", only_measured(raw))
    slow = raw[raw["measured_mph"] < SLOW_MPH]
    if len(slow):
        print(
            f"    {len(slow)} hours under {SLOW_MPH} mph: {slow['measured_mph'].mean():.1f} "
            f"measured, {slow['simulated_mph'].mean():.1f} simulated, "
            f"{slow['simulated_mph'].max():.1f} at most"
        )


def on_unseen_data(scenario, data, folder):
    first, second = (DERIVE["read_stations"](data, day) for day in (FIRST_DAY, SECOND_DAY))
    unseen = first.index[~first["measured"]].sort_values()[::5]
    against = simulated(refitted(scenario, first.drop(unseen), DERIVE["read_census"](data), folder))
    first, second = (
        against(raw_stations(day, folder, scenario.settings.time)) for day in (first, second)
    )
    report("stations left out", first[first["station"].isin(unseen)])
    first, second = only_measured(first), only_measured(second)
    report("I-710, the other day", second)
    # No fit to one day can be expected to beat that day itself.
    repeated = second.assign(
        simulated_vph=first["measured_vph"],
        simulated_mph=first["measured_mph"],
        geh=geh(first["measured_vph"], second["measured_vph"]),
    )
    report("  the first day's counts against it", repeated)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("scenarios", nargs="*", default=["la-light", "la-medium", "la-heavy"])
    arguments = parser.parse_args()
    for name in arguments.scenarios:
        print(name)
        with tempfile.TemporaryDirectory() as folder:
            as_shipped(cosim.load(name), arguments.folder, Path(folder))
            on_unseen_data(cosim.load(name), arguments.folder, Path(folder))


if __name__ == "__main__":
    main()
