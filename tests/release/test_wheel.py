import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.release

ROOT = Path(__file__).resolve().parents[2]


def test_a_wheel_and_a_git_url_run_the_bundled_scenarios_outside_the_checkout(tmp_path):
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

    def containers_moved_at_port(out):
        small = ["demand.scale=0.1", "optimizer.max_simulations=1", "simulation.replications=1"]
        small += ["simulation.search=meso", "simulation.score=meso"]
        run("fresh/bin/cosim", "run", "port", "--out", out, *(f"--set={x}" for x in small))
        return json.loads((tmp_path / out / "summary.json").read_text())["trucks"]["arrived"]

    assert containers_moved_at_port("from-wheel") == 30
    run("fresh/bin/pip", "uninstall", "--quiet", "--yes", "freight-cosim")
    run("fresh/bin/pip", "install", "--quiet", "--no-deps", f"git+{ROOT.as_uri()}")
    assert containers_moved_at_port("from-git") == 30
