"""Work out link_flows.csv from Caltrans data. docs/los-angeles.md lists the files it needs.

Usage: python demand/los_angeles/derive_link_flows.py PEMS_FOLDER
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from pyproj import Proj

from cosim.arrays import Floats
from cosim.background.link_flows import HOUR_COLUMNS
from cosim.network.corridors.carriageways import Carriageway, cut_part, utm_projection
from cosim.network.corridors.interchanges import REACH_M
from cosim.network.corridors.table import CorridorTable, read_table

HERE = Path(__file__).resolve().parent
TABLE = HERE.parents[1] / "sumo_networks" / "los_angeles" / "corridors.toml"
PART = "harbor"

HEADER = """\
# Mean weekday vehicles an hour, worked out from Caltrans PeMS and the Caltrans Traffic Census
# by derive_link_flows.py. docs/los-angeles.md explains the columns.
"""

OFF_ROAD_M = 80.0
NEIGHBOUR_M = 600.0
CONNECTOR_MARGIN_M = 100.0
CENSUS_REACH_M = 4000.0
NIGHT = HOUR_COLUMNS[1:4]
DAYTIME = HOUR_COLUMNS[7:19]
NOISY_NIGHT_RATIO = 1.3


@dataclass(frozen=True)
class Site:
    """A stretch between two places, or the through lanes of a freeway interchange."""

    link: str
    start_m: float
    end_m: float

    @property
    def is_through(self) -> bool:
        return self.link.endswith(".through")


def read_stations(folder: Path) -> pd.DataFrame:
    """Hourly flows by station: measured where I-710 has a sound detector, else estimated."""
    estimated = pd.read_csv(folder / "weekday_hourly_flow_2015_estimated.csv", index_col="ID")
    estimated = estimated.loc[~estimated["implausible"], HOUR_COLUMNS].astype(float)
    quality = pd.read_csv(folder / "i710_station_quality.csv", index_col="station")
    sound = quality.index[(quality["inferred_quality"] == "likely_measured") & quality["in_box"]]
    days = pd.concat(pd.read_csv(day, index_col=0) for day in sorted(folder.glob("i710_flow_*")))
    hours = pd.to_datetime(days.index, format="%m/%d/%Y %H:%M:%S").hour
    measured = 12 * days.rename(columns=int)[sound].groupby(hours).mean().T
    measured.columns = HOUR_COLUMNS
    flows = pd.concat([measured, estimated.drop(sound, errors="ignore")])
    metadata = pd.read_csv(max(folder.glob("d07_text_meta_*.txt")), sep="\t", index_col="ID")
    stations = flows.join(metadata[["Fwy", "Dir", "Longitude", "Latitude"]], how="inner")
    return stations.assign(measured=stations.index.isin(sound))


def read_census(folder: Path) -> pd.DataFrame:
    """Daily vehicles, and the share with three axles or more; smaller trucks drive as cars."""
    census = pd.read_csv(folder / "truck_aadt.csv", thousands=",")
    census = census.rename(columns={"X": "Longitude", "Y": "Latitude"})
    heavy = census["TOT_TRK_AADT"] - census["TRK_2_AXLE"]
    return census.assign(truck_share=heavy / census["VEHICLE_AADT_TOTAL"])


def along(way: Carriageway, points: pd.DataFrame, projection: Proj) -> pd.DataFrame:
    """The points that lie on a road, with their distance along this carriageway."""
    distances_m = np.arange(0, way.line.length_m, 10.0)
    line = np.interp(distances_m, way.line.distances_m, way.line.points)
    east, north = projection(points["Longitude"].to_numpy(), points["Latitude"].to_numpy())
    gaps_m = np.abs(np.subtract.outer(east + 1j * north, line))
    return points.assign(at_m=distances_m[gaps_m.argmin(axis=1)])[gaps_m.min(axis=1) < OFF_ROAD_M]


def with_nights_repaired(stations: pd.DataFrame) -> pd.DataFrame:
    """A night far busier than the road's usual is imputed: scale the usual day to that station."""
    night_share = stations[NIGHT].sum(axis=1) / stations[HOUR_COLUMNS].sum(axis=1)
    noisy = ~stations["measured"] & (night_share > NOISY_NIGHT_RATIO * night_share.quantile(0.25))
    repaired = stations.copy()
    if noisy.any():
        usual = pd.Series(hourly_shares(stations[~noisy]), HOUR_COLUMNS)
        daily = stations.loc[noisy, DAYTIME].sum(axis=1) / usual[DAYTIME].sum()
        repaired.loc[noisy, HOUR_COLUMNS] = np.outer(daily, usual)
    return repaired


