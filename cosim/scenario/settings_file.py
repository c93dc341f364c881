"""Read a scenario file and its overrides, and say where each mistake stands."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import tomli_w
from pydantic import BaseModel, ValidationError

from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path
from cosim.scenario.settings import FORMAT_VERSION, SECTIONS, Settings, TypeTable
from cosim.scenario.toml_text import parse_toml
from cosim.scenario.type_checks import type_fault
from cosim.tables.text import read_text

CELLS = "cells"
CELL_TABLES = ("nodes", "demand", "fleet", "gates")

_TYPES = "truck_types"
_SETTING_NAMES = [f"{name}.{key}" for name, model in SECTIONS.items() for key in model.model_fields]


@dataclass(frozen=True)
class SettingsSource:
    """Where the settings came from, so that an error can point there."""

    path: Path
    text: str
    overridden: frozenset[str]

    def error(self, setting: str, problem: str, remedy: str = "") -> InputError:
        for name in self.overridden:
            if name == setting or (name.startswith(f"{setting}.") and not self._line_of(setting)):
                return InputError(problem, file=f"--set {name}", remedy=remedy)
        line = self._line_of(setting) or self._line_of(setting.rpartition(".")[0] or setting)
        return InputError(problem, file=self.path, line=line, remedy=remedy)

    def _line_of(self, setting: str) -> int | None:
        section = ""
        for number, line in enumerate(self.text.splitlines(), start=1):
            bare = re.sub(r"[\s\"']", "", line)
            if header := re.match(r"\[+([^\]]+)\]", bare):
                section = name = header[1]
            else:
                name = f"{section}.{bare.partition('=')[0]}".lstrip(".")
            if name == setting:
                return number
        return None


def parse_overrides(assignments: Iterable[str]) -> dict[str, Any]:
    """Values from "section.key=value" words. A value that is not TOML is text."""
    overrides = {}
    for assignment in assignments:
        name, equals, text = assignment.partition("=")
        if not equals:
            raise InputError(
                "It has no value.",
                file=f"--set {assignment}",
                remedy="Write section.key=value, as in fleet.electric_share=0.3.",
            )
        try:
            overrides[name.strip()] = tomllib.loads(f"value = {text}")["value"]
        except (ValueError, RecursionError):
            overrides[name.strip()] = text.strip()
    return overrides


def read_settings(path: Path, overrides: Mapping[str, Any]) -> tuple[Settings, SettingsSource]:
    """The checked settings, with every file's path absolute."""
    overrides = with_tables_spelt_out(overrides)
    source = SettingsSource(path, read_text(path), frozenset(overrides))
    given = _parse_toml(source)
    _apply_overrides(given, overrides, source)
    _lower_choices(given)
    try:
        settings = Settings.model_validate(given)
    except ValidationError as error:
        raise _explain(error, source) from None
    if settings.fleet.file and "electric_share" in settings.fleet.model_fields_set:
        raise source.error(
            "fleet.electric_share",
            "fleet.electric_share and fleet.file both say which trucks there are.",
            "Keep one of them.",
        )
    if fault := type_fault(settings):
        raise source.error(*fault)
    return _locate_files(settings, source), source


def holds_settings(name: str) -> bool:
    """Whether a table under this name holds settings with names of the user's choosing."""
    return bool(re.fullmatch(rf"{_TYPES}(\.[^.]*)?|{CELLS}(\..*)?", name))


def with_tables_spelt_out(overrides: Mapping[str, Any]) -> dict[str, Any]:
    """A truck type's table, or one of cells, given as one value becomes a setting for each key."""
    flat: dict[str, Any] = {}
    for name, value in overrides.items():
        if isinstance(value, Mapping) and holds_settings(name):
            flat |= with_tables_spelt_out({f"{name}.{key}": x for key, x in value.items()})
        else:
            flat[name] = value
    return flat


