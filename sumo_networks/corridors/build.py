"""Write a layout as SUMO's plain XML, and have netconvert make the network."""

import gzip
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from xml.etree import ElementTree

from pyproj import Proj

from cosim.errors import InputError, did_you_mean
from cosim.sumo_tools import run_program
from sumo_networks.corridors.carriageways import utm_projection
from sumo_networks.corridors.layout import Layout, lay_out
from sumo_networks.corridors.seams import close_seams
from sumo_networks.corridors.table import CorridorTable

PRIORITY = {"freeway": 5, "connector": 4, "arterial": 3, "ramp": 2, "gate": 1}

NETCONVERT_OPTIONS = {
    "proj.utm": "true",
    "no-turnarounds": "true",
    "output.street-names": "true",
    "tls.default-type": "actuated",
    "tls.left-green.time": "15",
    "tls.allred.time": "1",
}

Rows = list[dict[str, object]]


def build_network(table: CorridorTable, part: str, net_file: Path) -> str:
    """Write one part of the table as a SUMO network, and return what netconvert printed."""
    if part not in table.parts:
        raise InputError(f"The table has no part '{part}'.", remedy=did_you_mean(part, table.parts))
    layout, projection = lay_out(table, part), utm_projection(table)
    types: Rows = [{"id": kind, "priority": priority} for kind, priority in PRIORITY.items()]
    inputs = {
        "type": types,
        "node": _nodes(layout, projection),
        "edge": _edges(layout, projection),
        "connection": _connections(layout),
    }
    with tempfile.TemporaryDirectory() as folder:
        options = [f"--{option}={value}" for option, value in NETCONVERT_OPTIONS.items()]
        for tag, rows in inputs.items():
            _write_rows(Path(folder, f"{tag}s.xml"), tag, rows)
            options.append(f"--{tag}-files={tag}s.xml")
        printed = run_program("netconvert", *options, "--output-file=net.xml", cwd=Path(folder))
        # Parsing drops the header comment, whose date would make every build differ.
        net = ElementTree.parse(Path(folder, "net.xml")).getroot()
    close_seams(net)
    ElementTree.indent(net)
    content = ElementTree.tostring(net, encoding="utf-8") + b"\n"
    net_file.write_bytes(gzip.compress(content, mtime=0) if net_file.suffix == ".gz" else content)
    return printed


def _nodes(layout: Layout, projection: Proj) -> Rows:
    ends = defaultdict(list)
    for link in layout.links:
        ends[link.start].append(link.line.points[0])
        ends[link.end].append(link.line.points[-1])
    start_of = {link.id: link.start for link in layout.links}
    feeders = Counter((c.target, c.target_lane) for c in layout.connections)
    zippers = {start_of[target] for (target, _), count in feeders.items() if count > 1}
    kinds = dict.fromkeys(zippers, "zipper")
    kinds |= dict.fromkeys(layout.signals, "traffic_light_right_on_red")
    rows: Rows = []
    for node, points in ends.items():
        x, y = _lon_lat(sum(points) / len(points), projection)
        rows.append({"id": node, "x": x, "y": y, "type": kinds.get(node, "priority")})
    return rows


def _edges(layout: Layout, projection: Proj) -> Rows:
    return [
        {
            "id": link.id,
            "from": link.start,
            "to": link.end,
            "type": link.kind,
            "name": link.name,
            "numLanes": link.lanes,
            "speed": f"{link.speed_mps:.2f}",
            "shape": " ".join(",".join(_lon_lat(point, projection)) for point in link.line.points),
        }
        for link in layout.links
    ]


def _connections(layout: Layout) -> Rows:
    links = {link.id: link for link in layout.links}
    rows: Rows = []
    for c in layout.connections:
        source, target = links[c.source], links[c.target]
        row = {"from": c.source, "to": c.target, "fromLane": c.source_lane, "toLane": c.target_lane}
        if source.end not in layout.signals:
            # Else netconvert would slow traffic for a bend that is sharp only in the table.
            row["speed"] = f"{max(source.speed_mps, target.speed_mps):.2f}"
        rows.append(row)
    return rows


def _lon_lat(point: complex, projection: Proj) -> tuple[str, str]:
    longitude, latitude = projection(point.real, point.imag, inverse=True)
    return f"{longitude:.7f}", f"{latitude:.7f}"


def _write_rows(path: Path, tag: str, rows: Rows) -> None:
    root = ElementTree.Element(f"{tag}s")
    for row in rows:
        ElementTree.SubElement(root, tag, {key: str(value) for key, value in row.items()})
    ElementTree.ElementTree(root).write(path, encoding="utf-8")
