"""The timetable of a scenario's roads, as SUMO has it."""

import pickle
import tempfile
from pathlib import Path

from cosim.network.timetable import Timetable
from cosim.simulation.closures import read_closures
from cosim.simulation.empty_roads import emptied_additionals
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_xml import sumocfg_bytes
from cosim.simulation.survey import Survey
from cosim.simulation.workers import run_jobs


def road_timetable(inputs: SumoInputs) -> Timetable:
    settings, options = inputs.scenario.settings, inputs.options(0, "micro")
    if not any(map(options.get, ("additional-files", "load-state", "tls.all-off"))):
        return Timetable()  # The network file says it all.
    additionals, copies = emptied_additionals(inputs.traffic)
    options |= {"additional-files": additionals, "route-files": ""}
    until_s = settings.time.end + 60 * settings.simulation.drain_min
    vehicle_class = settings.fleet.vehicle_class
    job = Survey("+.sumocfg", "+.survey", settings.simulation.backend, vehicle_class, until_s)
    with tempfile.TemporaryDirectory(prefix="cosim-") as name:
        folder = Path(name)
        for file, content in (inputs.files | copies | {job.config: sumocfg_bytes(options)}).items():
            (folder / file).write_bytes(content)
        run_jobs([job], folder, 1, lambda *progress: None)
        programs, limits_mps = pickle.loads((folder / job.recording).read_bytes())
    return Timetable(read_closures(inputs.traffic, vehicle_class), programs, limits_mps)
