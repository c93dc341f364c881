"""The share of a run's CPU time that is spent outside SUMO's workers, and on energy and emissions.

python benchmarks/outside_sumo.py SCENARIO [section.key=value]...
"""

import os
import sys
import tempfile
import time

import md_table

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.progress import Progress
from cosim.plugins.registry import Plugins
from cosim.results.emissions import emission_rates, emissions_by_trip
from cosim.runs.methods import choose_method
from cosim.runs.runner import Runner
from cosim.scenario.settings_file import parse_overrides
from cosim.simulation.sumo_simulator import SumoSimulator


class Watched(SumoSimulator):
    last = None

    def observe(self, *arguments):
        observations = super().observe(*arguments)
        Watched.last = observations[-1]
        return observations


def main(scenario, *overrides):
    runner = Runner(cosim.load(scenario, parse_overrides(overrides)), Progress(), Watched)
    result = choose_method("cosim", Plugins()).run(runner)
    with tempfile.TemporaryDirectory() as folder:
        result.save(folder)
    own_s, workers_s = sum(os.times()[:2]), sum(os.times()[2:4])
    began_s = time.process_time()
    outcome = Outcome(runner.problem, {}, Watched.last)
    emissions_by_trip(outcome, emission_rates(runner.problem.settings))  # It costs each trip too.
    energy_s = (time.process_time() - began_s) * sum(result.summary["simulations"].values())
    md_table.finding(
        f"A run of `{scenario}`",
        f"{own_s + workers_s:.0f} s, of which {own_s / (own_s + workers_s):.1%} outside SUMO and "
        f"{energy_s / (own_s + workers_s):.1%} on energy and emissions",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
