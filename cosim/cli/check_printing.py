"""What `cosim check` understood, for a person to read."""

from collections import Counter
from typing import Any

from cosim.cli.printing import print_rows

_MOST_NODES_LISTED = _MOST_WINDOWS_LISTED = 30


def print_check(understood: dict[str, Any]) -> None:
    nodes = [(f"  {node}", _place(place)) for node, place in understood["places"].items()]
    closures = [("", closure) for closure in understood["closures"]]
    rows = [
        ("Demand", f"{understood['containers']:,} containers in {understood['pairs']} pairs"),
        *_window_rows(understood["demand"]),
        *_payload_rows(understood["demand"]),
        *_deadline_rows(understood["demand"]),
        ("Fleet", ", ".join(f"{n:,} {name}" for name, n in understood["trucks"].items())),
        *(
            (f"Tours from {x['depot']}", f"{x['trucks']:,} {x['type']}, {' to '.join(x['shift'])}")
            for x in understood["tours"][:_MOST_NODES_LISTED]
        ),
        (
            "Departures",
            f"{' to '.join(understood['departures'])}, {understood['intervals']} intervals",
        ),
        (
            "Roads",
            f"{understood['links']:,} edges open to trucks, {understood['closed_edges']:,} closed",
        ),
        *([("Closures", f"{len(closures):,}")] if closures else []),
        *(closures if len(closures) <= _MOST_NODES_LISTED else []),
        ("Background", " to ".join(understood["background"] or ["none"])),
        ("Charging policy", understood["charging_policy"]),
        *(
            (
                f"Charger {node}",
                f"{charger['plugs']} x {charger['power_kw']:g} kW"
                + (f", sharing {charger['site_kw']:g} kW" if charger["site_kw"] else "")
                + ("" if charger["used"] else ", not used"),
            )
            for node, charger in understood["chargers"].items()
        ),
        *_tariff_rows(understood["tariff"]),
        *((f"Gate {node}", _gate(gate)) for node, gate in understood["gates"].items()),
        *((f"Inside {node}", f"{x:g} min") for node, x in understood["dwell_min"].items()),
        ("Nodes", f"{len(nodes):,}"),
        *(nodes if len(nodes) <= _MOST_NODES_LISTED else []),
    ]
    print_rows(f"{understood['scenario']}: ready to run", rows)


def _gate(gate: dict[str, Any]) -> str:
    lanes = " to ".join(map(str, sorted({x["lanes"] for x in gate["shifts"]} - {0})))
    parts = [f"{lanes} x {gate['gate_min']:g} min", f"open {' and '.join(gate['open'])}"]
    if gate["room"] is not None:
        parts.append(f"room for {gate['room']:,}")
    if others := max(shift["others_per_h"] for shift in gate["shifts"]):
        parts.append(f"up to {others:g} other trucks an hour")
    return ", ".join(parts)


def _tariff_rows(periods: list[dict[str, Any]]) -> list[tuple[str, str]]:
    rows = [(f"  {x['from']} to {x['to']}", f"${x['usd_per_kwh']:g} a kWh") for x in periods]
    return [("Tariff", f"{len(rows):,} periods"), *rows[:_MOST_WINDOWS_LISTED]] if rows else []


def _deadline_rows(demand: list[dict[str, Any]]) -> list[tuple[str, str]]:
    if not (given := [pair for pair in demand if pair["arrive_by"]]):
        return []
    first, last = (pick(pair["arrive_by"] for pair in given) for pick in (min, max))
    span = first if first == last else f"{first} to {last}"
    return [("Deadlines", f"{span}, for {sum(x['containers'] for x in given):,} containers")]


def _place(place: dict[str, Any]) -> str:
    edges_in, edges_out = (" or ".join(place[name]) for name in ("edges_in", "edges_out"))
    ways = [f"{way} by edge {x}" for way, x in (("in", edges_in), ("out", edges_out)) if x]
    away = [] if place["distance_m"] is None else [f"{place['distance_m']:,.0f} m away"]
    return ", ".join(([f"edge {edges_in}"] if edges_in == edges_out else ways) + away)


def _payload_rows(demand: list[dict[str, Any]]) -> list[tuple[str, str]]:
    if not (given := [pair for pair in demand if pair["payload_kg"] is not None]):
        return []
    payloads_kg, containers = ([pair[x] for pair in given] for x in ("payload_kg", "containers"))
    span = " to ".join(f"{x:,.0f}" for x in sorted({min(payloads_kg), max(payloads_kg)}))
    return [("Payloads", f"{span} kg, in {sum(containers):,} containers")]


def _window_rows(demand: list[dict[str, Any]]) -> list[tuple[str, str]]:
    containers = Counter[str]()
    for pair in sorted(demand, key=lambda pair: (pair["earliest"] or "", pair["latest"] or "")):
        containers[_window(pair["earliest"], pair["latest"])] += pair["containers"]
    if list(containers) == [_window(None, None)]:
        return [("Windows", "none")]
    rows = [(f"  {window}", f"{count:,} containers") for window, count in containers.items()]
    return [("Windows", f"{len(rows):,}"), *(rows if len(rows) <= _MOST_WINDOWS_LISTED else [])]


def _window(earliest: str | None, latest: str | None) -> str:
    if earliest and latest:
        return f"at {earliest}" if earliest == latest else f"{earliest} to {latest}"
    return f"from {earliest}" if earliest else f"until {latest}" if latest else "any time"
