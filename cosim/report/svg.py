"""A plot as SVG to set inside a page: the same bytes each time, with its text still text."""

import io
import re
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from markupsafe import Markup, escape
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from cosim.report.drawing import GREY, INK

_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "font.size": 9.5,
    "font.sans-serif": ["DejaVu Sans"],
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "lines.markersize": 5,
    "path.simplify_threshold": 0.2,
}
_POINTS_PER_IN = 72
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))


def inline_svg(plot: Callable[[], Figure], title: str) -> Markup:
    """`title` is read out by screen readers, and keeps one plot's ids apart from another's."""
    # The user's own matplotlibrc is for their figures, and must not change the page.
    defaults = {x: y for x, y in matplotlib.rcParamsDefault.items() if not x.startswith("backend")}
    text = io.StringIO()
    style: dict[Any, Any] = defaults | _STYLE | {"svg.hashsalt": title}
    with matplotlib.rc_context(style), warnings.catch_warnings():
        # The browser draws the text, and has fonts that Matplotlib lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not")
        _laid_out(plot()).savefig(text, format="svg", metadata=_NO_METADATA)
    svg = text.getvalue()
    svg = svg[svg.index("<svg ") + len("<svg") :]
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)  # Each plot numbers its groups from 1.
    svg = re.sub(r' d="[^"]*"(?=[^<>]*>)', lambda path: _compact(path[0]), svg)
    return Markup(f'<svg role="img" aria-label="{escape(title)}"{svg}')


def _laid_out(figure: Figure) -> Figure:
    """Left to `savefig`, the layout would cost a second drawing of everything."""
    FigureCanvasSVG(figure)
    figure.set_dpi(_POINTS_PER_IN)
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    return figure


def _compact(path: str) -> str:
    """A hundredth of a point is finer than any screen."""
    return re.sub(r"(\.\d\d)\d+", r"\1", path).replace(" \n", "")
