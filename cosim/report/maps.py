"""Maps of where the trucks drove and where traffic was slow."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from cosim.arrays import Floats
from cosim.report.contents import Place, places_of, require_result, roads_of, trucks_by_edge
from cosim.report.directions import OnItsSide
from cosim.report.drawing import (
    AS_TYPED,
    BLUE,
    INK,
    axes_for,
    figure_of,
    legend_above,
    shortened,
)
from cosim.report.roads import Roads
from cosim.results.result import Result
from cosim.scenario.type_names import BATTERY_COLOR

_WIDEST_PT, _NARROWEST_PT, _WIDTH_STEP_PT = 5.0, 0.6, 0.2
# The least share of the free-flow speed in each class. Slower is darker, in greyscale too.
SPEED_CLASSES = (
    (0.75, "over 75%", "#a9c7dd", 1.2),
    (0.5, "50\N{EN DASH}75%", "#f5b041", 1.8),
    (0.25, "25\N{EN DASH}50%", "#dd4b25", 2.4),
    (0.0, "under 25%", "#67001f", 3.0),
)
_MOST_LABELS = 20
_LABEL_PT = 8.5
_KEY_IN = 0.55


def plot_flows(result: Result, ax: Axes | None = None) -> Figure:
    """A map on which a road's width is the number of trucks that the plan sends along it.

    Each direction lies on the side on which it drives, and barbs point its way.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    roads, places = roads_of(result), places_of(result)
    ax = _base_map(result, roads, places, ax)
    trucks = trucks_by_edge(result.plan).sum(axis=1)
    most = int(trucks.max())
    for width_pt, edges in trucks.groupby(_width_pt(trucks.to_numpy(float) / most)):
        _draw(ax, roads, edges.index, BLUE, width_pt)
    ticks = MaxNLocator(4, integer=True).tick_values(0, most)
    keys = [int(x) for x in ticks if 0 < x <= most] or [most]
    handles = [_key(BLUE, width_pt) for width_pt in _width_pt(np.array(keys) / most)]
    legend_above(ax, handles, [f"{x:,}" for x in keys], title="Trucks in one direction")
    _label(ax, places)
    return figure_of(ax)


def plot_congestion(result: Result, ax: Axes | None = None) -> Figure:
    """A map of each road's speed in its slowest interval, as a share of its free-flow speed.

    Each direction lies on the side on which it drives, and barbs point its way.

    Args:
        result: What `solve`, `evaluate` or `open_run` returns.
        ax: The Matplotlib axes to draw on; by default, those of a new figure.
    """
    require_result(result)
    roads, places, links = roads_of(result), places_of(result), result.links
    ax = _base_map(result, roads, places, ax)
    share = (links["free_flow_time_s"] / links["time_s"]).groupby(links["edge"]).min()
    handles, below = [], math.inf
    for least, _, color, width_pt in SPEED_CLASSES:
        edges = share.index[share.between(least, below, inclusive="left")]
        _draw(ax, roads, edges, color, width_pt)
        handles.append(_key(color, width_pt))
        below = least
    labels = [label for _, label, _, _ in SPEED_CLASSES]
    legend_above(ax, handles, labels, title="Share of free-flow speed")
    return figure_of(ax)


def _width_pt(share: Floats) -> Floats:
    steps = np.round(share * _WIDEST_PT / _WIDTH_STEP_PT)
    return np.maximum(steps * _WIDTH_STEP_PT, _NARROWEST_PT)


def _key(color: str, width_pt: float) -> Line2D:
    return Line2D([], [], color=color, linewidth=width_pt, solid_capstyle="butt")


def _draw(ax: Axes, roads: Roads, edges: Iterable[str], color: str, width_pt: float) -> None:
    x, y = roads.line_xy(edges).T
    [line] = ax.plot(x, y, color=color, linewidth=width_pt, solid_capstyle="round")
    line.set_path_effects([OnItsSide(roads.keeps_left)])


