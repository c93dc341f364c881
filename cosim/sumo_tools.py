"""Find and run the SUMO programs that the eclipse-sumo wheel installs."""

import importlib.util
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

from cosim.errors import SimulationError

IN_USER_CODE = "\nError in the user's code: "
"""In a worker's log, what comes before a traceback that must be passed on whole."""

_SYSTEM_LIBRARIES = """\
SUMO needs system libraries that this machine lacks. Install them with one of:
  sudo apt-get install libgl1 libx11-6 libxext6 libxrender1 libatomic1 libexpat1
  sudo dnf install libglvnd-glx libX11 libXext libXrender libatomic expat"""

_CRASH_SIGNALS = (signal.SIGSEGV, signal.SIGABRT, signal.SIGFPE, signal.SIGILL)
_FIRST_WINDOWS_CRASH = 0xC000_0000
_AFTER_A_CRASH = (
    "That is a fault in SUMO, which some input sets off. Try another simulation.seed, or take the "
    "options and additional files out of your sumocfg, one at a time, to find it."
)


def sumo_home() -> Path:
    """The wheel's folder. A user's SUMO_HOME is ignored, since it may hold another version."""
    # Importing the package would change the caller's environment.
    spec = importlib.util.find_spec("sumo")
    if spec is None or spec.origin is None:
        raise SimulationError("SUMO is not installed. Run: pip install eclipse-sumo")
    return Path(spec.origin).parent


def program_path(name: str) -> Path:
    return sumo_home() / "bin" / (f"{name}.exe" if os.name == "nt" else name)


def sumo_environment() -> dict[str, str]:
    """The environment in which SUMO finds its own schemas and projections."""
    projections = str(sumo_home() / "data" / "proj")
    return os.environ | {
        "SUMO_HOME": str(sumo_home()),
        "PROJ_LIB": projections,
        "PROJ_DATA": projections,
    }


def run_program(name: str, *arguments: str | Path, cwd: Path | None = None) -> str:
    """Run one of SUMO's programs to its end, and return what it printed."""
    return _run(name, [program_path(name), *arguments], cwd, sumo_environment())


def run_tool(name: str, *arguments: str | Path, cwd: Path | None = None) -> str:
    """The same for one of its Python tools, which may call duarouter."""
    environment = sumo_environment() | {"DUAROUTER_BINARY": str(program_path("duarouter"))}
    return _run(name, [sys.executable, sumo_home() / "tools" / name, *arguments], cwd, environment)


def _run(name: str, words: list[str | Path], cwd: Path | None, environment: dict[str, str]) -> str:
    finished = subprocess.run(
        words,
        cwd=cwd,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if finished.returncode != 0:
        raise failure(name, finished.stdout, finished.returncode)
    return finished.stdout


def failure(name: str, output: str, exit_code: int, remedy: str = "") -> SimulationError:
    """An error that carries the program's own words, from its first error on, and a remedy."""
    if IN_USER_CODE in output:
        return SimulationError(output.partition(IN_USER_CODE)[2].strip())
    first_error = re.search(r"^Error: ", output, flags=re.MULTILINE)
    lines = output[first_error.start() :].splitlines()[:15] if first_error else []
    words = "\n".join(lines or output.splitlines()[-15:]).strip()
    if "cannot open shared object file" in words:
        return SimulationError(f"{_SYSTEM_LIBRARIES}\n{words}")
    if -exit_code in _CRASH_SIGNALS or exit_code >= _FIRST_WINDOWS_CRASH:
        ending, remedy = f"crashed with code {exit_code}", f"{_AFTER_A_CRASH} {remedy}"
    elif exit_code < 0:  # Something else ended it, so its input is not at fault.
        ending, remedy = f"was killed by signal {-exit_code}", ""
    else:
        ending = "failed"
    problem = f"{name} {ending}:\n{words}" if words else f"{name} {ending}."
    return SimulationError(f"{problem}\n{remedy}".strip())


if __name__ == "__main__":
    try:
        print(run_program("sumo", "--version").splitlines()[0])
    except SimulationError as error:
        raise SystemExit(str(error)) from None
