"""The timetable of a scenario's roads, as SUMO has it."""

import pickle
import tempfile
from dataclasses import replace
from pathlib import Path

from cosim.network.timetable import Timetable
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_xml import sumocfg_bytes
from cosim.simulation.survey import Survey
from cosim.simulation.workers import run_jobs


def road_timetable(inputs: SumoInputs) -> Timetable:
    settings = inputs.scenario.settings
    options = inputs.traffic.options | inputs.scenario.sumo.options
    if not any(map(options.get, ("additional-files", "tls.all-off"))):
        return Timetable()  # The network file says it all.
    empty = settings.background.model_copy(update={"scale": 0.0})
    scenario = replace(inputs.scenario, settings=settings.model_copy(update={"background": empty}))
    roads = replace(inputs, scenario=scenario)
    until_s = settings.time.end + 60 * settings.simulation.drain_min
    vehicle_class = settings.fleet.vehicle_class
    job = Survey("+.sumocfg", "+.survey", settings.simulation.backend, vehicle_class, until_s)
    with tempfile.TemporaryDirectory(prefix="cosim-") as name:
        folder = Path(name)
        config = {job.config: sumocfg_bytes(roads.options(0, "micro"))}
        for file, content in (roads.files | roads.fleet_files([], (), "micro") | config).items():
            (folder / file).write_bytes(content)
        run_jobs([job], folder, 1, lambda *progress: None)
        programs, limits_mps = pickle.loads((folder / job.recording).read_bytes())
    return Timetable(roads.closures, programs, limits_mps)
