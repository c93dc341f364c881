"""A user's SUMO configuration: keep what describes the traffic, drop what would corrupt a run."""

import functools
import math
import re
import tempfile
import xml.etree.ElementTree as ET
from dataclasses import dataclass, field, replace
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from cosim.errors import InputError, SimulationError
from cosim.paths import user_path
from cosim.scenario.saved_state import read_state_time_s
from cosim.scenario.sumo_options import WHY_IGNORED, Treatment, treatment_of
from cosim.sumo_tools import run_program
from cosim.tables.text import read_bytes

_COLLISION_ACTIONS = ("collision.action", "intermodal-collision.action")
_LEAST = {"begin": 0, "step-length": 0.001, "scale": 0, "end": None, "load-state.offset": None}


@dataclass(frozen=True)
class SumoConfig:
    """The files that SUMO reads by option name, its other options, and what was overridden."""

    files: dict[str, tuple[Path, ...]]
    options: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    state_s: float | None = None  # When its saved state was saved.

    @property
    def net(self) -> Path:
        return self.files["net-file"][0]

    @property
    def begin_s(self) -> float:
        """A saved state sets the clock, unless an offset moves the state to `begin`."""
        is_moved = "begin" in self.options and parseTime(self.options.get("load-state.offset", "0"))
        if self.state_s is not None and not is_moved:
            return self.state_s
        return float(parseTime(self.options.get("begin", "0")))

    @property
    def end_s(self) -> float | None:
        end_s = float(parseTime(self.options.get("end", "-1")))
        return None if end_s < 0 else end_s

    @property
    def scale(self) -> float:
        return float(self.options.get("scale", "1"))

    @property
    def step_s(self) -> float:
        return float(parseTime(self.options.get("step-length", "1")))


def read_sumocfg(path: Path) -> SumoConfig:
    files, options, notes, outputs = {}, {}, [], []
    saved, unread = _saved_by_sumo(path)
    for name, reason in unread.items():
        if name == "scale":  # The traffic would be another than was meant.
            remedy = "Give a number, 0 or more."
            raise InputError(f"Its scale cannot be read: {reason}", file=path, remedy=remedy)
        notes.append(f"{path.name}: SUMO cannot read {name}, and leaves it out: {reason}")
    for section in saved:
        for option in section:
            name, value = option.tag, option.get("value", "")
            treatment = treatment_of(section.tag, name)
            if treatment is Treatment.IDLE:
                continue
            if treatment is Treatment.OUTPUT:
                outputs.append(name)
            elif treatment is Treatment.IGNORED:
                notes.append(f"{path.name}: {name} is ignored: {WHY_IGNORED[name]}.")
            elif name in _COLLISION_ACTIONS and value == "remove":
                notes.append(f"{path.name}: collisions teleport a vehicle rather than remove it.")
                options[name] = "teleport"
            elif name == "phemlight-path":  # A folder, which is read where it is.
                options[name] = f"{(path.parent / unquote(value)).resolve().as_posix()}/"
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
    _check_numbers(options, path)
    states = files.get("load-state", ())
    config = SumoConfig(files, options, (), read_state_time_s(states[0]) if states else None)
    if config.end_s is not None:
        notes.append(
            f"{path.name}: end only ends the flows that have no end of their own. A simulation "
            "ends when the last truck arrives."
        )
    return replace(config, notes=tuple(notes))


def _check_numbers(options: dict[str, str], path: Path) -> None:
    """SUMO looks at these only once it simulates, and they are needed before that."""
    for name, least in _LEAST.items():
        read, kind = (float, "a number") if name == "scale" else (parseTime, "a time in seconds")
        try:
            number = read(options.get(name, "1"))
        except ValueError:
            number = None
        if number is None or not math.isfinite(number) or (least is not None and number < least):
            remedy = f"Give {kind}." if least is None else f"Give {kind}, {least} or more."
            raise InputError(f"Its {name} is '{options[name]}'.", file=path, remedy=remedy)


def _saved_by_sumo(path: Path) -> tuple[ET.Element, dict[str, str]]:
    """The configuration as SUMO itself reads it, with full option names in their sections.

    Also why it could not read an option, by name. It reports those, and then runs without them.
    """
    if not path.exists():
        raise InputError("There is no such file.", file=path, remedy="Correct the path.")
    _file_options()  # If SUMO cannot start at all, that is not this file's fault.
    with tempfile.TemporaryDirectory() as folder:
        # A bare name keeps SUMO from splitting the folder's name at a comma.
        saved = Path(folder, "saved.sumocfg")
        saved.write_bytes(read_bytes(path))
        try:
            said = run_program("sumo", "-c", saved.name, "-C", "read.sumocfg", cwd=saved.parent)
        except SimulationError as error:
            raise InputError(
                str(error).replace(saved.name, path.name),
                file=path,
                remedy="\nCorrect it, so that plain sumo runs it.",
            ) from None
        unread = dict(re.findall(r"While processing option '([^']*)':\s*(.*)", said))
        return ET.parse(saved.with_name("read.sumocfg")).getroot(), unread


@functools.cache
def _file_options() -> frozenset[str]:
    with tempfile.TemporaryDirectory() as folder:
        run_program("sumo", "--save-template", "template.xml", cwd=Path(folder))
        template = ET.parse(Path(folder, "template.xml"))
    return frozenset(option.tag for option in template.iter() if option.get("type") == "FILE")


def _existing(name: str, option: str, config: Path) -> Path:
    path = user_path(unquote(name).strip().replace("\\", "/"), config.parent).resolve()
    if path.is_file():
        return path
    lines = config.read_text(errors="replace").splitlines()
    raise InputError(
        f"{option} names {path}, and there is no such file.",
        file=config,
        line=next((number for number, line in enumerate(lines, 1) if path.name in line), None),
        remedy="Correct the path, which is relative to this file.",
    )
