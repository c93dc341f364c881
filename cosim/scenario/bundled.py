"""The scenarios that come with the package."""

import os
from pathlib import Path

from cosim.errors import InputError, did_you_mean
from cosim.paths import user_path


def bundled_root() -> Path:
    """The folder with `demand/` and `sumo_networks/`: inside a wheel, or beside a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "bundled" if (package / "bundled").is_dir() else package.parent


def bundled_scenarios() -> dict[str, Path]:
    files = (bundled_root() / "demand").glob("*/scenario.toml")
    return dict(sorted((path.parent.name, path) for path in files))


def find_scenario(name: str | os.PathLike[str]) -> Path:
    """The file that a path, a bundled name or a folder stands for, in that order."""
    path, bundled = user_path(name), bundled_scenarios()
    if path.is_file():
        return path
    if isinstance(name, str) and name in bundled:
        return bundled[name]
    if (path / "scenario.toml").is_file():
        return path / "scenario.toml"
    raise InputError(
        "There is no such scenario.",
        file=str(name),
        remedy=did_you_mean(str(name), bundled)
        or f"Name a TOML file, or one of: {', '.join(bundled)}.",
    )
