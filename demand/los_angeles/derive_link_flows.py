"""Work out the tables of link flows from Caltrans data, which demand/README.md lists.

Usage: python demand/los_angeles/derive_link_flows.py PEMS_FOLDER
"""

import argparse
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from pyproj import Proj

from cosim.arrays import Floats
from cosim.background.link_flows import HOUR_COLUMNS, SPEED_COLUMNS
from sumo_networks.corridors.carriageways import Carriageway, cut_part, utm_projection
from sumo_networks.corridors.interchanges import REACH_M
from sumo_networks.corridors.table import CorridorTable, read_table

HERE = Path(__file__).resolve().parent
TABLE = HERE.parents[1] / "sumo_networks" / "los_angeles" / "corridors.toml"

HEADER = """\
# Mean weekday vehicles an hour and speeds, worked out from Caltrans PeMS and the Caltrans Traffic
# Census by derive_link_flows.py. demand/README.md explains the columns.
"""

OFF_ROAD_M = 80.0
NEIGHBOUR_M = 600.0
CONNECTOR_MARGIN_M = 300.0
CONNECTOR_REACH_M = 1000.0
CENSUS_REACH_M = 4000.0
NIGHT = HOUR_COLUMNS[1:4]
DAYTIME = HOUR_COLUMNS[7:19]
NOISY_NIGHT_RATIO = 1.3
OUTDATED_WITHIN_MILES = 1.0


@dataclass(frozen=True)
class Site:
    """A stretch between two places, or the through lanes of an interchange."""

    link: str
    start_m: float
    end_m: float

    @property
    def is_through(self) -> bool:
        return self.link.endswith(".through")


def read_stations(folder: Path, days: str = "*") -> pd.DataFrame:
    """Hourly flows and speeds by station: measured where I-710 has a sound detector.

    Other stations have estimated flows, the speeds of 2012, or both.
    """
    estimated = pd.read_csv(folder / "weekday_hourly_flow_2015_estimated.csv", index_col="ID")
    estimated = estimated.loc[~estimated["implausible"], HOUR_COLUMNS].astype(float)
    quality = pd.read_csv(folder / "i710_station_quality.csv", index_col="station")
    sound = quality.index[(quality["inferred_quality"] == "likely_measured") & quality["in_box"]]
    flow = 12 * by_hour(folder.glob(f"i710_flow_{days}.csv"), HOUR_COLUMNS)
    speed = by_hour(folder.glob(f"i710_speed_{days}.csv"), SPEED_COLUMNS)
    measured = flow.join(speed).loc[sound]
    older = pd.read_csv(folder / "weekday_hourly_speed_2012.csv", index_col="ID")[SPEED_COLUMNS]
    others = estimated.join(older, how="outer").drop(sound, errors="ignore")
    metadata = pd.read_csv(max(folder.glob("d07_text_meta_*.txt")), sep="\t", index_col="ID")
    place = metadata[["Fwy", "Dir", "Abs_PM", "Lanes", "Longitude", "Latitude"]]
    stations = pd.concat([measured, others]).join(place, how="inner")
    return without_outdated_speeds(stations.assign(measured=stations.index.isin(sound)))


def without_outdated_speeds(stations: pd.DataFrame) -> pd.DataFrame:
    """Speeds of 2012 give way to measured ones nearby: I-710 South had no morning jam then."""
    stations = stations.copy()
    for _, new in stations[stations["measured"]].iterrows():
        is_near = (stations["Abs_PM"] - new["Abs_PM"]).abs() < OUTDATED_WITHIN_MILES
        is_near &= stations["Fwy"].eq(new["Fwy"]) & stations["Dir"].eq(new["Dir"])
        stations.loc[is_near & ~stations["measured"], SPEED_COLUMNS] = np.nan
    return stations


def by_hour(files: Iterable[Path], columns: list[str]) -> pd.DataFrame:
    days = pd.concat(pd.read_csv(day, index_col=0) for day in sorted(files))
    hours = pd.to_datetime(days.index, format="%m/%d/%Y %H:%M:%S").hour
    return days.rename(columns=int).groupby(hours).mean().T.set_axis(columns, axis=1)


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


def measured_sites(stations: pd.DataFrame) -> list[list[Site]]:
    """Between a street's ramps, only a measured station is good enough to stand alone."""
    between = stations["link"].str.endswith(".through") & ~stations["in_system"]
    at_m = stations[between & stations["measured"]].groupby("link")["at_m"].mean()
    return [[Site(link, at, at)] for link, at in at_m.items()]


def system_reach_m(table: CorridorTable, name: str) -> float:
    place = table.places[name]
    return (place.reach_m or REACH_M["system"]) if place.kind == "system" else 0.0


