"""How each result in the manual is made."""

import os
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
REFERENCE_DATA = os.environ.get("COSIM_REFERENCE_DATA")


class Comparison(NamedTuple):
    scenario: str
    methods: tuple[str, ...]
    settings: dict


# Half an hour of the morning peak, with containers at the paper's rate.
_PEAK = {"time.start": "07:30", "time.end": "08:00", "time.interval_min": 15, "demand.scale": 0.125}
_FLEET_ONLY = {"simulation.others_delay": False}
_PAPERS = "cosim", "unbalanced", "historical"

# Each is a study or a comparison, whose runs become a CSV file here.
RUNS = {
    "port": Comparison("port", (*_PAPERS, "even", "navigation"), _FLEET_ONLY),
    "peak": Comparison(
        "la-heavy",
        _PAPERS,
        _PEAK | _FLEET_ONLY | {"simulation.score": "hybrid", "simulation.replications": 3},
    ),
    **{name: HERE / f"{name}.toml" for name in ("shares", "paper", "charging", "shift")},
    "electric-day": "electric-day",
}

_SMALL_CASES = [
    f"{kind}-{size}"
    for kind, sizes in {"signal": 3, "lane-drop": 3, "merge": 4, "peak": 4}.items()
    for size in range(1, sizes + 1)
]
_GRIDS = ["static-1", "static-3", "actuated-1", "actuated-2"]

# Each command is a script in benchmarks/, and prints rows of a table. `{out}` is its own folder.
BENCHMARKS = {
    "baselines": [f"demand_sweep.py {x}" for x in _SMALL_CASES],
    "brute-force": [f"brute_force.py {x}" for x in _SMALL_CASES],
    "gates": ["gates.py"],
    "peer": [
        *(f"peer.py {{out}} {x}" for x in ("signal-3", "lane-drop-3", "merge-3", "peak-3")),
        "peer.py {out} harbor --setting exp=1,theta=0.01 --seeds 3",
    ],
    "tours": ["tours.py constant", "tours.py sumo"],
    "coverage": ["coverage.py"],
    "against-micro": [
        "against_micro.py la-heavy --keep {out} --set time.end=08:00 --set demand.scale=0.25",
        "against_micro.py harbor-peak",
        "against_micro.py city",
    ],
    "meso-queues": [f"meso_queues.py {x}" for x in (*_SMALL_CASES, *_GRIDS)],
    "route-sampler": ["fit_against_route_sampler.py"],
    "bundled-counts": [
        f"bundled_counts.py {x}"
        for x in ("harbor", "harbor-peak", "la-light", "la-medium", "la-heavy", "la-evening")
    ],
    "speed": [
        "bridge_overhead.py",
        "outside_sumo.py harbor",
        "scaling.py",
        "tours.py scaling",
        "read_counts.py",
        "study_endurance.py",
        "study_jobs.py",
        "map_size.py",
    ],
}
if REFERENCE_DATA:
    _DATA = Path(REFERENCE_DATA).resolve()
    BENCHMARKS["stations"] = [f"los_angeles_counts.py '{_DATA}/pems'"]
    BENCHMARKS["drive-cycle"] = [f"drive_cycle.py '{_DATA}/cycles/hhddt_cruise.csv'"]
