"""All that the map shows of one or more plans, as JSON of a bounded size."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from jinja2.utils import htmlsafe_json_dumps

from cosim.report.contents import colors_of_types, places_of, roads_of, settings_of
from cosim.report.drawing import shortened
from cosim.report.explorer import streets, trucks
from cosim.report.explorer.queues import queue_data, queues_of
from cosim.report.layout import Explorer
from cosim.report.maps import SPEED_CLASSES
from cosim.results.result import Result
from cosim.scenario.clock import parse_clock

MOST_BYTES = 5_000_000
# At full detail, and for all plans together.
_ROADS, _PLACES = 20_000, 2_000
_ROAD_PERIODS, _PASSAGES, _QUEUE_STEPS = 200_000, 600_000, 40_000
_THINNING = 0.7


def explorer(results: Mapping[str, Result], against: str | None = None) -> Explorer:
    """The first plan is shown first: with its difference from `against`, if that is given."""
    contents, detail = _Contents(results), 1.0
    while True:
        data, notes = contents.at(detail)
        data["against"] = list(results).index(against) if against else None
        # With <, > and & escaped, no name can end the element that holds the data.
        text = htmlsafe_json_dumps(data, separators=(",", ":"), allow_nan=False)
        if len(text) <= MOST_BYTES or detail * _ROADS < 1:
            return Explorer(text, notes)
        detail *= _THINNING


class _Contents:
    """What is read once, however often it has to be thinned."""

    def __init__(self, results: Mapping[str, Result]) -> None:
        self._results, first = results, next(iter(results.values()))
        self._roads, self._time = roads_of(first), settings_of(first)["time"]
        self._links = [x.links for x in results.values()]
        self._trips = {name: trucks.driven_trips(x) for name, x in results.items()}
        self._flows = {name: trucks.flows_of(x, self._trips[name]) for name, x in results.items()}
        self._queues = {name: queues_of(x) for name, x in results.items()}
        self._edges = streets.by_importance(self._roads, list(self._flows.values()), self._links)
        self._gates = set(first.gates["node"])
        places = {x.name: x for result in results.values() for x in places_of(result)}
        self._places = sorted(
            places.values(), key=lambda x: not (x.is_charger or x.name in self._gates)
        )
        used = {name for flows in self._flows.values() for name in flows}
        colors = {x: y for result in results.values() for x, y in colors_of_types(result).items()}
        self._colors = {name: color for name, color in colors.items() if name in used}

    def at(self, detail: float) -> tuple[dict[str, Any], list[str]]:
        """The data with that share of the full detail, and notes on what they leave out."""
        each = detail / len(self._results)
        edges = self._edges[: max(int(min(detail * _ROADS, each * _ROAD_PERIODS)), 1)]
        places = self._places[: int(detail * _PLACES)]
        periods = streets.periods(
            self._links,
            parse_clock(self._time["start"]),
            round(60 * self._time["interval_min"]),
            int(each * _ROAD_PERIODS / len(edges)),
        )
        one_in = max(trucks.one_in(x, int(each * _PASSAGES)) for x in self._trips.values())
        names = {"roads": edges, "types": self._colors, "places": [x.name for x in places]}
        numbers = {kind: {x: i for i, x in enumerate(own)} for kind, own in names.items()}
        most_steps = int(each * _QUEUE_STEPS / max(1, *map(len, self._queues.values())))
        routes: dict[tuple[int, ...], int] = {}
        plans = [
            {
                "name": shortened(name, streets.LONGEST_NAME),
                "valid": bool(result.valid),
                "flows": self._flow_data(name, edges),
                **streets.traffic_data(result.links, edges, periods),
                "trips": list(
                    trucks.trip_data(
                        result, trucks.sample(self._trips[name], one_in), numbers, routes
                    )
                ),
                "queues": [
                    {"place": numbers["places"][node], "kind": kind} | queue_data(x, most_steps)
                    for (node, kind), x in self._queues[name].items()
                    if node in numbers["places"]
                ],
            }
            for name, result in self._results.items()
        ]
        data = {
            "roads": streets.street_data(self._roads, edges, self._links),
            "places": [
                {
                    "name": shortened(x.name, streets.LONGEST_NAME),
                    "xy": np.round(x.point_xy, 1).tolist(),
                    "charger": x.is_charger,
                    "gate": x.name in self._gates,
                }
                for x in places
            ],
            "types": [{"name": name, "color": color} for name, color in self._colors.items()],
            "speeds": [
                {"least_pct": 100 * least, "label": label, "color": color, "width": width_pt}
                for least, label, color, width_pt in SPEED_CLASSES
            ],
            "periods": periods,
            "end_s": self._end_s(),
            "plays_all": one_in == 1,
            "routes": list(routes),
            "plans": plans,
        }
        steps = max((len(x) for own in self._queues.values() for x in own.values()), default=0)
        all_edges, all_places = len(self._edges), len(self._places)
        thinned = {
            f"the {len(edges):,} busiest of {all_edges:,} roads": len(edges) < all_edges,
            f"{len(places):,} of {all_places:,} places": len(places) < all_places,
            f"the intervals joined {periods['joined']} at a time": periods["joined"] > 1,
            f"one moving truck in {one_in:,}": one_in > 1,
            "the peaks of the queues": steps > most_steps,
        }
        return data, self._notes([text for text, is_so in thinned.items() if is_so])

    def _flow_data(self, plan: str, edges: pd.Index) -> list[list[int]]:
        """For each type: a road, its trucks, the next road, and so on."""
        flows = self._flows[plan].reindex(edges, columns=list(self._colors), fill_value=0)
        return [
            np.column_stack([np.flatnonzero(x), x[x > 0]]).ravel().tolist()
            for x in flows.to_numpy(int).T
        ]

    def _end_s(self) -> float:
        ends_s = [
            *(x["until_s"].max() for x in self._trips.values() if len(x)),
            *(x["end_s"].max() for x in self._links if len(x)),
        ]
        return float(max([parse_clock(self._time["end"]), *ends_s]))

    def _notes(self, thinned: list[str]) -> list[str]:
        notes = []
        if thinned:
            listed = " and ".join(filter(None, [", ".join(thinned[:-1]), thinned[-1]]))
            notes.append(
                f"To keep the page small, the map shows {listed}. "
                "Flows and queues count every truck."
            )
        if any(x.empty for x in self._trips.values()):
            notes.append(
                "No paths of trucks were recorded, so the flows are the plan's and no trucks move."
            )
        return notes