def with_links(way: Carriageway, table: CorridorTable, stations: pd.DataFrame) -> pd.DataFrame:
    """Add the link that each station counts."""
    links = []
    for at_m, lanes in zip(stations["at_m"], stations["Lanes"], strict=True):
        behind = [name for name in way.places[:-1] if way.distance_m[name] <= at_m][-1]
        link = f"{way.id}.{behind}"
        for name in sorted(way.places[1:-1], key=lambda name: -abs(way.distance_m[name] - at_m)):
            place = table.places[name]
            if place.kind not in REACH_M or (place.over or way.road_id) != way.road_id:
                continue
            reach_m = place.reach_m or REACH_M[place.kind]
            # Real connectors reach further than the built ones, which shows in a station's lanes.
            if (
                place.kind == "system"
                and lanes < way.lanes[behind]
                and (lanes <= place.through_lanes.get(way.id, 0))
            ):
                reach_m = CONNECTOR_REACH_M
            if abs(way.distance_m[name] - at_m) < reach_m:
                link = f"{way.id}.{name}.through"
        links.append(link)
    systems = [f"{way.id}.{name}.through" for name in way.places if system_reach_m(table, name)]
    placed = stations.assign(link=pd.Series(links, stations.index, dtype=str))
    return placed.assign(in_system=placed["link"].isin(systems))


def stations_by_way(
    table: CorridorTable, part: str, stations: pd.DataFrame
) -> dict[str, pd.DataFrame]:
    projection, found = utm_projection(table), {}
    for way in cut_part(table, table.parts[part]):
        facing = stations["Fwy"].eq(way.road.route) & stations["Dir"].eq(way.direction.upper())
        found[way.id] = with_links(way, table, along(way, stations[facing], projection))
    return found


def reconciled(site: Site, group: list[Site], stations: pd.DataFrame) -> pd.DataFrame:
    """The stations whose median stands for a site: its own and, if few, their neighbours."""
    near = stations[stations["link"] == site.link]
    if not site.is_through and not near["measured"].any():
        reach_m = NEIGHBOUR_M if len(near) < 3 else 0
        # A station close to a freeway interchange may miss the flow of a connector.
        start_m = max(site.start_m - reach_m, group[0].start_m + CONNECTOR_MARGIN_M)
        end_m = min(site.end_m + reach_m, group[-1].end_m - CONNECTOR_MARGIN_M)
        is_near = stations["at_m"].between(start_m, end_m)
        is_near &= ~stations["in_system"] & ~stations["measured"]
        near = stations[is_near] if is_near.any() else near
    return near[near["measured"]] if near["measured"].any() else near


def timed_by_link(own: list[Site], stations: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The stations with speeds. One whose link is not a site's goes to the nearest site."""

    def link_of(link: str, at_m: float) -> str:
        ranks = [(x.link != link, max(x.start_m - at_m, at_m - x.end_m), x.link) for x in own]
        return min(ranks)[-1]

    timed = stations.dropna(subset=SPEED_COLUMNS, how="all")
    links = np.array(list(map(link_of, timed["link"], timed["at_m"])))
    return {link: timed[links == link] for link in set(links)}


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


def derive(part: str, all_stations: pd.DataFrame, all_census: pd.DataFrame) -> pd.DataFrame:
    table = read_table(TABLE)
    projection = utm_projection(table)
    assumed = pd.read_csv(HERE / "assumed_volumes.csv", comment="#", index_col="road")
    ways = cut_part(table, table.parts[part])
    placed = stations_by_way(table, part, all_stations)
    counted = {way: own.dropna(subset=HOUR_COLUMNS) for way, own in placed.items()}
    stations = {way: with_nights_repaired(own) for way, own in counted.items()}
    area_shares = hourly_shares(pd.concat(stations.values()))

    rows = []
    for way in ways:
        found = {}
        census = along(way, all_census[all_census["RTE"].eq(way.road.route)], projection)
        shares = hourly_shares(stations[way.id]) if len(stations[way.id]) else area_shares
        for group in sites(way, table) + measured_sites(stations[way.id]):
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
                found[site] = [site.link, basis, source, round(truck_share, 3), *flow_vph.round()]
        timed = timed_by_link(list(found), placed[way.id])
        for site, row in found.items():
            near = timed.get(site.link, placed[way.id].iloc[:0])
            source = "PeMS " + " ".join(map(str, sorted(near.index))) if len(near) else ""
            rows.append([*row, source, *near[SPEED_COLUMNS].mean().round()])
    columns = ["link", "basis", "source", "truck_share", *HOUR_COLUMNS]
    flows = pd.DataFrame(rows, columns=[*columns, "speed_source", *SPEED_COLUMNS])
    hourly = HOUR_COLUMNS + SPEED_COLUMNS
    return flows.astype(dict.fromkeys(hourly, "Int64"))


def write_flows(flows: pd.DataFrame, path: Path) -> None:
    text = flows.to_csv(index=False, lineterminator="\n")
    path.write_text(HEADER + text, encoding="utf-8", newline="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder of Caltrans files")
    parser.add_argument("--out", type=Path, default=HERE, help="the folder to write to")
    arguments = parser.parse_args()
    stations, census = read_stations(arguments.folder), read_census(arguments.folder)
    for part in read_table(TABLE).parts:
        write_flows(derive(part, stations, census), arguments.out / f"{part}.flows.csv")


if __name__ == "__main__":
    main()
