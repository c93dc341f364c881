"""Turn a part of the corridor table into links, lane connections and signals."""

from collections import defaultdict
from dataclasses import dataclass

from sumo_networks.corridors.carriageways import cut_part
from sumo_networks.corridors.interchanges import lay_out_place
from sumo_networks.corridors.junctions import side_by_side, signal_approach
from sumo_networks.corridors.links import Connection, Link
from sumo_networks.corridors.mainline import mainline_links
from sumo_networks.corridors.table import CorridorTable


@dataclass(frozen=True)
class Layout:
    links: list[Link]  # each carriageway's in driving order, then the ramps
    connections: list[Connection]
    signals: set[str]


def lay_out(table: CorridorTable, part: str) -> Layout:
    ways = cut_part(table, table.parts[part])
    interchanges = {
        name: lay_out_place(name, place, passing)
        for name, place in table.places.items()
        if (passing := [way for way in ways if name in way.places])
    }
    plain: list[Link] = []
    for way in ways:
        plain += mainline_links(way, {at: interchanges[at].passages[way.id] for at in way.places})
    plain += [ramp for interchange in interchanges.values() for ramp in interchange.ramps]
    signals = {name for name, interchange in interchanges.items() if interchange.has_signal}

    links, connections = [], []
    for link in plain:
        if link.end in signals:
            pieces, turns = signal_approach(link, [on for on in plain if on.start == link.end])
            links += pieces
            connections += turns
        else:
            links.append(link)

    incoming, outgoing = defaultdict(list), defaultdict(list)
    for link in links:
        incoming[link.end].append(link)
        outgoing[link.start].append(link)
    for node in incoming:
        if node in outgoing and node not in signals:
            connections += side_by_side(incoming[node], outgoing[node])
    return Layout(links, connections, signals)
