"""What a run was made from: its inputs, their hashes and the software's versions."""

import hashlib
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from cosim.plugins.user_function import UserFunction
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings_file import settings_toml
from cosim.simulation.traffic_files import BACKGROUND_CONFIG

_VERSIONED = ("freight-cosim", "eclipse-sumo", "libsumo", "cvxpy", "highspy", "numpy", "scipy")
READ_BY_NAME = ("background.counts",)
"""The settings whose files' names can say what they hold: speeds, rates, or which day."""

_COPIED_TO_SUMO = ("network.net", "network.sumocfg", "background.routes")
_NO_PART_IN_A_RESULT = ("bundled/", "cli/", "report/", "runs/store/", "studies/")


def _source_sha256() -> str:
    package, whole = Path(__file__).parents[1], hashlib.sha256()
    files = (x for ending in ("py", "csv", "gz") for x in package.rglob(f"[!.]*.{ending}"))
    for name in sorted(path.relative_to(package).as_posix() for path in files):
        if not name.startswith(_NO_PART_IN_A_RESULT):
            whole.update(name.encode() + hashlib.sha256((package / name).read_bytes()).digest())
    return whole.hexdigest()


SOURCE_SHA256 = _source_sha256()
"""Of the code and its tables as they were on import. The version stays the same between commits."""


def versions() -> dict[str, str]:
    return {name: version(name) for name in _VERSIONED}


def file_sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hash_inputs(scenario: Scenario) -> dict[str, str]:
    """SHA-256 by the setting or SUMO option that names the file."""
    hashes = {}
    sumo_files = {f"sumo.{option}": paths for option, paths in scenario.sumo.files.items()}
    for setting, paths in (scenario.settings.input_files() | sumo_files).items():
        for name, path in _numbered(setting, paths).items():
            hashes[name] = file_sha256(path)
    return hashes


def hash_code(functions: Iterable[UserFunction]) -> dict[str, str]:
    return {f"plugin.{function.name}": function.sha256 for function in functions}


def copy_of_code(functions: Iterable[UserFunction]) -> dict[str, bytes]:
    """For the record. Nothing that opens a folder runs these."""
    return {f"inputs/plugins/{name}": text for x in functions for name, text in x.sources.items()}


def copy_of_scenario(scenario: Scenario) -> dict[str, bytes]:
    """A scenario file and its tables, which with `sumo/` repeat the run wherever they are moved."""
    files: dict[str, bytes] = {}
    moved: dict[str, tuple[Path, ...]] = dict.fromkeys(_COPIED_TO_SUMO, ())
    for setting, paths in scenario.settings.input_files().items():
        if setting not in _COPIED_TO_SUMO:
            section, key = setting.split(".")
            named = _numbered(section if key == "file" else key, paths)
            copies = {_copy_name(setting, name, path): path for name, path in named.items()}
            files |= {name: path.read_bytes() for name, path in copies.items()}
            moved[setting] = tuple(map(Path, copies))
    moved["network.sumocfg"] = (Path("sumo", BACKGROUND_CONFIG),)
    return files | {"scenario.toml": settings_toml(scenario.settings.with_files(moved)).encode()}


def _copy_name(setting: str, name: str, path: Path) -> str:
    """A file that keeps its name gets a folder, since two may have the same."""
    return (
        f"inputs/{name}/{path.name}" if setting in READ_BY_NAME else f"inputs/{name}{path.suffix}"
    )


def _numbered(name: str, paths: tuple[Path, ...]) -> dict[str, Path]:
    if len(paths) == 1:
        return {name: paths[0]}
    return {f"{name}.{number}": path for number, path in enumerate(paths, start=1)}