def sites(way: Carriageway, table: CorridorTable) -> list[list[Site]]:
    """A carriageway's sites, in groups that no freeway interchange divides."""
    groups: list[list[Site]] = [[]]
    for here, there in zip(way.places, way.places[1:], strict=False):
        start_m, end_m = way.distance_m[here], way.distance_m[there]
        behind_m, ahead_m = (system_reach_m(table, place) for place in (here, there))
        if behind_m and way.arrives_at(here):
            through = Site(f"{way.id}.{here}.through", start_m - behind_m, start_m + behind_m)
            groups += [[through], []]
        groups[-1].append(Site(f"{way.id}.{here}", start_m + behind_m, end_m - ahead_m))
    return groups


def system_reach_m(table: CorridorTable, name: str) -> float:
    place = table.places[name]
    return (place.reach_m or REACH_M["system"]) if place.kind == "system" else 0.0


def reconciled(site: Site, group: list[Site], stations: pd.DataFrame) -> pd.DataFrame:
    """The stations whose median stands for a site: its own and, if few, their neighbours."""
    near = stations[stations["at_m"].between(site.start_m, site.end_m)]
    if not site.is_through:
        reach_m = NEIGHBOUR_M if len(near) < 3 else 0
        # Real connectors reach further than the built ones: a station there may miss their flow.
        start_m = max(site.start_m - reach_m, group[0].start_m + CONNECTOR_MARGIN_M)
        end_m = min(site.end_m + reach_m, group[-1].end_m - CONNECTOR_MARGIN_M)
        near = stations[stations["at_m"].between(start_m, end_m)]
    return near[near["measured"]] if near["measured"].any() else near


def census_at(site: Site, way: Carriageway, census: pd.DataFrame) -> pd.Series | None:
    """The nearest count. Where it has two legs, A lies ahead in postmiles and B behind."""
    ahead_m = (site.start_m + site.end_m) / 2 - census["at_m"]
    postmiles_rise = way.direction in ("n", "w" if way.road.route == 1 else "e")
    wrong_leg = census["LEG"] == np.where((ahead_m > 0) == postmiles_rise, "B", "A")
    distance_m = (ahead_m.abs() + 500 * wrong_leg)[ahead_m.abs() < CENSUS_REACH_M]
    return None if distance_m.empty else census.loc[distance_m.idxmin()]


def is_beside(count: pd.Series, group: list[Site]) -> bool:
    """Whether a count lies on this side of the freeway interchanges, or at one of them."""
    return group[0].start_m - 600 < count["at_m"] < group[-1].end_m + 600


def hourly_shares(stations: pd.DataFrame) -> Floats:
    flows = stations[HOUR_COLUMNS]
    shares = flows.div(flows.sum(axis=1), axis=0).median()
    return (shares / shares.sum()).to_numpy()


def derive(folder: Path) -> pd.DataFrame:
    table = read_table(TABLE)
    projection = utm_projection(table)
    all_stations, all_census = read_stations(folder), read_census(folder)
    assumed = pd.read_csv(HERE / "assumed_volumes.csv", comment="#", index_col="road")
    ways = cut_part(table, table.parts[PART])
    stations = {}
    for way in ways:
        on_route = all_stations["Fwy"].eq(way.road.route)
        facing = all_stations[on_route & all_stations["Dir"].eq(way.direction.upper())]
        stations[way.id] = with_nights_repaired(along(way, facing, projection))
    area_shares = hourly_shares(pd.concat(stations.values()))

    rows = []
    for way in ways:
        census = along(way, all_census[all_census["RTE"].eq(way.road.route)], projection)
        shares = hourly_shares(stations[way.id]) if len(stations[way.id]) else area_shares
        for group in sites(way, table):
            for site in group:
                near, count = (
                    reconciled(site, group, stations[way.id]),
                    census_at(site, way, census),
                )
                if len(near):
                    basis = "measured" if near["measured"].any() else "estimated"
                    source = "PeMS " + " ".join(map(str, sorted(near.index)))
                    flow_vph = near[HOUR_COLUMNS].median().to_numpy()
                elif site.is_through:
                    continue
                elif count is not None and is_beside(count, group):
                    basis, source = "estimated", "census"
                    flow_vph = count["VEHICLE_AADT_TOTAL"] / 2 * shares
                elif way.road_id in assumed.index:
                    basis, source = "assumed", "assumed_volumes.csv"
                    flow_vph = assumed["daily_vehicles"][way.road_id] / 2 * shares
                else:
                    continue  # its neighbours on the freeway settle it
                if count is not None:
                    truck_share = count["truck_share"]
                elif way.road_id in assumed.index:
                    truck_share = assumed["truck_share"][way.road_id]
                else:
                    truck_share = census["truck_share"].median()
                rows.append(
                    [site.link, basis, source, round(truck_share, 3), *map(round, flow_vph)]
                )
    return pd.DataFrame(rows, columns=["link", "basis", "source", "truck_share", *HOUR_COLUMNS])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder of Caltrans files")
    parser.add_argument("--out", type=Path, default=HERE / "link_flows.csv")
    arguments = parser.parse_args()
    text = derive(arguments.folder).to_csv(index=False, lineterminator="\n")
    arguments.out.write_text(HEADER + text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