def _base_map(result: Result, roads: Roads, places: Sequence[Place], ax: Axes | None) -> Axes:
    """All the roads in grey, cut to the part that the fleet uses."""
    used_xy = roads.line_xy(set(" ".join(result.plan["edges"].unique()).split()))
    used_xy = np.vstack([used_xy, *(place.point_xy for place in places)])
    low_xy, high_xy = np.nanmin(used_xy, 0), np.nanmax(used_xy, 0)
    width_m, height_m = high_xy - low_xy + 0.16 * max(*(high_xy - low_xy), 1.0)
    shape = float(np.clip(height_m / width_m, 0.4, 1.1))
    width_m = max(width_m, height_m / shape)
    middle_x, middle_y = (low_xy + high_xy) / 2
    ax = axes_for(ax, 4.7 * shape + _KEY_IN, grid="")
    ax.set_axis_off()
    ax.set_aspect("equal", anchor="N")  # From the middle, the layout would cut off the key.
    ax.set_xlim(middle_x - width_m / 2, middle_x + width_m / 2)
    ax.set_ylim(middle_y - width_m * shape / 2, middle_y + width_m * shape / 2)
    ax.plot(*roads.line_xy(roads.shapes_xy).T, color="#d3d7dc", linewidth=0.6)
    for is_charger, marker, color in ((False, "o", "white"), (True, "D", BATTERY_COLOR)):
        if points_xy := [place.point_xy for place in places if place.is_charger == is_charger]:
            x, y = np.transpose(points_xy)
            ax.plot(x, y, marker, color=color, markeredgecolor=INK, markersize=5, zorder=3)
    _scale_bar(ax, width_m)
    return ax


def _scale_bar(ax: Axes, width_m: float) -> None:
    power = 10 ** math.floor(math.log10(width_m / 5))
    length_m = max(x * power for x in (1, 2, 5) if x * power <= width_m / 5)
    end = 0.01 + length_m / width_m
    ax.plot([0.01, end], [0.025, 0.025], color=INK, linewidth=1.5, transform=ax.transAxes)
    text = f"{length_m / 1000:g} km" if length_m >= 1000 else f"{length_m:g} m"
    ax.text(end + 0.015, 0.025, text, va="center", size=_LABEL_PT, transform=ax.transAxes)


def _label(ax: Axes, places: Sequence[Place]) -> None:
    """Name the places in turn, each at a corner that is still free. A crowded one goes unnamed."""
    (left, right), (bottom, top) = ax.get_xlim(), ax.get_ylim()
    pt_per_m = ax.get_position().width * figure_of(ax).get_figwidth() * 72 / (right - left)
    points_pt = [(place.point_xy - (left, bottom)) * pt_per_m for place in places]
    frame_pt = np.array([right - left, top - bottom]) * pt_per_m
    taken = [(point_pt, np.array([2.0, 2.0])) for point_pt in points_pt]  # Middles and half sizes.
    for place, point_pt in zip(places[:_MOST_LABELS], points_pt, strict=False):
        name = shortened(place.name)
        half_pt = np.array([0.27 * len(name), 0.55]) * _LABEL_PT
        for side in np.array([(1, 1), (-1, 1), (1, -1), (-1, -1), (0, 1), (0, -1)]):
            middle_pt = point_pt + side * (half_pt + 4)
            is_inside = (abs(middle_pt - frame_pt / 2) + half_pt <= frame_pt / 2).all()
            if is_inside and not any((abs(middle_pt - x) < half_pt + y).all() for x, y in taken):
                taken.append((middle_pt, half_pt))
                ax.annotate(
                    name,
                    tuple(place.point_xy),
                    tuple(4.0 * side),
                    textcoords="offset points",
                    ha=("right", "center", "left")[side[0] + 1],
                    va="bottom" if side[1] > 0 else "top",
                    size=_LABEL_PT,
                    bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.6},
                    in_layout=False,
                    **AS_TYPED,
                )
                break
