"""Microscopic SUMO as a simulator: departures and seeds in, observations out."""

import pickle
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Callable, Sequence
from pathlib import Path

from cosim.simulation.bridge import Job
from cosim.simulation.observation import Observation, Tick
from cosim.simulation.plan import Departure
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_outputs import (
    background_count,
    read_arrivals,
    read_link_traffic,
    truck_traces,
)
from cosim.simulation.sumo_xml import sumocfg_bytes, xml_bytes
from cosim.simulation.traffic_files import TRUCK_ROUTES
from cosim.simulation.workers import cores_at_hand, run_jobs

_TYPICAL_SPEED_MPS = 12  # Only for the first guess at the time left.


class SumoSimulator:
    def __init__(self, inputs: SumoInputs) -> None:
        self._inputs = inputs
        self._settings = inputs.scenario.settings
        self._period_s = self._settings.time.intervals.length_s
        self._last_end_s: float | None = None

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None] = lambda tick: None,
    ) -> list[Observation]:
        """Simulate each seed, side by side on the cores at hand."""
        begin_s = self._inputs.scenario.begin_s
        expected_end_s = self._last_end_s or self._guess_end_s(departures)

        def on_progress(index: int, clock_s: float, arrived: int) -> None:
            share_done = min((clock_s - begin_s) / (expected_end_s - begin_s), 0.99)
            on_tick(Tick(seeds[index], clock_s, arrived, share_done))

        trucks = self._inputs.name_trucks(departures)
        with tempfile.TemporaryDirectory(prefix="cosim-") as name:
            folder = Path(name)
            for file, content in self._inputs.traffic.contents.items():
                (folder / file).write_bytes(content)
            (folder / TRUCK_ROUTES).write_bytes(self._inputs.truck_routes(departures))
            jobs = [self._write_job(folder, trucks, seed) for seed in seeds]
            at_once = 1 if self._settings.simulation.gui else cores_at_hand()
            run_jobs(jobs, folder, at_once, on_progress)
            observations = [self._read_job(folder, trucks, seed) for seed in seeds]
        self._last_end_s = observations[0].end_s
        return observations

    def _guess_end_s(self, departures: Sequence[Departure]) -> float:
        paths = {departure.option.path for departure in departures}
        longest_m = max(map(self._inputs.graph.path_length_m, paths), default=0)
        return self._settings.time.end + longest_m / _TYPICAL_SPEED_MPS

    def _write_job(self, folder: Path, trucks: dict[str, Departure], seed: int) -> Job:
        # The user's copied files have no "+" in their names, so these cannot clash with them.
        stem = f"+{seed}"
        measures = ET.Element("additional")
        ET.SubElement(
            measures,
            "edgeData",
            id=f"{self._inputs.traffic.id_prefix}links",
            file=f"{stem}.links.xml",
            begin=str(self._settings.time.start),
            period=str(self._period_s),
            excludeEmpty="true",
            writeAttributes="entered departed speed",
        )
        (folder / f"{stem}.add.xml").write_bytes(xml_bytes(measures))
        options = self._inputs.options(seed)
        additionals = f"{options.get('additional-files', '')},{stem}.add.xml".lstrip(",")
        options |= {
            "additional-files": additionals,
            "tripinfo-output": f"{stem}.trips.xml",
            # Equipping by name draws no random number, so the replay can do without it.
            "device.tripinfo.explicit": ",".join(trucks),
            "precision": "3",
            "aggregate-warnings": "5",
        }
        (folder / f"{stem}.sumocfg").write_bytes(sumocfg_bytes(options))
        simulation = self._settings.simulation
        last_departure_s = max((truck.time_s for truck in trucks.values()), default=None)
        return Job(
            config=f"{stem}.sumocfg",
            recording=f"{stem}.recording",
            backend=simulation.backend,
            gui=simulation.gui,
            trucks=list(trucks),
            deadline_s=self._settings.time.end
            if last_departure_s is None
            else last_departure_s + 60 * simulation.drain_min,
            with_slopes=self._inputs.graph.has_slopes,
        )

    def _read_job(self, folder: Path, trucks: dict[str, Departure], seed: int) -> Observation:
        graph, stem = self._inputs.graph, f"+{seed}"
        recording = pickle.loads((folder / f"{stem}.recording").read_bytes())
        traces = truck_traces(trucks, recording, read_arrivals(folder / f"{stem}.trips.xml"), graph)
        end_s = recording["end_s"]
        vehicles, speed_mps = read_link_traffic(
            folder / f"{stem}.links.xml", graph, self._settings.time.start, end_s, self._period_s
        )
        return Observation(
            seed=seed,
            end_s=end_s,
            trucks=traces,
            period_s=self._period_s,
            link_vehicles=vehicles,
            link_speed_mps=speed_mps,
            background=background_count(recording, traces),
        )
