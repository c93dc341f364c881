"""Read a study file: its scenarios, its fixed settings and its grids."""

import itertools
import math
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path
from cosim.scenario.bundled import bundled_root
from cosim.scenario.settings import FORMAT_VERSION
from cosim.scenario.settings_file import holds_settings, with_tables_spelt_out
from cosim.scenario.toml_text import parse_toml
from cosim.studies.ranges import is_range, range_values
from cosim.tables.text import read_text

MOST_POINTS = 10_000
_STALL_MIN = 30
_ENTRIES = ("scenario", "set", "grid", "stall_min", "format_version")

Choice = dict[str, Any]
"""One value for `scenario`, for `method`, and for any settings by "section.key"."""


@dataclass(frozen=True)
class StudyFile:
    path: Path
    text: str
    grids: tuple[dict[str, list[Any]], ...]
    varied: tuple[str, ...]
    overridden: frozenset[str]  # By the caller, and not by the file.
    stall_min: float

    @property
    def name(self) -> str:
        return self.path.resolve().parent.name if self.path.stem == "study" else self.path.stem

    def choices(self) -> Iterator[Choice]:
        for grid in self.grids:
            for values in itertools.product(*grid.values()):
                yield dict(zip(grid, values, strict=True))

    def error(self, name: str, problem: str, remedy: str) -> InputError:
        if name in self.overridden:
            return InputError(problem, file=f"--set {name}", remedy=remedy)
        return _error(self.path, self.text, name, problem, remedy)


def find_study(name: str | os.PathLike[str]) -> Path:
    """The file that a path or a bundled name stands for, in that order."""
    path = user_path(name)
    bundled = {x.stem: x for x in sorted((bundled_root() / "demand/studies").glob("*.toml"))}
    if path.is_file():
        return path.absolute()
    if isinstance(name, str) and name in bundled:
        return bundled[name]
    others = f", or one of: {', '.join(bundled)}" if bundled else ""
    remedy = did_you_mean(str(name), bundled) or f"Name a TOML file{others}."
    raise InputError("There is no such study.", file=str(name), remedy=remedy)


def read_study_file(path: Path, overrides: Mapping[str, Any]) -> StudyFile:
    """An override holds at every point, also where a grid varies that setting."""
    text = read_text(path)

    def error(name: str, problem: str, remedy: str) -> InputError:
        return _error(path, text, name, problem, remedy)

    given = _parsed(path, text)
    for name in given:
        if name not in _ENTRIES:
            remedy = did_you_mean(name, _ENTRIES) or "Settings belong under [set] or [grid]."
            raise error(name, f"A study file has no entry '{name}'.", remedy)
    stall_min = given.get("stall_min", _STALL_MIN)
    if type(stall_min) not in (int, float) or not stall_min > 0:
        remedy = "Give a number of minutes above 0, without quotes."
        raise error("stall_min", f"stall_min is {stall_min!r}.", remedy)
    no_grid: Any = {} if isinstance(given.get("scenario"), list) else []
    tables, fixed = listed(given.get("grid", no_grid)), given.get("set", {})
    if not tables or not all(isinstance(table, dict) for table in tables):
        raise error("grid", "It has no [grid].", 'Add one, such as method = ["cosim", "even"].')
    if not isinstance(fixed, dict):
        raise error("set", "set is a section.", "Write it as [set].")

    def values_of(name: str, value: Any) -> list[Any]:
        try:
            return range_values(value, MOST_POINTS) if is_range(value) else listed(value)
        except InputError as fault:
            raise error(name, f"The range of {name} {fault.problem}", fault.remedy) from None

    for name in (name for name, value in _flat(fixed).items() if is_range(value)):
        raise error(name, f"{name} has a range, and [set] takes one value.", "Move it to [grid].")
    defaults = {"scenario": listed(given["scenario"])} if "scenario" in given else {}
    defaults |= {"method": ["cosim"]} | {name: [x] for name, x in _flat(fixed).items()}
    axes = [{name: values_of(name, x) for name, x in _flat(table).items()} for table in tables]
    forced = {name: [value] for name, value in with_tables_spelt_out(overrides).items()}
    # A grid keeps its own order, so that its last setting varies fastest.
    grids = tuple({x: defaults[x] for x in defaults if x not in y} | y | forced for y in axes)
    for grid in grids:
        if "scenario" not in grid:
            raise error("scenario", "It names no scenario.", 'Begin with scenario = "FILE.toml".')
        for name, values in grid.items():
            if not values:
                raise error(name, f"{name} has no values.", "List some, or remove it.")
    if (count := sum(math.prod(map(len, grid.values())) for grid in grids)) > MOST_POINTS:
        problem = f"It has {count:,} points, and the limit is {MOST_POINTS:,}."
        raise error("grid", problem, "Vary fewer settings together, in several [[grid]] tables.")
    named = dict.fromkeys(name for grid in axes for name in grid)
    varied = tuple(name for name in named if name not in ("scenario", "method"))
    return StudyFile(path, text, grids, varied, frozenset(forced), stall_min)


def _parsed(path: Path, text: str) -> dict[str, Any]:
    given = parse_toml(text, path)
    if not given:
        raise InputError("It is empty.", file=path, remedy='Begin with scenario = "FILE.toml".')
    version = given.get("format_version", FORMAT_VERSION)
    if type(version) is not int or not 1 <= version <= FORMAT_VERSION:
        problem = f"format_version {version!r} is not one this release reads ({FORMAT_VERSION})."
        raise _error(path, text, "format_version", problem, "Upgrade freight-cosim.")
    if "network" in given:
        problem = "This is a scenario file, and no study file."
        remedy = 'Give it to `cosim run`, or name it in a study file: scenario = "FILE.toml".'
        raise InputError(problem, file=path, remedy=remedy)
    return given


def listed(value: Any) -> list[Any]:
    return [*value] if isinstance(value, list | tuple) else [value]


def _flat(table: dict[str, Any]) -> dict[str, Any]:
    """Without quotes, TOML reads `fleet.electric_share` as a table inside a table."""
    flat: dict[str, Any] = {}
    for name, value in table.items():
        is_nested = isinstance(value, dict) and not is_range(value)
        if is_nested and ("." not in name or holds_settings(name)):
            flat |= _flat({f"{name}.{key}": inner for key, inner in value.items()})
        else:
            flat[name] = value
    return flat


def _error(path: Path, text: str, name: str, problem: str, remedy: str) -> InputError:
    """It names a line only where the name stands on just one."""
    lines = [
        number
        for number, line in enumerate(text.splitlines(), start=1)
        if re.sub(r"[\s\"'\[\]]", "", line).partition("=")[0] == name
    ]
    return InputError(problem, file=path, line=lines[0] if len(lines) == 1 else None, remedy=remedy)
