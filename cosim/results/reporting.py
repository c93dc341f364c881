"""Ask for a saved folder's report. Reports are drawn from results, so `cosim` lends the writer."""

import logging
import shlex
from collections.abc import Callable
from pathlib import Path

_writer: Callable[[Path], None]


def set_writer(writer: Callable[[Path], None]) -> None:
    global _writer
    _writer = writer


def add_report(folder: Path) -> None:
    """A result that took hours is not lost to a plot. A warning could be made an error, so log."""
    try:
        _writer(folder)
    except Exception as error:
        logging.getLogger("cosim").warning(
            "The result is saved, but its report could not be made: %r. To try again: %s",
            error,
            shlex.join(["cosim", "report", str(folder)]),
        )
