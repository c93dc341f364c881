"""Small scenarios with tours, on a ring of one-way roads or on a grid."""

import math

from small_worlds import build_net, write_csv, write_scenario

NODES = "ABCDEF"
SIDE_M, SPEED_MPS = 1000, 20


def ring(folder, side_m=SIDE_M, lanes=1):
    """Six edges, `a` to `f`, each with the node of its name."""
    corners = {
        f"n{i}": (side_m * math.cos(i * math.pi / 3), side_m * math.sin(i * math.pi / 3))
        for i in range(6)
    }
    edges = {x.lower(): (f"n{i}", f"n{(i + 1) % 6}", lanes, SPEED_MPS) for i, x in enumerate(NODES)}
    return build_net(folder, corners, edges)


def with_tours(folder, demand, fleet, equipment=None, shifts=None, side_m=SIDE_M, **sections):
    """`demand` rows may end in a dict of further columns, and `equipment` has one by node.

    Trucks reach a node at the end of the edge before its own, and leave on its own.
    """
    ring(folder, side_m)
    sections = {"time": {"end": 7200, "interval_min": 10}} | sections
    sections["fleet"] = {"tours": True, "file": "fleet.csv"} | sections.get("fleet", {})
    if shifts:
        write_csv(folder / "shifts.csv", [("node", "from", "to", "lanes", "others_per_h"), *shifts])
        sections["gates"] = {"schedule": "shifts.csv"}
    scenario = write_scenario(folder, **sections)
    places = [
        (x, NODES[i - 1].lower(), x.lower(), (equipment or {}).get(x, {}))
        for i, x in enumerate(NODES)
    ]
    _write(folder / "nodes.csv", ("id", "edge_in", "edge_out"), places)
    _write(folder / "demand.csv", ("origin", "destination", "containers"), demand)
    _write(folder / "fleet.csv", ("origin", "type", "count"), fleet)
    return scenario


def _write(path, header, rows):
    extras = [row[len(header)] if len(row) > len(header) else {} for row in rows]
    more = list(dict.fromkeys(name for extra in extras for name in extra))
    cells = [
        (*row[: len(header)], *(extra.get(name, "") for name in more))
        for row, extra in zip(rows, extras, strict=True)
    ]
    write_csv(path, [(*header, *more), *cells])
