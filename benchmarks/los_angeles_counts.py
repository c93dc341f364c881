"""The bundled Los Angeles traffic against detector data, from counts simulated in meso.

    python benchmarks/los_angeles_counts.py PEMS_FOLDER [SCENARIO]...

Each scenario runs twice. First as shipped. Then with traffic and slow zones made again from less
data: I-710's first day alone, no flow of every fifth other station, and nothing of every fifth
station with speeds, in the order of their ids. That run is held against what it never saw.
The folder is the one that demand/los_angeles/derive_link_flows.py reads.
"""

import argparse
import runpy
import tempfile
from pathlib import Path

import md_table
import pandas as pd
import sumolib

import cosim
from cosim.background.link_flows import HOUR_COLUMNS, SPEED_COLUMNS, read_link_flows
from cosim.background.route_file import route_file
from cosim.background.slow_zones import SLOW_ZONES_FILE, slow_zone_file, slow_zones
from cosim.results.calibration_table import GOOD_GEH, agreement, geh, station_hours
from cosim.runs.calibration import simulate_background
from cosim.scenario.bundled import bundled_root

SOURCES = bundled_root() / "demand" / "los_angeles"
DERIVE = runpy.run_path(str(SOURCES / "derive_link_flows.py"))
REBUILD = runpy.run_path(str(SOURCES / "rebuild.py"))
PART = "los-angeles"
SCENARIOS = ["la-heavy", "la-evening"]
FIRST_DAY, SECOND_DAY = "2026-06-02", "2026-06-03"


def as_link_flows(table, folder, begin_s, end_s):
    DERIVE["write_flows"](table, folder / "flows.csv")
    return read_link_flows(folder / "flows.csv", begin_s, end_s)


def on_network(stations):
    table = DERIVE["read_table"](DERIVE["TABLE"])
    return pd.concat(DERIVE["stations_by_way"](table, PART, stations).values())


def raw_stations(stations, folder, time):
    """A row for each station, as it is, on the link that it counts."""
    placed = on_network(stations)
    basis = placed["measured"].map({True: "measured", False: "estimated"})
    placed = placed.assign(basis=basis, source=placed.index, truck_share=0)
    return as_link_flows(placed, folder, time.start, time.end)


def counted(stations):
    return stations.dropna(subset=HOUR_COLUMNS)


def timed(stations):
    """Some have no flows. Any will do to weigh the speeds of a whole hour."""
    return stations.dropna(subset=SPEED_COLUMNS).assign(**dict.fromkeys(HOUR_COLUMNS, 1))


def refitted(scenario, stations, census, folder):
    """The scenario, with the traffic and slow zones that these stations give."""
    net, table = (
        sumolib.net.readNet(str(scenario.sumo.net)),
        DERIVE["derive"](PART, stations, census),
    )
    flows = as_link_flows(table, folder, scenario.begin_s, scenario.settings.time.end + 3600)
    traffic = REBUILD["background_traffic"](net, flows)
    (folder / "refit.rou.xml").write_bytes(route_file(traffic, poisson=True))
    signs = slow_zone_file(net, slow_zones(net, flows, traffic), flows.bounds_s)
    (folder / SLOW_ZONES_FILE).write_bytes(signs)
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
    return lambda flows: station_hours(flows, seen, inputs.graph, scenario.settings.time)


def of_flows(hours):
    error = (hours["simulated_vph"] / hours["measured_vph"] - 1).abs().median()
    return f"{(hours['geh'] < GOOD_GEH).mean():.0%}, {error:.1%}"


def of_speeds(hours):
    return "{speed_error_mph:.1f} and {jam_speed_error_mph:.1f} mph".format(**agreement(hours))


def only_measured(hours):
    return hours[hours["basis"] == "measured"]


def as_shipped(scenario, data, folder):
    against = simulated(scenario)
    stations, time = DERIVE["read_stations"](data), scenario.settings.time
    flows, speeds = (against(raw_stations(x(stations), folder, time)) for x in (counted, timed))
    return {"Flows at all stations": of_flows(flows), "Speeds at all stations": of_speeds(speeds)}


def on_unseen_data(scenario, data, folder):
    time = scenario.settings.time
    first, second = (DERIVE["read_stations"](data, day) for day in (FIRST_DAY, SECOND_DAY))
    uncounted = counted(first[~first["measured"]]).index.sort_values()[::5]
    untimed = on_network(timed(first)).index.sort_values()[::5]
    given = first.copy()
    given.loc[uncounted, HOUR_COLUMNS] = float("nan")
    fit = refitted(scenario, given.drop(untimed), DERIVE["read_census"](data), folder)
    against = simulated(fit)
    speeds = against(raw_stations(timed(first.loc[untimed]), folder, time))
    first, second = (against(raw_stations(counted(day), folder, time)) for day in (first, second))
    left_out = first[first["station"].isin(uncounted)]
    first, second = only_measured(first), only_measured(second)
    # No fit to one day can be expected to beat that day itself.
    repeated = second.assign(
        simulated_vph=first["measured_vph"], geh=geh(first["measured_vph"], second["measured_vph"])
    )
    return {
        "Flows at the stations left out": of_flows(left_out),
        "Speeds at the stations left out": of_speeds(speeds),
        "I-710's flows on the day left out": of_flows(second),
        "For scale, the first day's counts against those": of_flows(repeated),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("scenarios", nargs="*", default=SCENARIOS)
    arguments, found = parser.parse_args(), []
    for name in arguments.scenarios:
        with tempfile.TemporaryDirectory() as folder:
            given = cosim.load(name), arguments.folder, Path(folder)
            found.append(as_shipped(*given) | on_unseen_data(*given))
    md_table.header("Against", *(f"`{name}`" for name in arguments.scenarios))
    for measure in found[0]:
        md_table.row(measure, *(each[measure] for each in found))


if __name__ == "__main__":
    main()
