"""The sizes at which the benchmarks build each kind of hard case."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from hard_cases import grid_case, lane_drop_case, merge_case, peak_case, signal_case

# The optimiser was tuned with the cases numbered 1 and 2 and peak-3 in view, and not the rest.
CASES = {
    "signal-1": (signal_case, 100, 15, 12, 100, 700),
    "signal-2": (signal_case, 90, 10, 30, 250, 1100),
    "signal-3": (signal_case, 150, 20, 22, 150, 900),
    "lane-drop-1": (lane_drop_case, 120, 10, 20, 1000, 700),
    "lane-drop-2": (lane_drop_case, 110, 12, 14, 1200, 1000),
    "lane-drop-3": (lane_drop_case, 150, 10, 24, 800, 900),
    "merge-1": (merge_case, (90, 90), 8, 15, 300, (600, 1000)),
    "merge-2": (merge_case, (60, 110), 10, 20, 700, (900, 600)),
    "merge-3": (merge_case, (110, 70), 9, 17, 500, (700, 800)),
    "merge-4": (merge_case, (75, 75), 7, 22, 400, (1100, 700)),
    "peak-1": (peak_case, 90, 10, 30, (150, 750, 250)),
    "peak-2": (peak_case, 60, 8, 22, (560, 200, 120)),
    "peak-3": (peak_case, 120, 12, 36, (300, 400, 950)),
    "peak-4": (peak_case, 75, 9, 26, (250, 620, 350)),
}

# Brute force cannot solve these.
GRIDS = {
    "static-1": (grid_case, 160, 10, "static", 400, 300, 2, 14),
    "static-2": (grid_case, 100, 10, "static", 250, 400, 1, 14),
    "static-3": (grid_case, 200, 12, "static", 550, 500, 2, 18),
    "actuated-1": (grid_case, 160, 10, "actuated", 400, 300, 2, 14),
    "actuated-2": (grid_case, 100, 10, "actuated", 250, 400, 1, 14),
    "actuated-3": (grid_case, 200, 12, "actuated", 550, 500, 2, 18),
}


def build_case(name, folder):
    build, *sizes = (CASES | GRIDS)[name]
    return build(Path(folder, name), *sizes)
