"""From a caller's arguments to a checked scenario."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from cosim.arguments import require
from cosim.errors import InputError
from cosim.plugins.registry import Plugin, Plugins
from cosim.runs.prepare import place_on_roads
from cosim.scenario.bundled import find_scenario
from cosim.scenario.own_code import named_code
from cosim.scenario.scenario import Scenario, read_scenario
from cosim.scenario.settings_file import FILE_SETTINGS

Location = str | os.PathLike[str]


def checked_overrides(overrides: Mapping[str, Any] | None) -> Mapping[str, Any]:
    remedy = 'Give a dict such as {"fleet.electric_share": 0.3}.'
    require("overrides", overrides, Mapping | None, remedy)
    for key in overrides or ():
        require("A key of overrides", key, str, remedy)
    return overrides or {}


def checked_plugins(plugins: Iterable[Plugin] | None, earlier: Plugins) -> Plugins:
    remedy = 'Give a list of Python files or functions, such as ["mine.py"].'
    is_single = isinstance(plugins, str | os.PathLike) or callable(plugins)
    require("plugins", listed := [plugins] if is_single else plugins, Iterable | None, remedy)
    each: list[Any] = list(listed or ())
    for plugin in each:
        if not callable(plugin):
            require("A plugin", plugin, (str, os.PathLike), remedy)
    return earlier.plus(each)


def with_plugins(scenario: Scenario | Location, plugins: Iterable[Plugin]) -> Scenario:
    remedy = "Give what cosim.load returns, a file's path, or a bundled name."
    require("scenario", scenario, (Scenario, str, os.PathLike), remedy)
    if isinstance(scenario, Scenario):
        now = checked_plugins(plugins, scenario.plugins.rehashed())
        code = named_code(scenario.settings, scenario.source, now)
        return replace(scenario, plugins=now, code=code)
    return read_scenario(scenario, {}, checked_plugins(plugins, Plugins()))


def load_scenario(name: Location, overrides: Mapping[str, Any], plugins: Plugins) -> Scenario:
    """A fault is laid to the overrides without which it would not arise."""

    def attempt(names: Iterable[str]) -> Scenario | InputError:
        try:
            scenario = read_scenario(name, {key: overrides[key] for key in names}, plugins)
            place_on_roads(scenario)
        except InputError as error:
            return error
        return scenario

    if isinstance(error := attempt(overrides), Scenario):
        return error

    def is_cured(names: Iterable[str]) -> bool:
        return isinstance(attempt(names), Scenario)

    if not overrides or str(error.file).startswith("--set ") or not is_cured(()):
        raise error
    causes = [x for x in overrides if is_cured(key for key in overrides if key != x)]
    is_in_settings = error.file == find_scenario(name)
    if not is_in_settings and not FILE_SETTINGS.isdisjoint(causes or overrides):
        raise error  # A file that an override names answers for its own contents.
    in_table = InputError(error.problem, file=error.file, line=error.line)
    raise InputError(
        error.problem if is_in_settings else str(in_table),
        file=", ".join(f"--set {key}" for key in causes or overrides),
        remedy=error.remedy,
    ) from None
