"""What every plot shares: its colours, its axes, and text that is never read as markup."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, MultipleLocator

from cosim.arguments import require
from cosim.scenario.clock import format_clock

# Okabe and Ito's, which readers with any colour blindness can tell apart.
SERIES_COLORS = ("#0072b2", "#e69f00", "#cc79a7", "#009e73", "#d55e00", "#56b4e9", "#000000")
BLUE, INK, GREY, FAINT, RED = "#0072b2", "#22272e", "#68707a", "#dde1e6", "#b3261e"

AS_TYPED: dict[str, Any] = {"parse_math": False, "usetex": False}
"""For any text with a user's name in it: a node may be called $x$."""

_WIDTH_IN = 4.8
_LONGEST_LABEL = 26
_CLOCK_STEPS_MIN = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720)


class _SelfShowingFigure(Figure):
    """Jupyter draws a plain figure only once pyplot has been used."""

    def _repr_png_(self) -> bytes:
        self.savefig(image := BytesIO(), format="png")
        return image.getvalue()


def axes_for(ax: Axes | None, height_in: float = 3.0, grid: str = "y") -> Axes:
    """The caller's axes, or those of a new figure that pyplot knows nothing of."""
    require("ax", ax, Axes | None, "Give Matplotlib axes, or None for a new figure.")
    if ax is None:
        ax = _SelfShowingFigure((_WIDTH_IN, height_in), layout="constrained").add_subplot()
    ax.spines[["top", "right"]].set_visible(False)
    ax.set_axisbelow(True)
    if grid:
        (ax.xaxis if grid == "x" else ax.yaxis).grid(True, color=FAINT, linewidth=0.6)
    return ax


def figure_of(ax: Axes) -> Figure:
    figure = ax.figure.figure  # The first may be a subfigure.
    assert isinstance(figure, Figure)
    return figure


def nothing_to_draw(ax: Axes, reason: str) -> Figure:
    """A note in place of a plot, so that a loop over methods need not ask first."""
    ax.set_axis_off()
    ax.text(0.5, 0.5, reason, ha="center", va="center", color=GREY, transform=ax.transAxes)
    return figure_of(ax)


def legend_above(
    ax: Axes,
    handles: Sequence[Any],
    labels: Sequence[str],
    columns: int = 4,
    title: str = "",
    key_length: float = 1.4,
) -> None:
    # Labels are set afterwards, since Matplotlib may drop one that begins with an underscore.
    legend = ax.legend(
        handles,
        ["-"] * len(labels),
        title=title or None,
        ncols=columns,
        loc="lower left",
        bbox_to_anchor=(0, 1.02),
        alignment="left",
        frameon=False,
        borderaxespad=0,
        borderpad=0,
        columnspacing=1.2,
        handlelength=key_length,
        handletextpad=0.5,
    )
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, **AS_TYPED)
    legend.get_title().set(**AS_TYPED)


def labelled_rows(ax: Axes, labels: Sequence[str]) -> None:
    """Rows 0, 1, 2 and so on, from the top down."""
    ax.set_yticks(range(len(labels)), [*map(shortened, labels)], **AS_TYPED)
    ax.set_ylim(len(labels) - 0.4, -0.6)
    ax.tick_params(axis="y", length=0)
    ax.spines["left"].set_visible(False)


def label_beside(ax: Axes, text: str, x: float, y: float) -> Artist:
    return ax.annotate(text, (x, y), (6, 0), textcoords="offset points", va="center", **AS_TYPED)


def clock_axis(ax: Axes, begin_s: float, end_s: float) -> None:
    span_min = (end_s - begin_s) / 60
    step_min = next(
        (x for x in _CLOCK_STEPS_MIN if span_min <= 6 * x), 1440 * (span_min // 5000 + 1)
    )
    show_range(ax.xaxis, begin_s, max(end_s, begin_s + 60))
    ax.xaxis.set_major_locator(MultipleLocator(60 * step_min))
    ax.xaxis.set_major_formatter(FuncFormatter(lambda time_s, _: format_clock(time_s)))


def number_axis(axis: Any, *, whole: bool = False) -> None:
    """Few ticks, written out in full: an offset such as +9.65e3 is easily missed."""
    most = 5 if axis.axis_name == "x" else 7
    axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10], integer=whole, min_n_ticks=1))
    axis.set_major_formatter(
        FuncFormatter(lambda x, _: f"{round(x, 9) + 0:,.10g}".replace("-", "\N{MINUS SIGN}"))
    )


def span_at_least(ax: Axes, share: float = 0.02) -> None:
    """Widen the y axis to that share of its top, or a few cents would look like a cliff."""
    low, high = ax.get_ylim()
    spare = max(share * abs(high) - (high - low), 0) / 2
    ax.set_ylim(low - spare, high + spare, auto=None)  # The next plot may need more room.


def show_range(axis: Any, low: float, high: float) -> None:
    """Set an axis's limits, without cutting off a plot that shares it."""
    ax, name = axis.axes, axis.axis_name
    shared = ax.get_shared_x_axes() if name == "x" else ax.get_shared_y_axes()
    if any(other is not ax and other.has_data() for other in shared.get_siblings(ax)):
        shown = axis.get_view_interval()
        low, high = min(low, *shown), max(high, *shown)
    ax.set(**{f"{name}lim": (low, high)})


def shortened(name: str, most: int = _LONGEST_LABEL) -> str:
    """Cut in the middle, since long names often differ only at the end."""
    return name if len(name) <= most else f"{name[: most // 2]}…{name[1 - most // 2 :]}"
