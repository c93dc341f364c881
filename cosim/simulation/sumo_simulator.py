"""SUMO, micro or meso, as a simulator: departures and seeds in, observations out."""

import math
import pickle
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from cosim.arrays import Floats
from cosim.simulation.job import Job
from cosim.simulation.listed_traffic import LISTED_VEHICLES
from cosim.simulation.observation import ListedTraffic, Observation, Simulator, Tick, TruckTrace
from cosim.simulation.plan import Departure
from cosim.simulation.plan_check import PlanCheck
from cosim.simulation.recording import Recording, TruckRecord
from cosim.simulation.stop_setup import stops_of
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.sumo_outputs import (
    background_count,
    journeys_file,
    read_journeys,
    read_link_traffic,
    read_teleports,
)
from cosim.simulation.sumo_xml import sumocfg_bytes, xml_bytes
from cosim.simulation.traces import meso_trace, micro_trace
from cosim.simulation.workers import cores_at_hand, run_jobs

_TYPICAL_SPEED_MPS = 12  # Only for the first guess at when a simulation ends.
_SHORTEST_LIST_TAIL_S = 600  # After the last departure.
_NO_LIST = ListedTraffic(-math.inf, b"")

Trucks = dict[str, Departure]


class SumoSimulator:
    def __init__(
        self,
        inputs: SumoInputs,
        fidelity: str = "micro",
        workers: int | None = None,
        keeper: Simulator | None = None,
    ) -> None:
        """`workers` is how many seeds run side by side: by default, one for each core.

        `keeper` is asked for the simulations with no fleet that list the traffic.
        """
        self._keeper = keeper or self
        self._alone: dict[tuple[int, float], Observation] = {}
        self._lists: dict[int, ListedTraffic] = {}
        self._inputs, self._fidelity = inputs, fidelity
        self._settings = inputs.scenario.settings
        self.workers = 1 if self._settings.simulation.gui else workers or cores_at_hand()
        self._period_s = self._settings.time.intervals.bins.length_s
        self._last_end_s: float | None = None

    def observe(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None] = lambda tick: None,
        until_s: float | None = None,
    ) -> list[Observation]:
        if not self._inputs.lists_traffic(self._fidelity) or not (departures or until_s):
            return self._simulate(departures, seeds, on_tick, until_s)
        if departures:
            return self._among_listed(departures, seeds, on_tick)
        end_s = self.end_without_fleet_s(until_s or 0.0)
        if missing := [seed for seed in seeds if (seed, end_s) not in self._alone]:
            for seen in self._simulate([], missing, on_tick, end_s, makes_list=True):
                self._alone[seen.seed, end_s] = seen
        return [self._alone[seed, end_s] for seed in seeds]

    def end_without_fleet_s(self, until_s: float) -> float:
        """One that lists the traffic ends at one of a few times, so that it serves many needs."""
        if not self._inputs.lists_traffic(self._fidelity):
            return until_s
        beyond_s = _SHORTEST_LIST_TAIL_S
        while self._settings.time.end + beyond_s < until_s:
            beyond_s *= 2
        return self._settings.time.end + beyond_s

    def _among_listed(
        self, departures: Sequence[Departure], seeds: Sequence[int], on_tick: Callable[[Tick], None]
    ) -> list[Observation]:
        """A simulation that outlasts its list is repeated with a longer one."""

        def keep_waiting(tick: Tick) -> None:
            on_tick(Tick(tick.seed, self._inputs.scenario.begin_s, 0, 0.0))

        seen: dict[int, Observation] = {}
        needed_s = max(self._guess_end_s(departures), self._last_end_s or 0.0)
        while missing := [seed for seed in seeds if seed not in seen]:
            if short := [x for x in missing if self._lists.get(x, _NO_LIST).until_s < needed_s]:
                for alone in self._keeper.observe([], short, keep_waiting, needed_s):
                    self._lists[alone.seed] = alone.listed or _NO_LIST
            for new in self._simulate(departures, missing, on_tick, lists=self._lists):
                if new.end_s <= self._lists[new.seed].until_s:
                    seen[new.seed] = replace(new, listed=self._lists[new.seed])
                else:
                    needed_s = max(needed_s, new.end_s)
        return [seen[seed] for seed in seeds]

    def _simulate(
        self,
        departures: Sequence[Departure],
        seeds: Sequence[int],
        on_tick: Callable[[Tick], None],
        until_s: float | None = None,
        lists: Mapping[int, ListedTraffic] | None = None,
        makes_list: bool = False,
    ) -> list[Observation]:
        begin_s, trucks = self._inputs.scenario.begin_s, self._inputs.name_trucks(departures)
        if trucks:
            drain_s = 60 * self._settings.simulation.drain_min
            deadline_s = max(departure.time_s for departure in departures) + drain_s
            expected_end_s = self._last_end_s or self._guess_end_s(departures)
        else:
            deadline_s = expected_end_s = until_s or self._settings.time.end

        def on_progress(index: int, clock_s: float, arrived: int) -> None:
            share_done = min((clock_s - begin_s) / (expected_end_s - begin_s), 0.99)
            on_tick(Tick(seeds[index], clock_s, arrived, share_done))

        with tempfile.TemporaryDirectory(prefix="cosim-") as name:
            folder = Path(name)
            files = self._inputs.files | self._inputs.fleet_files(departures, (), self._fidelity)
            changes: dict[int, dict[str, str]] = {seed: {} for seed in seeds}
            if lists:
                changed, added = self._inputs.among_listed(self._fidelity)
                files |= added
                for seed in seeds:
                    files[own := f"+{seed}.{LISTED_VEHICLES}"] = lists[seed].route_file
                    routes = changed["route-files"].replace(LISTED_VEHICLES, own)
                    changes[seed] = changed | {"route-files": routes}
            for file, content in files.items():
                (folder / file).write_bytes(content)
            jobs = [self._write_job(folder, trucks, x, deadline_s, changes[x]) for x in seeds]
            if makes_list:
                devices = list(self._inputs.lister(self._fidelity).devices)
                jobs = [replace(job, logged_devices=devices) for job in jobs]
            run_jobs(jobs, folder, self.workers, on_progress)
            observations = [self._read_job(folder, trucks, seed) for seed in seeds]
        if not makes_list:
            self._last_end_s = observations[0].end_s
        return observations

    def _guess_end_s(self, departures: Sequence[Departure]) -> float:
        paths = {departure.option.path for departure in departures}
        longest_m = max(map(self._inputs.graph.path_length_m, paths))
        return self._settings.time.end + longest_m / _TYPICAL_SPEED_MPS

    def _first_step_s(self, time_s: float) -> float:
        """At or after a time. A measurement that begins between two steps never begins."""
        begin_s, step_s = self._inputs.scenario.begin_s, self._inputs.scenario.sumo.step_s
        return begin_s + step_s * math.ceil(round((time_s - begin_s) / step_s, 6))

    def _write_job(
        self, folder: Path, trucks: Trucks, seed: int, deadline_s: float, changes: dict[str, str]
    ) -> Job:
        # The user's copied files have no "+" in their names, so these cannot clash with them.
        stem = f"+{seed}"
        measures = ET.Element("additional")
        ET.SubElement(
            measures,
            "edgeData",
            id=f"{self._inputs.traffic.id_prefix}links",
            file=f"{stem}.links.xml",
            begin=f"{self._first_step_s(self._settings.time.start):.3f}",
            period=str(self._period_s),
            excludeEmpty="true",
            writeAttributes="entered departed speed",
        )
        (folder / f"{stem}.add.xml").write_bytes(xml_bytes(measures))
        options = self._inputs.options(seed, self._fidelity) | changes
        additionals = f"{options.get('additional-files', '')},{stem}.add.xml".lstrip(",")
        options |= {"additional-files": additionals, "precision": "3", "aggregate-warnings": "5"}
        # Equipping by name draws no random number, so the replay can do without it.
        if trucks:
            options["tripinfo-output"] = f"{stem}.trips.xml"
            options["device.tripinfo.explicit"] = ",".join(trucks)
            options["vehroute-output"] = f"{stem}.routes.xml"
            options["device.vehroute.explicit"] = ",".join(trucks)
            for detail in ("exit-times", "write-unfinished"):
                options[f"vehroute-output.{detail}"] = "true"
        if trucks and self._fidelity == "meso":
            options |= {"error-log": f"{stem}.warnings", "aggregate-warnings": "-1"}
        (folder / f"{stem}.sumocfg").write_bytes(sumocfg_bytes(options))
        return Job(
            config=f"{stem}.sumocfg",
            recording=f"{stem}.recording",
            backend=self._settings.simulation.backend,
            gui=self._settings.simulation.gui,
            trucks=list(trucks),
            deadline_s=deadline_s,
            drain_s=60 * self._settings.simulation.drain_min,
            is_micro=self._fidelity == "micro",
            with_slopes=self._inputs.graph.has_slopes,
            stops=stops_of(self._inputs, trucks, options),
            entry_mark=self._inputs.entry_mark,
            controller=self._inputs.scenario.code.get("simulation.controller"),
        )

    def _read_job(self, folder: Path, trucks: Trucks, seed: int) -> Observation:
        graph, stem = self._inputs.graph, f"+{seed}"
        recording: Recording = pickle.loads((folder / f"{stem}.recording").read_bytes())
        traces = self._traces(folder / stem, trucks, recording) if trucks else ()
        end_s = recording.end_s
        vehicles, speed_mps = read_link_traffic(
            folder / f"{stem}.links.xml", graph, self._settings.time.start, end_s, self._period_s
        )
        self._forget_parked(speed_mps, traces)
        listed, journeys = None, folder / journeys_file(seed)
        if recording.traffic is not None:
            lister = self._inputs.lister(self._fidelity)
            listed = ListedTraffic(end_s, lister.vehicles(recording.traffic))
        return Observation(
            fidelity=self._fidelity,
            seed=seed,
            end_s=end_s,
            trucks=traces,
            period_s=self._period_s,
            link_vehicles=vehicles,
            link_speed_mps=speed_mps,
            background=background_count(recording, traces),
            listed=listed,
            journeys=journeys.read_bytes() if journeys.exists() else b"",
            backed_up=tuple(sorted(recording.backed_up)),
        )

    def _forget_parked(self, speed_mps: Floats, traces: Sequence[TruckTrace]) -> None:
        """SUMO counts a truck at a charger into its edge's speed, as if the road were jammed."""
        bins = self._settings.time.intervals.bins
        for trace in traces:
            for visit in trace.visits:
                first, last = bins.index(visit.arrived_s + np.array([0, visit.stood_s]))
                speed_mps[trace.path[visit.place], first : last + 1] = np.nan

    def _traces(self, stem: Path, trucks: Trucks, recording: Recording) -> tuple[TruckTrace, ...]:
        """A trace for every planned truck, whether or not SUMO ever saw it."""
        inputs, graph = self._inputs, self._inputs.graph
        outputs = (stem.with_suffix(".trips.xml"), stem.with_suffix(".routes.xml"))
        journeys = read_journeys(*outputs, recording.discarded)
        check = PlanCheck(graph, inputs.closures, inputs.traffic.id_prefix, recording.end_s)
        is_meso = self._fidelity == "meso"
        teleports = read_teleports(stem.with_suffix(".warnings")) if is_meso else None
        traces: list[TruckTrace] = []
        for truck, departure in trucks.items():
            if departure.option.follows_a_leg:
                left_s = traces[-1].stay.left_s if traces[-1].stay else None
                departure = departure._replace(time_s=recording.end_s if left_s is None else left_s)
            record = recording.trucks.get(truck) or TruckRecord(entered_s=None)
            journey = journeys[truck]
            known = (truck, departure, record, check.arrival_s(departure, journey), graph)
            if teleports is not None:
                record.teleports = [0] * teleports[truck]  # Meso has no samples to place them at.
                trace = meso_trace(*known, (journey.edges, journey.exits_s), recording.end_s)
            else:
                trace = micro_trace(*known, journey.edges, recording.step_s)
            breach = check.breach(departure, journey, trace.teleports)
            if self._settings.simulation.controller and not (breach or is_meso):
                breach = check.shortcut(trace, inputs.span(departure.option))
            was_sent = truck not in recording.unsent
            trace = replace(trace, hold=record.hold, stay=record.stay, was_sent=was_sent)
            traces.append(replace(trace, breach=breach if was_sent else None))
        return tuple(traces)
