"""A user's SUMO configuration: keep what describes the traffic, drop what would corrupt a run."""

import functools
import math
import tempfile
import xml.etree.ElementTree as ET
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from cosim.errors import InputError, SimulationError
from cosim.scenario.text import read_bytes
from cosim.sumo_tools import run_program

_SILENT_SECTIONS = {"configuration", "report", "gui_only", "traci_server"}
_OUTPUT_SECTIONS = {
    "output",
    "ssm_device",
    "fcd_device",
    "tripinfo_device",
    "vehroutes_device",
}
_OVERRIDDEN = {
    "end": "a simulation ends when the last truck arrives",
    "random": "simulation.seed makes runs repeatable",
    "seed": "simulation.seed sets it",
    "mesosim": "simulation.search and simulation.score choose micro or meso",
    "threads": "threads are slower here, and change the order of events",
    "device.rerouting.threads": "threads change the order of events",
    "max-depart-delay": "it would discard trucks that wait to enter",
    "max-num-teleports": "it would end the simulation early",
    "random-depart-offset": "it would move the planned departures",
    "time-to-teleport.remove": "it would discard trucks that are stuck",
    "keep-after-arrival": "trucks must leave when they arrive",
}


@dataclass(frozen=True)
class SumoConfig:
    """The files that SUMO reads by option name, its other options, and what was overridden."""

    files: dict[str, tuple[Path, ...]]
    options: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    @property
    def net(self) -> Path:
        return self.files["net-file"][0]

    @property
    def begin_s(self) -> float:
        return float(parseTime(self.options.get("begin", "0")))

    @property
    def step_s(self) -> float:
        return float(parseTime(self.options.get("step-length", "1")))


def read_sumocfg(path: Path) -> SumoConfig:
    files, options, notes, outputs = {}, {}, [], []
    for section in _saved_by_sumo(path):
        if section.tag in _SILENT_SECTIONS:
            continue
        for option in section:
            name, value = option.tag, option.get("value", "")
            if section.tag in _OUTPUT_SECTIONS or name.endswith((".output", ".file")):
                outputs.append(name)
            elif name in _OVERRIDDEN:
                notes.append(f"{path.name}: {name} is ignored: {_OVERRIDDEN[name]}.")
            elif (name, value) == ("collision.action", "remove"):
                notes.append(f"{path.name}: collisions teleport a vehicle rather than remove it.")
            elif name in _file_options():
                files[name] = tuple(
                    _existing(part, name, path) for part in value.split(",") if part
                )
            else:
                options[name] = value
    if outputs:
        notes.append(f"{path.name}: its outputs are switched off ({', '.join(outputs)}).")
    if len(files.get("net-file", ())) != 1:
        raise InputError("It must name one network.", file=path, remedy="Give it one <net-file>.")
    _check_times(options, path)
    return SumoConfig(files, options, tuple(notes))


def _check_times(options: dict[str, str], path: Path) -> None:
    """SUMO looks at these only once it simulates, and they are needed before that."""
    for name, least_s in (("begin", 0), ("step-length", 0.001)):
        try:
            time_s = parseTime(options.get(name, "1"))
        except ValueError:
            time_s = None
        if time_s is None or not least_s <= time_s < math.inf:
            remedy = f"Give a time in seconds, {least_s} or more."
            raise InputError(f"Its {name} is '{options[name]}'.", file=path, remedy=remedy)


def _saved_by_sumo(path: Path) -> ET.Element:
    """The configuration as SUMO itself reads it, with full option names in their sections."""
    if not path.exists():
        raise InputError("There is no such file.", file=path, remedy="Correct the path.")
    _file_options()  # If SUMO cannot start at all, that is not this file's fault.
    with tempfile.TemporaryDirectory() as folder:
        # A bare name keeps SUMO from splitting the folder's name at a comma.
        saved = Path(folder, "saved.sumocfg")
        saved.write_bytes(read_bytes(path))
        try:
            run_program("sumo", "-c", saved.name, "-C", "read.sumocfg", cwd=saved.parent)
        except SimulationError as error:
            raise InputError(
                str(error).replace(saved.name, path.name),
                file=path,
                remedy="\nCorrect it, so that plain sumo runs it.",
            ) from None
        return ET.parse(saved.with_name("read.sumocfg")).getroot()


@functools.cache
def _file_options() -> frozenset[str]:
    with tempfile.TemporaryDirectory() as folder:
        run_program("sumo", "--save-template", "template.xml", cwd=Path(folder))
        template = ET.parse(Path(folder, "template.xml"))
    typed = {option.tag for option in template.iter() if option.get("type") == "FILE"}
    return frozenset(typed - {"phemlight-path"})  # That one is a folder.


def _existing(name: str, option: str, config: Path) -> Path:
    path = (config.parent / unquote(name).strip().replace("\\", "/")).resolve()
    if path.is_file():
        return path
    lines = config.read_text(errors="replace").splitlines()
    raise InputError(
        f"{option} names {path}, and there is no such file.",
        file=config,
        line=next((number for number, line in enumerate(lines, 1) if path.name in line), None),
        remedy="Correct the path, which is relative to this file.",
    )
