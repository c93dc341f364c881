"""Take the internal lanes out of junctions where no two paths meet.

Most nodes of a corridor network only add, drop or split off a lane. Their internal lanes decide
nothing, yet they nearly double SUMO's work in light traffic. netconvert can leave internal lanes
out only everywhere, and signals and zipper merges need theirs.
"""

from collections import defaultdict
from xml.etree.ElementTree import Element


def close_seams(net: Element) -> None:
    """Each edge takes over the length of the internal lanes after it, so trips keep theirs."""
    seams = {node.get("id"): node for node in net.findall("junction[@type='priority']")}
    internal = {
        edge.attrib["id"]: edge
        for edge in net.findall("edge[@function='internal']")
        if edge.attrib["id"][1:].rpartition("_")[0] in seams
    }
    length_m = {
        lane.get("id"): float(lane.attrib["length"]) for edge in internal.values() for lane in edge
    }
    gaps_m = defaultdict(list)
    for connection in net.findall("connection"):
        if connection.get("from") in internal:
            net.remove(connection)
        elif connection.get("via") in length_m:
            gaps_m[connection.get("from")].append(length_m[connection.attrib.pop("via")])
    for edge in net.findall("edge"):
        if edge.get("id") in internal:
            net.remove(edge)
        elif edge.get("id") in gaps_m:
            for lane in edge.findall("lane"):
                whole_m = float(lane.attrib["length"]) + min(gaps_m[edge.get("id")])
                lane.set("length", f"{whole_m:.2f}")
    for seam in seams.values():
        seam.set("intLanes", "")
