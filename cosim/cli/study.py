"""`cosim study`: a grid of runs, which the same command resumes."""

from typing import Annotated

import typer

import cosim
from cosim.cli.options import OutFolder, Overrides, Plugins
from cosim.cli.status import print_status
from cosim.paths import user_path
from cosim.scenario.settings_file import parse_overrides


def study(
    name: Annotated[str, typer.Argument(metavar="STUDY", help="A TOML file, or a bundled name.")],
    out: OutFolder,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Points at a time; by default, one for each core."),
    ] = None,
    watch: Annotated[
        bool, typer.Option("--watch", help="Stay up, and run what is new when a file changes.")
    ] = False,
    overrides: Overrides = None,
    plugins: Plugins = None,
) -> None:
    """Run a grid of settings, methods and scenarios. The same command resumes it."""
    from cosim.studies.status import read_status

    fixed, out = parse_overrides(overrides or []), user_path(out)
    cosim.study(
        name, out=out, overrides=fixed, jobs=jobs, watch=watch, progress=True, plugins=plugins or ()
    )
    status = read_status(out)
    print_status(status)
    print(f"  Files    {out / 'results.csv'}, {out / 'report.html'}")
    raise typer.Exit(1 if status.failed or status.invalid else 0)
