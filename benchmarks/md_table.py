"""A benchmark prints its result as a Markdown table, which `make results` puts into the manual."""

import math
import sys
from pathlib import Path


def table(names, rows):
    return "".join(map(_line, (names, ["---"] * len(names), *rows)))


def header(*names):
    print(table(names, []), end="", flush=True)


def row(*cells):
    print(_line(cells), end="", flush=True)


def finding(what, result):
    """For a benchmark whose result is a sentence."""
    header("What", "Result", "Script")
    row(what, result, f"`{Path(sys.argv[0]).name}`")


def with_interval(mean, half_width=None, form=",.0f", sign=""):
    text = format(mean, sign + "z" + form).replace("-", "\N{MINUS SIGN}")
    return text if half_width is None or math.isnan(half_width) else f"{text} ± {half_width:{form}}"


def percent(mean, half_width=None, digits=1):
    return with_interval(mean, half_width, f".{digits}f", "+") + "%"


def _line(cells):
    return f"| {' | '.join(map(str, cells))} |\n"
