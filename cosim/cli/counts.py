"""`cosim counts`: detector files of any kind to one table."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.errors import InputError
from cosim.paths import user_path


def counts(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="PeMS downloads, or plain tables of counts."),
    ],
    out: Annotated[Path, typer.Option("--out", metavar="CSV", help="The table to write.")],
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace CSV.")] = False,
) -> None:
    """Turn detector files into one table of flows and speeds by station and time."""
    # These bring in pandas, which the other commands should not wait for.
    from cosim.detectors.counts import LEAST_OBSERVED_PCT, read_counts
    from cosim.detectors.counts_csv import write_counts

    files, out = [user_path(file) for file in files], user_path(out)
    _check_out(out, files, overwrite)
    with read_counts(files) as read:
        out.parent.mkdir(parents=True, exist_ok=True)
        totals = write_counts(read, out)
        days, stations, notes = [day for day in read.days if day], read.stations, read.notes
    lines = {
        "Stations": f"{len(stations):,}",
        "Days": f"{len(days):,}, from {days[0]} to {days[-1]}" if days else "no dates",
        "Rows": f"{totals.rows:,}, with {totals.vehicles:,.0f} vehicles",
        "  not imputed": f"{totals.rows - totals.imputed_rows:,}, with "
        f"{totals.vehicles - totals.imputed_vehicles:,.0f} vehicles",
        "  imputed": f"{totals.imputed_rows:,} (under {LEAST_OBSERVED_PCT:g}% observed; "
        "a fit leaves them out)",
        "  with no flow": f"{totals.rows_without_flow:,}",
    }
    typer.echo(f"Wrote {out}")
    for name, value in lines.items():
        typer.echo(f"  {name:<16}{value}")
    for note in notes:
        typer.echo(f"Warning: {note}", err=True)


def _check_out(out: Path, files: list[Path], overwrite: bool) -> None:
    if out.exists() and not out.is_file():
        raise InputError("--out is not a plain file.", file=out, remedy="Name a CSV file.")
    if out.resolve() in (file.resolve() for file in files):
        raise InputError("--out is one of the files to read.", file=out, remedy="Name another.")
    if out.exists() and not overwrite:
        remedy = "Name another, or add --overwrite."
        raise InputError("The file exists already.", file=out, remedy=remedy)
