"""Memory and open files over a study of many small runs, and the time to run it again.

    python benchmarks/study_endurance.py [POINTS]

One worker takes every point, so that whatever a run leaves behind adds up in one place.
"""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import md_table
import pandas as pd
import psutil

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from small_worlds import car_flow, straight_road, write_scenario

STUDY = """\
scenario = "scenario.toml"
[grid]
costs.value_of_time_usd_per_h = {prices}
method = ["cosim", "even"]
"""


def samples(study, runs, points):
    """Until the last run is done, since the report's plots then take memory of their own."""
    while study.poll() is None and (done := len(list(runs.glob("*")))) < points:
        with contextlib.suppress(psutil.Error):
            workers = [x for x in study.children() if "worker" in " ".join(x.cmdline())]
            for name, process in zip(("study", "worker"), (study, *workers), strict=False):
                yield name, done, process.memory_info().rss / 1e6, process.num_fds()
        time.sleep(0.25)


def main(points="300"):
    points = int(points) // 2 * 2
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        straight_road(folder, length_m=300)
        write_scenario(folder, cars=car_flow(), optimizer={"max_simulations": 1})
        (folder / "study.toml").write_text(STUDY.format(prices=[*range(1, points // 2 + 1)]))
        words = [sys.executable, "-m", "cosim", "study", "study.toml", "--out", "out", "--jobs=1"]
        quiet = {"cwd": folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with psutil.Popen(words, **quiet) as study:
            columns = ["process", "done", "memory_mb", "open_files"]
            seen = pd.DataFrame(samples(study, folder / "out/runs", points), columns=columns)
        assert study.returncode == 0, (folder / "out/study.log").read_text()
        began_s = time.monotonic()
        subprocess.run(words, check=True, **quiet)
        again_s = time.monotonic() - began_s
    seen["sixth"] = seen.pop("done") * 6 // points
    usual = seen.groupby(["sixth", "process"]).median().groupby("sixth").sum()
    (early_mb, early_files), (late_mb, late_files) = usual.iloc[1], usual.iloc[-1]
    md_table.finding(
        f"A study of {points} small runs",
        f"Memory goes from {early_mb:.0f} to {late_mb:.0f} MB, and open files from "
        f"{early_files:.0f} to {late_files:.0f}. Run again, it takes {again_s:.0f} s",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
