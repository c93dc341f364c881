"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

import cosim
from cosim.scenario.settings_file import parse_overrides

ScenarioName = Annotated[
    str,
    typer.Argument(
        metavar="SCENARIO", help="A TOML file, its folder, or a bundled name such as harbor."
    ),
]
Overrides = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="SECTION.KEY=VALUE", help="Override a setting. Repeatable."),
]
OutFolder = Annotated[Path, typer.Option("--out", metavar="DIR", help="Where the results go.")]
Overwrite = Annotated[bool, typer.Option("--overwrite", help="Replace an earlier result in DIR.")]
Plugins = Annotated[
    list[Path] | None,
    typer.Option("--plugin", metavar="FILE.py", help="Load your own code. Repeatable."),
]


def load(
    scenario: str, overrides: list[str] | None, plugins: list[Path] | None
) -> "cosim.Scenario":
    return cosim.load(scenario, parse_overrides(overrides or []), plugins=plugins or ())
