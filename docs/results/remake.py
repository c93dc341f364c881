"""Run the benchmarks and studies behind the manual, and put their tables and figures into it.

    python docs/results/remake.py [NAME]... [--out FOLDER]

FOLDER keeps each step that has finished, so the same command resumes. Remove it to begin again.
"""

import argparse
import shlex
import subprocess
import sys
import time
from pathlib import Path

from figures import draw_from_runs
from pages import fill
from publish import publish
from recipes import BENCHMARKS, HERE, REFERENCE_DATA, ROOT, RUNS
from result_tables import table_of


def remake_benchmark(name, folder):
    """Each step prints the table's header, and its own rows."""
    printed = [_printed(x, folder, number) for number, x in enumerate(BENCHMARKS[name])]
    fill(name, "".join([*printed[0][:2], *(row for lines in printed for row in lines[2:])]))


def _printed(command, folder, number):
    kept, log = folder / f"{number}.md", folder / f"{number}.log"
    if not kept.exists():
        script, *words = (word.replace("{out}", str(folder)) for word in shlex.split(command))
        command = [sys.executable, ROOT / "benchmarks" / script, *words]
        with log.open("w") as errors:
            done = subprocess.run(command, stdout=subprocess.PIPE, stderr=errors, check=False)
        if done.returncode:
            sys.exit(f"benchmarks/{script} failed. See {log}.")
        kept.write_bytes(done.stdout)
    return kept.read_text(encoding="utf-8").splitlines(keepends=True)


def remake_runs(name, folder):
    if not (kept := folder / "table.csv").exists():
        table_of(RUNS[name], folder / "study").to_csv(kept, index=False)
    (HERE / f"{name}.csv").write_bytes(kept.read_bytes())
    draw_from_runs(name, folder / "study")
    publish()


def main():
    makers = dict.fromkeys(BENCHMARKS, remake_benchmark) | dict.fromkeys(RUNS, remake_runs)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(makers))
    parser.add_argument("--out", type=Path, default=ROOT / "runs/results", metavar="FOLDER")
    given = parser.parse_args()
    if unknown := set(given.names) - set(makers):
        parser.error(f"there is no recipe for {', '.join(sorted(unknown))}")
    if not (REFERENCE_DATA or given.names):
        print("Two tables need third-party data, and stay as they are: set COSIM_REFERENCE_DATA.")
    for name in given.names or makers:
        print(time.strftime("%H:%M"), name, flush=True)
        (folder := given.out.resolve() / name).mkdir(parents=True, exist_ok=True)
        makers[name](name, folder)


if __name__ == "__main__":
    main()
