"""A study's points: each one resolved, keyed and checked before any of them runs."""

import contextlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.errors import InputError
from cosim.paths import user_path
from cosim.plan_files.given import plan_file
from cosim.plugins.registry import Plugins
from cosim.runs.background_routes import background_files
from cosim.runs.methods import choose_method
from cosim.runs.prepare import place_on_roads, prepare, rates_and_warm_start
from cosim.runs.store.keys import RunKeys
from cosim.scenario.bundled import bundled_scenarios, find_scenario
from cosim.scenario.own_code import named_code
from cosim.scenario.scenario import Scenario, read_scenario
from cosim.scenario.settings import Settings
from cosim.scenario.settings_file import FILE_SETTINGS, read_settings
from cosim.scenario.sumocfg import SumoConfig
from cosim.scenario.truck_types import given_for, type_names
from cosim.studies.study_file import Choice, StudyFile, listed


@dataclass(frozen=True)
class Point:
    """`cells` are its first in results.csv. Points with the same key share one run."""

    key: str
    scenario: Path
    method: str
    overrides: dict[str, Any]
    cells: dict[str, Any]
    label: str
    plugins: Plugins
    method_folder: Path  # Where a method that is a plan file lies.
    truck_types: tuple[str, ...] = ()


class PointReader:
    """For one reading of a study file. `files` are those that it has come across."""

    def __init__(self, study: StudyFile, plugins: Plugins) -> None:
        self._study, self._keys, self._plugins = study, RunKeys(), plugins
        self._sumo: dict[str, SumoConfig] = {}
        self._fitted: set[str] = set()
        self.files = self._keys.files

    def points(self) -> list[Point]:
        """A point that two grids have in common is listed once."""
        points = map(self._point, self._study.choices())
        return list({(point.key, repr(point.cells)): point for point in points}.values())

    def check(self, point: Point) -> None:
        """All that `cosim check` does. Traffic is fitted here, so the workers find it cached."""
        with self._blaming(point.label):
            scenario = read_scenario(point.scenario, point.overrides, self._plugins)
            has_closures = self._keys.has_closures(scenario.sumo)  # They take longer to check.
            rates_and_warm_start(prepare(scenario)[0] if has_closures else place_on_roads(scenario))
            settings = scenario.settings
            if settings.background.counts and (fit := _fit_name(scenario)) not in self._fitted:
                background_files(scenario)
                self._fitted.add(fit)

    def _point(self, choice: Choice) -> Point:
        study = self._study
        name, method = choice.pop("scenario"), str(choice.pop("method"))
        with self._blaming(setting="method"):
            chosen = choose_method(method, self._plugins, self._base("method"))
        if chosen.is_given:
            self.files.add(plan_file(self._path("method", method)))
        with self._blaming(setting="scenario"):
            path = self._scenario_file(name)
        self.files.add(path)
        overrides = {setting: self._located(setting, value) for setting, value in choice.items()}
        shown = (f"{setting}={choice[setting]}" for setting in study.varied if setting in choice)
        label = " ".join([str(name), method, *shown])
        with self._blaming(label):
            settings, source = read_settings(path, overrides)
            code = named_code(settings, source, self._plugins)
            # Reading a sumocfg starts SUMO, which would be most of the time for a finished study.
            if (roads := repr((settings.network, settings.background.routes))) not in self._sumo:
                self.files.update(*settings.input_files().values())
                self._sumo[roads] = read_scenario(path, overrides, self._plugins).sumo
            key = self._keys.of(settings, self._sumo[roads], code, chosen)
        cells = {"scenario": str(name), "method": method} | self._cells(settings, path, choice)
        return Point(
            key,
            path,
            method,
            overrides,
            cells,
            label,
            self._plugins,
            self._base("method"),
            tuple(type_names(settings)),
        )

    def _base(self, setting: str) -> Path:
        return Path.cwd() if setting in self._study.overridden else self._study.path.parent

    def _path(self, setting: str, name: str | Path) -> Path:
        """It is watched even if it is missing, so that its arrival is noticed."""
        base = self._base(setting)
        try:
            path = user_path(name, base)
        except InputError as error:
            problem = f"{setting} is no usable path. {error.problem}"
            raise self._study.error(setting, problem, error.remedy) from None
        self.files.add(path)
        return path

    def _scenario_file(self, name: Any) -> Path:
        if not isinstance(name, str | Path):
            raise InputError(f"scenario is {name!r}.", remedy="Give a name in quotes.")
        path, bundled = self._path("scenario", name), bundled_scenarios()
        if name in bundled and not path.is_file():
            return bundled[str(name)]
        try:
            return find_scenario(path)
        except InputError as error:
            raise InputError(f"There is no scenario {path}.", remedy=error.remedy) from None

    def _located(self, setting: str, value: Any) -> Any:
        if setting not in FILE_SETTINGS:
            return value
        if isinstance(value, list):
            return [self._located(setting, each) for each in value]
        return self._path(setting, value) if isinstance(value, str | Path) else value

    def _cells(self, settings: Settings, scenario: Path, choice: Choice) -> dict[str, Any]:
        """As resolved, so that a setting that one grid varies has its value in the others too."""
        files = {
            setting: tuple(map(Path, listed(choice[setting])))
            if setting in choice
            else tuple(self._short_name(path, scenario) for path in paths)
            for setting, paths in settings.input_files().items()
        }
        values = settings.with_files(files).model_dump(mode="json")
        if settings.fleet.file:
            values["fleet"]["electric_share"] = None
        values["truck_types"] = _type_cells(settings)
        cells = {}
        for setting in self._study.varied:
            section, _, key = setting.partition(".")
            value = values[section].get(key) if isinstance(values.get(section), dict) else None
            is_many = isinstance(value, list | dict)
            cells[setting] = json.dumps(value, ensure_ascii=False) if is_many else value
        return cells

    def _short_name(self, path: Path, scenario: Path) -> Path:
        """For a scenario's own file, a name that stays the same when the study is moved."""
        for base in (self._study.path.parent.resolve(), scenario.resolve().parent.parent):
            if path.is_relative_to(base):
                return path.relative_to(base)
        return Path(path.name)

    @contextlib.contextmanager
    def _blaming(self, label: str = "", setting: str = "") -> Iterator[None]:
        """Point to the study file, where the scenario's readers take a setting for a --set."""
        try:
            yield
        except InputError as error:
            if str(error.file).startswith("--set "):
                setting = str(error.file).removeprefix("--set ")
            if setting:
                remedy = "Correct the path." if "relative to" in error.remedy else error.remedy
                raise self._study.error(setting, error.problem, remedy) from None
            remedy = f"{error.remedy} (At the point: {label}.)".strip()
            raise InputError(
                error.problem, file=error.file, line=error.line, remedy=remedy
            ) from None


def _type_cells(settings: Settings) -> dict[str, Any]:
    """By NAME.KEY, with what a type inherits; and its own table by NAME."""
    cells = {name: x.model_dump(exclude_none=True) for name, x in settings.truck_types.items()}
    for name in type_names(settings):
        cells |= {f"{name}.{key}": value for key, value in given_for(name, settings).items()}
    return cells


def _fit_name(scenario: Scenario) -> str:
    settings = scenario.settings
    parts = (settings.network, settings.background, settings.time, settings.simulation.drain_min)
    return repr(parts)