def settings_toml(settings: Settings) -> str:
    """Every setting, as a scenario file that `read_settings` reads back."""
    unused: dict[str, Any] = {"fleet": {"electric_share"}} if settings.fleet.file else {}
    unused |= {name: True for name in (_TYPES, CELLS) if not getattr(settings, name)}
    return tomli_w.dumps(settings.model_dump(mode="json", exclude_none=True, exclude=unused))


def _parse_toml(source: SettingsSource) -> dict[str, Any]:
    given = parse_toml(source.text, source.path)
    if not given:
        remedy = "`cosim init` writes a scenario to start from."
        raise InputError("The file holds no settings.", file=source.path, remedy=remedy)
    if "grid" in given and "network" not in given:
        problem = "This is a study file, and no scenario file."
        raise InputError(problem, file=source.path, remedy="Give it to `cosim study`.")
    version = given.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise source.error(
            "format_version",
            f"format_version {version} is newer than this release reads ({FORMAT_VERSION}).",
            "Upgrade freight-cosim.",
        )
    return given


def _apply_overrides(
    given: dict[str, Any], overrides: Mapping[str, Any], source: SettingsSource
) -> None:
    alternatives = ({"electric_share", "file"}, {"net", "sumocfg"})
    if isinstance(given.get(CELLS), dict):  # Without quotes, TOML nests a name at its dots.
        cells = with_tables_spelt_out({CELLS: given[CELLS]})
        given[CELLS] = {name.removeprefix(f"{CELLS}."): value for name, value in cells.items()}
    for setting, value in overrides.items():
        if setting.startswith(f"{CELLS}."):
            if isinstance(given.setdefault(CELLS, {}), dict):
                given[CELLS][setting.removeprefix(f"{CELLS}.")] = value
            continue
        if setting.startswith(f"{_TYPES}.") and setting.count(".") == 2:
            _, name, key = setting.split(".")
            types = given.setdefault(_TYPES, {})
            if isinstance(types, dict) and isinstance(types.setdefault(name, {}), dict):
                types[name][key] = value
            continue
        if setting not in _SETTING_NAMES:
            raise _unknown(setting, source)
        name, key = setting.split(".")
        section = given.setdefault(name, {})
        if not isinstance(section, dict):
            continue  # Validation reports it.
        for other in (other for keys in alternatives if key in keys for other in keys):
            if f"{name}.{other}" not in overrides:
                section.pop(other, None)
        section[key] = value


def _lower_choices(given: dict[str, Any]) -> None:
    """Every choice is in lower case, so "Meso" can only mean one of them."""
    tables: list[tuple[Any, type[BaseModel]]] = [(given.get(x), SECTIONS[x]) for x in SECTIONS]
    if isinstance(given.get(_TYPES), dict):
        tables += [(table, TypeTable) for table in given[_TYPES].values()]
    for table, model in tables:
        for key, field in model.model_fields.items() if isinstance(table, dict) else ():
            kinds = map(get_origin, (field.annotation, *get_args(field.annotation)))
            if isinstance(table.get(key), str) and (key == "trucks" or Literal in kinds):
                table[key] = table[key].strip().lower()


def _unknown_of_a_type(setting: str, source: SettingsSource) -> InputError:
    if setting.count(".") != 2:
        remedy = f"Write [{_TYPES}.NAME] with settings below it, or set {_TYPES}.NAME.KEY."
        return source.error(setting, f"{setting} is no setting of a truck type.", remedy)
    key = setting.rpartition(".")[2]
    if shared := [known for known in _SETTING_NAMES if known.endswith(f".{key}")]:
        remedy = f"{shared[0]} holds for all types."
    elif "usd" in key or "price" in key:
        remedy = "Its price is diesel_usd_per_l for any fuel, or electricity_usd_per_kwh."
    else:
        keys = TypeTable.model_fields
        remedy = did_you_mean(key, keys) or f"It may have: {', '.join(keys)}."
    return source.error(setting, f"A truck type has no setting '{key}'.", remedy)


