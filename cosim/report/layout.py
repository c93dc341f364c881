"""The parts that pages are made of, and the template that sets them."""

import base64
import functools
import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from importlib import resources
from typing import NamedTuple

import jinja2
from markupsafe import Markup
from matplotlib.figure import Figure

from cosim.report.svg import inline_svg

_MAP_SCRIPTS = (
    *("roads", "plan", "camera", "views", "road_layer", "top_layer"),
    *("names", "key", "readout", "gestures", "clock", "main"),
)
"""Joined in this order into one module, since a page that stands alone can import nothing."""


class Link(NamedTuple):
    text: str
    href: str


@dataclass(frozen=True)
class Chart:
    title: str
    caption: str
    plot: Callable[[], Figure]

    @property
    def svg(self) -> Markup:
        return inline_svg(self.plot, self.title)


@dataclass(frozen=True)
class Explorer:
    """A map to explore. A page has at most one. `notes` say what it leaves out."""

    json: Markup
    notes: Sequence[str]


@dataclass(frozen=True)
class Table:
    """`numeric` holds the headings of the columns that are set flush right."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str | Link]]
    numeric: Sequence[str] = ()
    caption: str = ""
    folded: bool = False


@dataclass(frozen=True)
class Section:
    title: str
    charts: Sequence[Chart] = ()
    tables: Sequence[Table] = ()
    notes: Sequence[str] = ()
    facts: dict[str, str] = field(default_factory=dict)
    explorer: Explorer | None = None


@dataclass(frozen=True)
class Page:
    """`faults` say why the answer cannot be used, and `warnings` what to bear in mind."""

    kind: str
    name: str
    answer: str
    detail: str
    sections: Sequence[Section]
    faults: Sequence[str] = ()
    warnings: Sequence[str] = ()
    figures: dict[str, str] = field(default_factory=dict)

    def html(self) -> str:
        script = _map_script() if any(x.explorer for x in self.sections) else ""
        # The page lets no script run but the one with this hash, whatever a name may hold.
        digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
        return _templates().get_template("page.html").render(page=self, script=script, hash=digest)


def _map_script() -> Markup:
    folder = resources.files("cosim.report") / "templates" / "map"
    return Markup("\n".join((folder / f"{x}.js").read_text("utf-8") for x in _MAP_SCRIPTS))


@functools.cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.PackageLoader("cosim.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
