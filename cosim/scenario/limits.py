"""Sizes far above real use, past which a scenario is refused before it can exhaust the machine."""

from collections.abc import Sequence
from pathlib import Path

from cosim.errors import InputError
from cosim.scenario.demand import Pair
from cosim.scenario.settings import Settings
from cosim.scenario.settings_file import SettingsSource
from cosim.tables.text import open_unpacked

MOST_TRUCKS = 100_000
MOST_INTERVALS = 500
MOST_PAIR_INTERVALS = 200_000
MOST_SUMO_FILE_BYTES = 1_000_000_000

_CHUNK_BYTES = 1 << 22


def check_size(settings: Settings, source: SettingsSource, pairs: Sequence[Pair]) -> None:
    trucks, intervals = sum(pair.containers for pair in pairs), settings.time.intervals.count
    if trucks > MOST_TRUCKS:
        asked = f"{trucks:,}" if trucks < 10**12 else "over a trillion"
        raise InputError(
            f"It asks for {asked} trucks, and the limit is {MOST_TRUCKS:,}.",
            file=settings.demand.file,
            line=max(pairs, key=lambda pair: pair.containers).line,
            remedy="Lower the containers, or demand.scale.",
        )
    remedy = "Raise time.interval_min, or bring time.end forward."
    if intervals > MOST_INTERVALS:
        problem = f"There are {intervals:,} intervals, and the limit is {MOST_INTERVALS:,}."
        raise source.error("time.interval_min", problem, remedy)
    if len(pairs) * intervals > MOST_PAIR_INTERVALS:
        problem = (
            f"{len(pairs):,} pairs times {intervals:,} intervals are more than the limit of "
            f"{MOST_PAIR_INTERVALS:,}."
        )
        raise source.error("time.interval_min", problem, remedy)


def check_sumo_file_size(path: Path) -> None:
    """A small gzip file can unpack to more than the memory holds."""
    with open_unpacked(path) as stream:
        size = path.stat().st_size
        if size <= MOST_SUMO_FILE_BYTES:
            size = 0
            while size <= MOST_SUMO_FILE_BYTES and (chunk := stream.read(_CHUNK_BYTES)):
                size += len(chunk)
    if size > MOST_SUMO_FILE_BYTES:
        raise InputError(
            f"The file holds more than the limit of {MOST_SUMO_FILE_BYTES // 10**9} GB, unpacked.",
            file=path,
            remedy="Cut it down to the area and the hours that you need.",
        )