def _unknown(setting: str, source: SettingsSource) -> InputError:
    if setting.partition(".")[0] == _TYPES:
        return _unknown_of_a_type(setting, source)
    if setting.count(".") > 1 and setting.partition(".")[0] in CELL_TABLES:
        remedy = f"For a cell of that table, write {CELLS}.{setting}."
        return source.error(setting, f"There is no setting '{setting}'.", remedy)
    if setting in SECTIONS:
        keys = ", ".join(SECTIONS[setting].model_fields)
        return source.error(setting, f"{setting} is a section.", f"Name a key of it: {keys}.")
    name, _, key = setting.rpartition(".")
    same_key = [known for known in _SETTING_NAMES if known.endswith(f".{key}")]
    if name in SECTIONS:
        choices = f"[{name}] has: {', '.join(SECTIONS[name].model_fields)}."
    else:
        choices = f"The sections are: {', '.join([*SECTIONS, _TYPES])}."
    hint = (
        f"Did you mean '{same_key[0]}'?"
        if len(same_key) == 1
        else did_you_mean(setting, [*_SETTING_NAMES, *SECTIONS, _TYPES])
    )
    return source.error(setting, f"There is no setting '{setting}'.", hint or choices)


def _explain(error: ValidationError, source: SettingsSource) -> InputError:
    # A misspelt name also leaves a required one missing; the misspelling is the cause.
    first = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
    depth = 3 if first["loc"][:1] == (_TYPES,) else 2
    setting = ".".join(str(part) for part in first["loc"][:depth])
    if first["type"] == "extra_forbidden" or len(first["loc"]) < depth == 3:
        return _unknown(setting, source)
    if first["loc"][:1] == (CELLS,):
        remedy = f'Under [{CELLS}], give a number or text, as in "nodes.pier-t.plugs" = 4.'
        return source.error(setting, f"{setting} is {first['input']!r}.", remedy)
    if first["type"] == "missing":
        missing = f"The section [{setting}]" if setting in SECTIONS else f"The setting {setting}"
        return source.error(setting, f"{missing} is missing.", "Add it; `cosim init` shows how.")
    if first["type"] == "model_type":
        return source.error(setting, f"{setting} is a section.", f"Write it as [{setting}].")
    rule = re.sub(r"^(Value error, |Input )", "", first["msg"]).replace("valid tuple", "list")
    if first["type"] == "path_type":
        rule = "should be a file name in quotes"
    if setting in SECTIONS:
        return source.error(setting, f"[{setting}] {rule}.")
    return source.error(setting, f"{setting} is {first['input']!r}.", f"It {rule}.")


def _locate_files(settings: Settings, source: SettingsSource) -> Settings:
    located = {}
    for setting, paths in settings.input_files().items():
        base = Path.cwd() if setting in source.overridden else source.path.parent
        try:
            located[setting] = tuple(user_path(path, base).resolve() for path in paths)
        except InputError as error:
            problem = f"{setting} is no usable path. {error.problem}"
            raise source.error(setting, problem, error.remedy) from None
        for path in (path for path in located[setting] if not path.is_file()):
            if path.is_dir():
                raise source.error(setting, f"{setting} names the folder {path}.", "Name a file.")
            beside = [other.name for other in path.parent.glob("*")]
            raise source.error(
                setting,
                f"{setting} names {path}, and there is no such file.",
                did_you_mean(path.name, set(beside) - {path.name})
                or f"Correct the path, which is relative to {base.resolve()}.",
            )
    return settings.with_files(located)


def _holds_paths(annotation: Any) -> bool:
    return annotation is Path or any(map(_holds_paths, get_args(annotation)))


FILE_SETTINGS = {
    f"{name}.{key}"
    for name, section in SECTIONS.items()
    for key, field in section.model_fields.items()
    if _holds_paths(field.annotation)
}
