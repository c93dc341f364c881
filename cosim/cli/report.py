"""`cosim report`: write the page of a run, a comparison or a study from what its folder holds."""

import json
from pathlib import Path
from typing import Annotated

import typer

from cosim.errors import InputError
from cosim.paths import user_path


def report(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="The folder of a run, a comparison or a study.")
    ],
    geojson: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a run's routes there instead.")
    ] = None,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace FILE.")] = False,
) -> None:
    """Write DIR/report.html afresh, or export a run's routes. Nothing is simulated."""
    # Matplotlib and pandas are slow to import, and `cosim --help` needs neither.
    from cosim.report.pages import write_report

    folder, geojson = user_path(folder), geojson and user_path(geojson)
    if not folder.is_dir():
        remedy = "Name the folder that --out named."
        raise InputError("There is no such folder.", file=folder, remedy=remedy)
    written = _write_routes(folder, geojson, overwrite) if geojson else write_report(folder)
    typer.echo(f"Wrote {written}")


def _write_routes(folder: Path, path: Path, overwrite: bool) -> Path:
    from cosim.report import routes_geojson
    from cosim.results.comparison import COMPARISON_FOLDER
    from cosim.results.disk import write_whole
    from cosim.results.result import open_run

    if COMPARISON_FOLDER.is_in(folder):
        remedy = f"Name one method's folder inside {folder}."
        raise InputError("It holds a plan for each method.", file=folder, remedy=remedy)
    if path.exists() and not overwrite:
        remedy = "Choose another name, or replace it with --overwrite."
        raise InputError("It already exists.", file=path, remedy=remedy)
    if path.is_dir() or not path.parent.is_dir():
        raise InputError("No file can be written there.", file=path, remedy="Correct the path.")
    text = json.dumps(routes_geojson(open_run(folder)), ensure_ascii=False)
    write_whole(path, f"{text}\n".encode())
    return path
