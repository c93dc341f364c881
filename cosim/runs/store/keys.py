"""Keys: hashes of all that a result depends on, and of nothing else."""

import functools
import hashlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from cosim.plugins.user_function import UserFunction
from cosim.runs.methods import Method
from cosim.runs.provenance import READ_BY_NAME, SOURCE_SHA256, file_sha256, versions
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.sumocfg import SumoConfig
from cosim.simulation.plan import Departure
from cosim.simulation.sumo_inputs import SumoInputs
from cosim.simulation.traffic_files import copy_traffic_files
from cosim.simulation.triggers import CLOSINGS

_RUN_KEY_LENGTH = 16
_UNSEEN_BY_SUMO: dict[str, Any] = {
    **dict.fromkeys(("network", "background", "demand", "costs", "emissions", "optimizer"), True),
    "gates": True,
    "fleet": {"file", "electric_share"},
    "simulation": {
        "seed",
        "replications",
        "search",
        "score",
        "max_teleported_share",
        "traces",
        "precision_pct",
        "max_replications",
    },
}


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=repr).encode()).hexdigest()


class RunKeys:
    """Reads each file once, so take a new one whenever the files may have changed."""

    def __init__(self) -> None:
        self._file_sha256 = functools.cache(file_sha256)
        self._traffic: dict[str, str] = {}
        self._with_closures: set[str] = set()
        self.files: set[Path] = set()

    def of_scenario(self, scenario: Scenario, method: Method) -> str:
        return self.of(scenario.settings, scenario.sumo, scenario.code, method)

    def of(
        self, settings: Settings, sumo: SumoConfig, code: Mapping[str, UserFunction], method: Method
    ) -> str:
        """Files count by their content, and some by their name, but none by its folder."""
        named = settings.input_files()
        self.files.update(*named.values())
        values = settings.model_dump(mode="json")
        for setting, paths in named.items():
            section, name = setting.split(".")
            values[section][name] = [*map(self._file_sha256, paths)]
            if setting in READ_BY_NAME:
                values[section][name] += [path.name for path in paths]
        key = digest(
            method.name, method.sha256, values, _code_sha256(code), self._of_sumo(sumo), _software()
        )
        return key[:_RUN_KEY_LENGTH]

    def has_closures(self, sumo: SumoConfig) -> bool:
        self._of_sumo(sumo)
        return repr(sumo) in self._with_closures

    def _of_sumo(self, sumo: SumoConfig) -> str:
        if (name := repr(sumo)) not in self._traffic:
            traffic = copy_traffic_files(sumo)  # It follows the files that these refer to.
            self.files.update(traffic._names)
            if any(tags & CLOSINGS for tags in traffic.tags.values()):
                self._with_closures.add(name)
            self._traffic[name] = digest(
                _contents_sha256(traffic.contents), traffic.options, sumo.options
            )
        return self._traffic[name]


class SimulationKeys:
    """Without trucks, a key leaves the fleet out, so that a study's points can share it."""

    def __init__(self, inputs: SumoInputs, fidelity: str) -> None:
        self._inputs, self._fidelity = inputs, fidelity
        time = inputs.scenario.settings.time
        bins = (time.start, time.end, time.intervals.bins.length_s)
        files = _contents_sha256(inputs.files)  # With the copies that are fitted to this scenario.
        controller = inputs.scenario.code.get("simulation.controller")
        self._roads = digest(
            files,
            inputs.graph.edge_ids,
            bins,
            fidelity,
            controller and controller.sha256,
            _software(),
        )

    def of(self, departures: Sequence[Departure], seed: int, until_s: float | None) -> str:
        inputs = self._inputs
        parts: list[Any] = [self._roads, inputs.options(seed, self._fidelity), until_s]
        if departures:
            settings = inputs.scenario.settings.model_dump(mode="json", exclude=_UNSEEN_BY_SUMO)
            parts += [
                departures,
                settings,
                [*inputs.chargers.items()],
                _code_sha256(inputs.scenario.code),
            ]
            parts += [[inputs.span(departure.option) for departure in departures]]
            parts += [[inputs.scenario.pairs[x.option.pair].payload_kg for x in departures]]
            gates = {x: y for x, y in inputs.scenario.gates.items() if y.room is not None}
            bound_for = [inputs.scenario.pairs[x.option.pair].destination for x in departures]
            parts += [gates, bound_for] if gates else []
            if (scenario := inputs.scenario).crews:  # A leg waits for the gate and the time inside.
                parts += [dict(scenario.gates), scenario.dwell_s, scenario.pairs]
        return digest(*parts)


@functools.cache
def _software() -> str:
    return digest(versions(), SOURCE_SHA256)


def _code_sha256(code: Mapping[str, UserFunction]) -> dict[str, str]:
    return {setting: function.sha256 for setting, function in code.items()}


def _contents_sha256(contents: Mapping[str, bytes]) -> str:
    return digest({name: hashlib.sha256(x).hexdigest() for name, x in contents.items()})
