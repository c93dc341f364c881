"""Cost against simulations: ours, the paper's step, and `duaIterate.py --marginal-cost`.

    python benchmarks/peer.py FOLDER SCENARIO... [--setting NAME]... [--seeds N] [--ends-only]

A SCENARIO is a case of cases.py, a bundled name or a scenario file. The peer chooses neither times
nor types, so it gets those of the `even` plan. Ours runs twice: held to the same number of trucks
in each interval, and free. Every plan is scored on the same fresh seeds. FOLDER keeps what is done,
so the command resumes, and gets peer.png.
"""

import argparse
import csv
import json
from collections import Counter
from pathlib import Path
from statistics import fmean

from cases import CASES, build_case
from dua_iterate import ITERATIONS, SETTINGS, run_peer
from matplotlib.figure import Figure

import cosim
from cosim.costing.outcome import Outcome
from cosim.optimize.baselines import even
from cosim.optimize.loop import search
from cosim.optimize.model.anchoring import prior_reach
from cosim.optimize.progress import Progress
from cosim.plan_files.given import plan_to_score
from cosim.results.statistics import paired_percent, scoring_seeds
from cosim.runs.prepare import prepare
from cosim.simulation.plan import schedule
from cosim.simulation.sumo_simulator import SumoSimulator

BUDGET = 6
PEER_CHECKPOINTS = (1, 3, 6, 12, 20, ITERATIONS)
HELD, FREE, PAPER = "ours, times held", "ours", "the paper's step"


class Bench:
    def __init__(self, scenario, overrides, seeds):
        budget = {"optimizer.max_simulations": BUDGET}
        self.problem, self.inputs = prepare(cosim.load(scenario, budget | overrides))
        self.simulator, self.seeds = SumoSimulator(self.inputs), scoring_seeds(1, seeds)
        self.tried, self.scores = [], {}

    def observe(self, departures, seeds, on_tick, until_s=None):
        self.tried += [Counter(departure.option for departure in departures)] * len(seeds)
        return self.simulator.observe(departures, seeds)

    def score(self, plan):
        """By seed; None if the plan is invalid."""
        if (key := frozenset(plan.items())) not in self.scores:
            seen = self.simulator.observe(schedule(plan), self.seeds)
            outcomes = [Outcome(self.problem, plan, observation) for observation in seen]
            self.scores[key] = (
                [x.cost_usd for x in outcomes] if all(x.valid for x in outcomes) else None
            )
        return self.scores[key]

    def curve(self, ends_only):
        history = search(self.problem, self, Progress()).history
        costs_usd = [row.total_cost_usd for row in history]
        rows = history[-1:] if ends_only else history
        return {x.iteration: self.score(self.tried[costs_usd.index(x.best_cost_usd)]) for x in rows}


def held_demand(problem, plan, path):
    """A demand row for each pair and interval of the plan."""
    rows = Counter()
    for option, trucks in plan.items():
        pair = problem.scenario.pairs[option.pair]
        rows[pair.origin, pair.destination, option.begin_s, option.end_s] += trucks
    with path.open("w", newline="") as file:
        header = ("origin", "destination", "earliest", "latest", "containers")
        csv.writer(file).writerows([header, *((*key, trucks) for key, trucks in rows.items())])
    return path.resolve()


def measure(name, folder, settings, seeds, ends_only):
    scenario = build_case(name, folder).scenario if name in CASES else name
    bench = Bench(scenario, {}, seeds)
    folder = folder / bench.problem.scenario.name
    folder.mkdir(parents=True, exist_ok=True)
    saved, plan = folder / "curves.json", even(bench.problem, None)
    curves = json.loads(saved.read_text()) if saved.exists() else {}

    def peer_curve(setting):
        if not (end := folder / "end_s").exists():
            end.write_text(str(bench.simulator.observe(schedule(plan), [1])[0].end_s))
        files = run_peer(
            bench.inputs, schedule(plan), float(end.read_text()), setting, folder / setting
        )
        reach, steps = prior_reach(bench.problem), PEER_CHECKPOINTS[-1 if ends_only else 0 :]
        return {n: bench.score(plan_to_score(reach, files[n - 1], "peer")[0]) for n in steps}

    held = {"demand.file": held_demand(bench.problem, plan, folder / "held.csv"), "demand.scale": 1}
    work = {setting: lambda setting=setting: peer_curve(setting) for setting in settings} | {
        HELD: lambda: Bench(scenario, held, seeds).curve(ends_only),
        FREE: lambda: bench.curve(ends_only),
        PAPER: lambda: Bench(scenario, {"optimizer.step": "paper"}, seeds).curve(ends_only),
    }
    for label, find_curve in work.items():
        if label not in curves:
            curves[label] = find_curve()
            saved.write_text(json.dumps(curves))


def report(folder):
    files = sorted(folder.glob("*/curves.json"))
    columns = min(len(files), 3)
    rows = -(-len(files) // columns)
    figure = Figure(figsize=(3.6 * columns, 2.8 * rows + 0.4), layout="constrained")
    for number, file in enumerate(files, start=1):
        curves = json.loads(file.read_text())
        last = {label: list(curve.values())[-1] for label, curve in curves.items()}
        peer = min((x for x in SETTINGS if last.get(x)), key=lambda x: fmean(last[x]), default=None)
        if peer is None:
            print(f"{file.parent.name}: no setting of the peer gave a valid plan")
            continue
        tried = sum(setting in curves for setting in SETTINGS)
        print(f"{file.parent.name}: the peer, ${fmean(last[peer]):,.0f}, {peer}, best of {tried}")
        axes = figure.add_subplot(rows, columns, number, title=file.parent.name, xscale="log")
        for label, marker in zip((FREE, HELD, PAPER, peer), "ox^s", strict=True):
            points = {int(n): fmean(costs) for n, costs in curves.get(label, {}).items() if costs}
            name = "duaIterate.py" if label == peer else label
            axes.plot(list(points), list(points.values()), marker=marker, label=name)
            if label != peer and last.get(label):
                interval = "{:+.1f} ± {:.1f}%".format(*paired_percent(last[label], last[peer]))
                print(f"  {label:<18}{interval} after {max(points)}")
        axes.set_xticks([1, 2, 3, 6, 12, 30], ["1", "2", "3", "6", "12", "30"])
        axes.set(xlabel="Simulations", ylabel="Cost on fresh seeds, $", xlim=(0.9, 34))
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    figure.savefig(folder / "peer.png", dpi=90)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("scenarios", nargs="*")
    parser.add_argument("--setting", action="append", choices=SETTINGS)
    parser.add_argument("--seeds", type=int, default=6)
    parser.add_argument("--ends-only", action="store_true", help="score only each last plan")
    given = parser.parse_args()
    for name in given.scenarios:
        measure(name, given.folder, given.setting or SETTINGS, given.seeds, given.ends_only)
    report(given.folder)


if __name__ == "__main__":
    main()
