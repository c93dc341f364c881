"""The time at which a SUMO state was saved."""

import xml.etree.ElementTree as ET
import zlib
from pathlib import Path

from sumolib.miscutils import parseTime

from cosim.errors import InputError
from cosim.tables.text import open_unpacked


def read_state_time_s(path: Path) -> float:
    try:
        with open_unpacked(path) as stream:
            _, snapshot = next(ET.iterparse(stream, events=("start",)))
        return float(parseTime(snapshot.attrib["time"]))
    except (ET.ParseError, EOFError, OSError, zlib.error, LookupError, ValueError, TypeError):
        raise InputError(
            "This is not a saved state: it must begin with a <snapshot> that has a time.",
            file=path,
            remedy="Save one with sumo's --save-state.times, or leave out load-state.",
        ) from None
