"""The `cosim` command. Exit codes: 0 done, 2 bad input, 1 anything else."""

import errno
import io
import json
import signal
import sys
from pathlib import Path
from types import FrameType
from typing import Annotated

import typer

import cosim
from cosim.cli.calibrate import calibrate
from cosim.cli.check_printing import print_check
from cosim.cli.counts import counts
from cosim.cli.energy import energy
from cosim.cli.init import init
from cosim.cli.options import OutFolder, Overrides, Overwrite, Plugins, ScenarioName, load
from cosim.cli.printing import print_comparison, print_result, print_warnings
from cosim.cli.report import report
from cosim.cli.status import status
from cosim.cli.study import study
from cosim.errors import CosimError, InputError
from cosim.plugins.user_function import user_traceback

_PATH_FAULTS = (
    *(errno.EACCES, errno.EPERM, errno.EROFS, errno.EEXIST, errno.EISDIR, errno.ENOTDIR),
    *(errno.ENAMETOOLONG, errno.ELOOP),
)

_METHODS = (
    "cosim, unbalanced, historical, even, navigation, (with tours) dispatcher or free-flow, "
    "or a plugin's FILE:FUNCTION"
)

app = typer.Typer(
    help="Route a mixed diesel and electric truck fleet through SUMO.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


@app.callback(invoke_without_command=True)
def _version(
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    if version:
        print(f"freight-cosim {cosim.__version__}")
        raise typer.Exit


@app.command()
def run(
    scenario: ScenarioName,
    out: OutFolder,
    method: Annotated[str, typer.Option(metavar="NAME", help=f"{_METHODS}.")] = "cosim",
    overrides: Overrides = None,
    plugins: Plugins = None,
    overwrite: Overwrite = False,
) -> None:
    """Search for the fleet's cheapest plan, and score it on fresh seeds."""
    loaded = load(scenario, overrides, plugins)
    result = cosim.solve(loaded, method=method, out=out, overwrite=overwrite, progress=True)
    print_result(result.summary, out)
    raise typer.Exit(0 if result.valid else 1)


@app.command()
def evaluate(
    scenario: ScenarioName,
    plan: Annotated[Path, typer.Argument(help="A plan.csv, or a SUMO route file from any tool.")],
    out: OutFolder,
    overrides: Overrides = None,
    plugins: Plugins = None,
    overwrite: Overwrite = False,
) -> None:
    """Score your own plan, on the seeds that score ours."""
    loaded = load(scenario, overrides, plugins)
    result = cosim.evaluate(loaded, plan, out=out, overwrite=overwrite, progress=True)
    print_result(result.summary, out)
    raise typer.Exit(0 if result.valid else 1)


@app.command()
def compare(
    scenario: ScenarioName,
    out: OutFolder,
    methods: Annotated[
        list[str] | None,
        typer.Option(
            "--method",
            metavar="NAME",
            help=f"{_METHODS}, or a plan file. Repeatable; the rest are held against the first. "
            "By default, the first four; with tours, cosim, dispatcher and free-flow.",
        ),
    ] = None,
    overrides: Overrides = None,
    plugins: Plugins = None,
    overwrite: Overwrite = False,
) -> None:
    """Run several methods on the same seeds, and test their differences."""
    loaded = load(scenario, overrides, plugins)
    comparison = cosim.compare(
        loaded, methods=methods or None, out=out, overwrite=overwrite, progress=True
    )
    print_comparison(comparison, out)
    raise typer.Exit(0 if comparison.results[comparison.reference].valid else 1)


@app.command()
def check(
    scenario: ScenarioName,
    overrides: Overrides = None,
    plugins: Plugins = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Read everything, simulate nothing, and print what was understood."""
    from cosim.runs.check import describe

    understood = describe(load(scenario, overrides, plugins))
    if as_json:
        print(json.dumps(understood, indent=2))
    else:
        print_check(understood)
        print_warnings(understood["warnings"])


app.command()(init)
app.command()(study)
app.command()(status)
app.command()(report)
app.command()(counts)
app.command()(calibrate)
app.command()(energy)


def _interrupt(_signal: int, _frame: FrameType | None) -> None:
    # Typer would turn KeyboardInterrupt into a silent exit with a code of its own.
    raise SystemExit("Interrupted.")


def _explained(error: Exception) -> Exception:
    if isinstance(error, MemoryError):
        return CosimError("The memory ran out. Use a smaller network or table, or fewer --jobs.")
    if isinstance(error, OSError) and error.errno in _PATH_FAULTS and error.filename:
        remedy = "Check the path and its permissions, or choose another."
        return InputError(f"{error.strerror}.", file=error.filename, remedy=remedy)
    return error


def main() -> None:
    signal.signal(signal.SIGINT, _interrupt)
    signal.signal(signal.SIGTERM, _interrupt)
    if isinstance(sys.stdout, io.TextIOWrapper):  # A name may lie outside its code page.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app()
    except Exception as error:
        if not isinstance(error, CosimError) and (trace := user_traceback(error)):
            sys.exit(trace)
        if not isinstance(error, CosimError | OSError | MemoryError):
            raise
        explained = _explained(error)
        print(f"Error: {explained}", file=sys.stderr)
        sys.exit(2 if isinstance(explained, InputError) else 1)
