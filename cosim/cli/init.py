"""`cosim init`: a scenario folder to start from."""

import shlex
from pathlib import Path
from typing import Annotated, Any

import typer

from cosim.errors import InputError
from cosim.paths import user_path

_ROADS = "Give an OpenStreetMap file (.osm, .osm.gz, .osm.bz2 or .osm.pbf) or a SUMO network."


def _file(text: str) -> Any:
    return typer.Option(metavar="FILE", help=text)


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write.")],
    source: Annotated[
        str | None,
        typer.Option("--from", metavar="NAME", help="Copy this scenario; harbor by default."),
    ] = None,
    osm: Annotated[Path | None, _file("Build the roads from an OpenStreetMap extract.")] = None,
    net: Annotated[Path | None, _file("Start from a SUMO network with no traffic.")] = None,
    sumocfg: Annotated[Path | None, _file("Start from your own SUMO scenario.")] = None,
    nodes: Annotated[Path | None, _file("Your places: a table, or GeoJSON points.")] = None,
    counts: Annotated[list[Path] | None, _file("Counts to fit traffic to. Repeatable.")] = None,
    stations: Annotated[Path | None, _file("Where those counts were made.")] = None,
    no_residential: Annotated[
        bool, typer.Option("--no-residential", help="Leave out the map's residential streets.")
    ] = False,
    left_hand: Annotated[
        bool, typer.Option("--left-hand", help="Traffic on the map keeps to the left.")
    ] = False,
) -> None:
    """Write a scenario that runs as it stands, for you to edit."""
    from cosim.runs.starter import init_from_roads, init_from_scenario, init_from_sumocfg
    from cosim.runs.starter_tables import OwnTables

    given = {"--from": source, "--osm": osm, "--net": net, "--sumocfg": sumocfg}
    starts = {flag: str(value) for flag, value in given.items() if value} or {"--from": "harbor"}
    if len(starts) > 1:
        raise InputError(f"{' and '.join(starts)} each say where to start.", remedy="Give one.")
    [(flag, name)] = starts.items()
    flag, folder = _right_flag(flag, name), user_path(folder)
    own = OwnTables(
        nodes and user_path(nodes),
        stations and user_path(stations),
        tuple(map(user_path, counts or ())),
    )
    if (no_residential or left_hand) and flag != "--osm":
        problem = "--no-residential and --left-hand say how to build roads from a map."
        raise InputError(problem, remedy="Give them only with --osm.")
    notes: list[str] = []
    if flag == "--from":
        if own != OwnTables():
            problem = "--nodes, --counts and --stations need your own roads."
            raise InputError(problem, remedy="Add --osm, --net or --sumocfg.")
        written = init_from_scenario(folder, name)
    elif flag == "--sumocfg":
        written = init_from_sumocfg(folder, user_path(name), own)
    else:
        written, notes = init_from_roads(
            folder, user_path(name), own, residential=not no_residential, left_hand=left_hand
        )
    print(f"Wrote {', '.join(x.relative_to(folder).as_posix() for x in written)} in {folder}.")
    for note in notes:
        print(note)
    if flag != "--from":
        places = "" if nodes else "your own terminals in nodes.csv, "
        print(f"Put {places}your containers in demand.csv, and the hours")
        print("of departure under [time] in scenario.toml.")
    _print_next_steps(folder, str(written[0]))


def _right_flag(flag: str, name: str) -> str:
    """The file's content decides what is done with it."""
    from cosim.network.file_kinds import Kind, kind_of

    path, needs_roads = user_path(name), flag in ("--osm", "--net")
    if not (needs_roads or path.is_file()):
        return flag
    kind = kind_of(path)
    right = {Kind.OSM: "--osm", Kind.NET: "--net", Kind.SUMOCFG: "--sumocfg"}.get(kind)
    if right is None and needs_roads:
        more = {Kind.JSON: " Points go under --nodes.", Kind.ZIP: " Unpack an archive first."}
        raise InputError(f"This is {kind.value}.", file=path, remedy=_ROADS + more.get(kind, ""))
    if right and right != flag:
        print(f"{path.name} is {kind.value}, so it is taken as {right}.")
    return right or flag


def _print_next_steps(folder: Path, scenario: str) -> None:
    print("Next:")
    for words in (
        ["check", scenario],
        ["run", scenario, "--out", str(folder / "run")],
        ["compare", scenario, "--out", str(folder / "compared")],
    ):
        print(f"  {shlex.join(['cosim', *words])}")
