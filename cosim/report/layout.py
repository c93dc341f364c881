"""The parts that pages are made of, and the template that sets them."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import jinja2
from markupsafe import Markup
from matplotlib.figure import Figure

from cosim.report.svg import inline_svg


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
        return _template().render(page=self)


@functools.cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("cosim.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template("page.html")
