import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.release

ROOT = Path(__file__).resolve().parents[2]


def test_the_wheel_runs_harbor_outside_the_checkout(tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}

    def run(*words):
        subprocess.run(words, cwd=tmp_path, env=environment, check=True)

    run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", ROOT)
    run(sys.executable, "-m", "venv", "fresh")
    [wheel] = tmp_path.glob("*.whl")
    run("fresh/bin/pip", "install", "--quiet", "--no-compile", wheel)
    brief = ["time.end=02:05", "time.warmup_min=1", "demand.scale=0.05"]
    brief += ["optimizer.max_simulations=1", "simulation.replications=1"]
    run("fresh/bin/cosim", "run", "harbor", "--out", "run", *(f"--set={x}" for x in brief))
    assert json.loads((tmp_path / "run/summary.json").read_text())["trucks"]["arrived"] == 20
    assert (tmp_path / "run/report.html").stat().st_size < 2_000_000
    assert 'id="map-data"' in (tmp_path / "run/report.html").read_text("utf-8")
