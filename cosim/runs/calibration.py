"""Simulate the background traffic alone, and hold it against the counts."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.background.from_counts import fitted_background
from cosim.background.link_flows import LinkFlows, read_link_flows
from cosim.background.shipped import shipped_flows_file
from cosim.errors import InputError
from cosim.network.net_file import read_road_graph
from cosim.network.service import ServiceNetwork
from cosim.report.calibration_plot import calibration_png
from cosim.results.calibration_table import agreement, station_hours
from cosim.runs.background_routes import background_files
from cosim.runs.provenance import hash_inputs, versions
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import FORMAT_VERSION
from cosim.simulation.observation import Observation, Tick
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_simulator import SumoSimulator

_SUMMARY, _TABLE, _PLOT = "calibration.json", "calibration.csv", "calibration.png"
_SUMO_FOLDER = "background"  # A run in the same folder has its own sumo/.


@dataclass(frozen=True, eq=False)
class Calibration:
    """`summary` and `table` hold what calibration.json and calibration.csv do."""

    summary: dict[str, Any]
    table: pd.DataFrame = field(repr=False)
    sumo_files: dict[str, bytes] = field(repr=False)

    def save(self, folder: Path, *, overwrite: bool = False) -> None:
        check_calibration_folder(folder, overwrite=overwrite)
        (folder / _SUMO_FOLDER).mkdir(parents=True, exist_ok=True)
        for name, content in self.sumo_files.items():
            (folder / _SUMO_FOLDER / name).write_bytes(content)
        self.table.round(2).to_csv(folder / _TABLE, index=False, lineterminator="\n")
        (folder / _PLOT).write_bytes(calibration_png(self.table, self.summary))
        text = json.dumps(self.summary, indent=2, ensure_ascii=False)
        (folder / _SUMMARY).write_text(f"{text}\n", encoding="utf-8")


def check_calibration_folder(folder: Path, *, overwrite: bool) -> None:
    if next(path for path in (folder, *folder.absolute().parents) if path.exists()).is_file():
        raise InputError("A file is in its way.", file=folder, remedy="Name a folder.")
    taken = [name for name in (_SUMMARY, _TABLE, _PLOT, _SUMO_FOLDER) if (folder / name).exists()]
    if taken and not overwrite:
        raise InputError(
            f"It already holds {', '.join(taken)}.",
            file=folder,
            remedy="Choose another folder, or replace them with --overwrite.",
        )


def calibrate(
    scenario: Scenario, on_tick: Callable[[Tick], None] = lambda tick: None
) -> Calibration:
    """One seed of the scoring simulator, from `time.start` to `time.end`, with no fleet."""
    settings = scenario.settings
    flows, left_out = counts_of(scenario)
    inputs, observation = simulate_background(scenario, on_tick)
    table = station_hours(flows, observation, inputs.graph, settings.time)
    table.insert(3, "in_fit", ~table["station"].isin(left_out))
    fitted, background = table[table["in_fit"]], observation.background
    warnings = [*scenario.sumo.notes, *inputs.traffic.notes]
    if inputs.traffic_scale != 1:
        warnings.append(f"The traffic is scaled by {inputs.traffic_scale:g}; the counts are not.")
    summary = {
        "format_version": FORMAT_VERSION,
        "scenario": scenario.name,
        "simulator": settings.simulation.score,
        "seed": observation.seed,
        **agreement(fitted),
        "by_basis": {basis: agreement(rows) for basis, rows in fitted.groupby("basis")},
        "entered": background.entered,
        "entered_share": background.entered_share,
        "teleports": background.teleports,
        "left_out": left_out,
        "warnings": warnings,
        "versions": versions(),
        "inputs": hash_inputs(scenario),
    }
    return Calibration(summary, table, inputs.replay_files(observation))


def counts_of(scenario: Scenario) -> tuple[LinkFlows, dict[str, str]]:
    """What a scenario's traffic should match, and why each other station is not in the fit."""
    if scenario.settings.background.counts:
        fitted = fitted_background(scenario)
        return fitted.flows, fitted.left_out
    if table := shipped_flows_file(scenario.sumo.net):
        return read_link_flows(table, scenario.settings.time.start, scenario.settings.time.end), {}
    raise scenario.source.error(
        "background",
        "There are no counts to calibrate against.",
        'Add stations = "..." and counts = ["..."] to [background].',
    )


def simulate_background(
    scenario: Scenario, on_tick: Callable[[Tick], None] = lambda tick: None
) -> tuple[SumoInputs, Observation]:
    """Every link is observed, those closed to trucks too."""
    settings, traffic = scenario.settings, background_files(scenario)
    # Periods that divide the hour keep each hour's count exact.
    hourly = settings.time.model_copy(update={"interval_min": 60})
    scenario = replace(scenario, settings=settings.model_copy(update={"time": hourly}))
    roads = ServiceNetwork(read_road_graph(scenario.sumo.net, "passenger"), {}, {})
    inputs = SumoInputs(scenario, roads, traffic)
    simulator = SumoSimulator(inputs, settings.simulation.score)
    [observation] = simulator.observe([], [settings.simulation.seed], on_tick)
    return inputs, observation
