"""Draw the maps in docs/images.

Usage: python demand/los_angeles/draw_maps.py
"""

from pathlib import Path

import numpy as np
import sumolib
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from sumolib.net import Net

import cosim
from cosim.runs.check import describe

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
SCENARIO_OF = {"harbor": "harbor", "los-angeles": "la-heavy"}

# Colour and width, in the order of drawing.
ROAD_STYLES = {
    "arterial": ("#b8b8b8", 1.0),
    "gate": ("#b8b8b8", 1.0),
    "ramp": ("#8a97a3", 0.5),
    "connector": ("#41505e", 0.6),
    "freeway": ("#41505e", 1.7),
}
# Each name stands on the first of its edges that the network has.
SIGNS = {
    "I-110": ["i110.n.110-pch"],
    "I-405": ["i405.n.405-cherry", "i405.n.405-avalon"],
    "I-710": ["i710.n.710-willow"],
    "I-605": ["i605.n.605-katella"],
    "SR-91": ["sr91.e.91-cherry"],
    "I-105": ["i105.e.105-wilmington"],
    "SR-47": ["sr47.n.47-harbor"],
    "SR-103": ["sr103.n.103-pch"],
}
MARKERS = {"origin": ("^", "#0072b2"), "destination": ("s", "#d55e00"), "both": ("o", "#0072b2")}
SCALE_BAR_M = 2000


def draw_roads(axes: Axes, net: Net) -> None:
    for kind, (colour, width) in ROAD_STYLES.items():
        shapes = [edge.getShape(True) for edge in net.getEdges() if edge.getType() == kind]
        axes.add_collection(LineCollection(shapes, colors=colour, linewidths=width))
    plate = {"boxstyle": "round,pad=0.2", "color": ROAD_STYLES["freeway"][0]}
    for name, edges in SIGNS.items():
        for edge in list(filter(net.hasEdge, edges))[:1]:
            x, y = np.mean(net.getEdge(edge).getShape(), axis=0)
            axes.text(x, y, name, color="white", size=7, ha="center", va="center", bbox=plate)


def draw_nodes(axes: Axes, net: Net, scenario: str) -> None:
    """A site's `-out` and `-in` nodes are drawn as one."""
    described = describe(cosim.load(scenario))
    sites = {}
    for role, end in (("destination", -1), ("origin", 0)):
        for node in sorted({pair[role] for pair in described["demand"]}):
            site = node.removesuffix("-out").removesuffix("-in")
            point = net.getEdge(described["nodes"][node]).getShape()[end]
            sites[site] = (point, role if site == node else "both")
    halo = [withStroke(linewidth=2.5, foreground="white")]
    for site, (point, role) in sites.items():
        marker, colour = MARKERS[role]
        label = "origin and destination" if role == "both" else role
        axes.plot(*point, marker, color=colour, mec="white", ms=8, label=label)
        rise = 6 if role == "destination" else -12
        place = {"xytext": (0, rise), "textcoords": "offset points", "ha": "center"}
        axes.annotate(site, point, color=colour, size=6.5, path_effects=halo, **place)
    handles, labels = axes.get_legend_handles_labels()
    once = dict(zip(labels, handles, strict=True))
    axes.legend(once.values(), once, loc="lower right", frameon=False, fontsize=8)


def draw_map(scenario: str, path: Path) -> None:
    net = sumolib.net.readNet(str(cosim.load(scenario).sumo.net))
    left, bottom, right, top = net.getBoundary()
    figure = Figure(
        figsize=(7.2 * (right - left) / (top - bottom) + 0.4, 7.2), layout="constrained"
    )
    axes = figure.subplots()
    draw_roads(axes, net)
    draw_nodes(axes, net, scenario)
    bar_y = bottom - 0.04 * (top - bottom)
    axes.plot([left, left + SCALE_BAR_M], [bar_y, bar_y], color="black", linewidth=1)
    axes.text(left + SCALE_BAR_M, bar_y, f" {SCALE_BAR_M / 1000:g} km", size=8, va="center")
    axes.set_aspect("equal")
    axes.set_axis_off()
    figure.supxlabel("Positions © OpenStreetMap contributors", size=6, color="#666666")
    figure.savefig(path, dpi=110, metadata={"Software": None})


if __name__ == "__main__":
    for part, name in SCENARIO_OF.items():
        draw_map(name, IMAGES / f"{part}.png")
