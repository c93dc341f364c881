"""A scenario: the settings, and the tables and SUMO files that they name."""

import functools
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from cosim.errors import InputError
from cosim.plugins.registry import Plugins
from cosim.plugins.user_function import UserFunction
from cosim.scenario.bundled import find_scenario
from cosim.scenario.cells import CellEdits
from cosim.scenario.clock import format_clock
from cosim.scenario.crews import Crew, crews_of_fleet, fleet_of_crews, read_crews
from cosim.scenario.demand import Pair, read_demand
from cosim.scenario.empty_legs import empty_legs
from cosim.scenario.fleet import Fleet, fleet_from_share, read_fleet
from cosim.scenario.gates import Gate, read_gates
from cosim.scenario.limits import check_size
from cosim.scenario.nodes import Node, read_nodes
from cosim.scenario.own_code import named_code, with_functions_named
from cosim.scenario.profiles import Profiles
from cosim.scenario.settings import Settings
from cosim.scenario.settings_file import SettingsSource, read_settings
from cosim.scenario.sumocfg import SumoConfig, read_sumocfg
from cosim.scenario.tariff import Tariff
from cosim.scenario.tariff_files import read_tariff
from cosim.scenario.trace import Trace, read_trace
from cosim.scenario.truck_types import TruckType, resolve_types, type_names
from cosim.scenario.type_checks import check_payloads
from cosim.tables.edits import Edit


@dataclass(frozen=True, eq=False)
class Scenario:
    """Everything that the user asked for. Get one from `cosim.load`."""

    name: str
    settings: Settings = field(repr=False)
    source: SettingsSource = field(repr=False)
    sumo: SumoConfig = field(repr=False)
    nodes: tuple[Node, ...] = field(repr=False)
    pairs: tuple[Pair, ...] = field(repr=False)  # The demand, and then any empty legs.
    fleet: Fleet = field(repr=False)
    drive_cycles: tuple[Trace, ...] = field(repr=False)
    notes: tuple[str, ...] = field(default=(), repr=False)  # Warnings about unused input.
    plugins: Plugins = field(default_factory=Plugins, repr=False)
    code: Mapping[str, UserFunction] = field(default_factory=dict, repr=False)  # By setting.
    gates: Mapping[str, Gate] = field(default_factory=dict, repr=False)  # By node.
    tariff: Tariff | None = field(default=None, repr=False)
    crews: tuple[Crew, ...] = field(default=(), repr=False)  # With tours alone.

    @functools.cached_property
    def demand(self) -> tuple[Pair, ...]:
        return tuple(pair for pair in self.pairs if pair.containers)

    @functools.cached_property
    def truck_types(self) -> dict[str, TruckType]:
        return resolve_types(self.settings, self.code, self.tariff)

    @functools.cached_property
    def profiles(self) -> Profiles:
        return Profiles(self.truck_types, self.pairs)

    @functools.cached_property
    def dwell_s(self) -> dict[str, float]:
        return {node.id: 60 * node.dwell_min for node in self.nodes}

    def dwell_after_s(self, pair: int, reloads: bool) -> float:
        """At the pair's destination: once to unload, and once to load for a tour's next leg."""
        ends = self.pairs[pair]
        return self.dwell_s[ends.destination] * (bool(ends.containers) + reloads)

    def gate_of(self, pair: int) -> Gate | None:
        return self.gates.get(self.pairs[pair].destination) if self.pairs[pair].calls else None

    @property
    def types_in_use(self) -> list[TruckType]:
        return [truck for name, truck in self.truck_types.items() if self.trucks_of(name)]

    def trucks_of(self, truck_type: str) -> int:
        return sum(count for (_, kind), count in self.fleet.items() if kind == truck_type)

    @property
    def containers(self) -> int:
        return sum(pair.containers for pair in self.pairs)

    @property
    def begin_s(self) -> float:
        """When the simulation begins, warm-up included."""
        if "load-state" in self.sumo.files:
            return self.sumo.begin_s
        time = self.settings.time
        skipped_ms = round(1000 * (time.start - round(60 * time.warmup_min) - self.sumo.begin_s))
        # Whole steps are skipped, since SUMO misses a closure's time that falls between two.
        skipped_ms -= skipped_ms % round(1000 * self.sumo.step_s)
        return round(self.sumo.begin_s + max(skipped_ms, 0) / 1000, 3)


def read_scenario(
    name: str | os.PathLike[str], overrides: Mapping[str, Any], plugins: Plugins | None = None
) -> Scenario:
    path = find_scenario(name)
    overrides, plugins = with_functions_named(overrides, plugins or Plugins())
    settings, source = read_settings(path, overrides)
    code = named_code(settings, source, plugins)
    sumo = _sumo_config(settings)
    if settings.time.start < sumo.begin_s:
        event = "'s state was saved" if sumo.begin_s == sumo.state_s else " begins"
        raise source.error(
            "time.start",
            f"Trucks cannot leave before the sumocfg{event}, at {format_clock(sumo.begin_s)} "
            f"({sumo.begin_s:g} s).",
            "Set a later start.",
        )
    notes: list[str] = []
    edits = CellEdits(settings.cells, source)
    with edits.applied():
        nodes = read_nodes(settings.network.nodes, notes, edits.of("nodes"))
        node_ids = [node.id for node in nodes]
        pairs = read_demand(
            settings.demand.file, node_ids, settings.demand.scale, notes, edits.of("demand")
        )
        crews, empty = tuple[Crew, ...](), tuple[Pair, ...]()
        if settings.fleet.tours:
            crews = _crews(settings, pairs, node_ids, notes, edits.of("fleet"))
            settings = _for_tours(settings, source, crews)
            empty = empty_legs(settings, pairs, crews, nodes)
        check_size(settings, source, pairs)
        _check_windows(pairs, settings)
        check_payloads(resolve_types(settings, code), pairs + empty, settings.demand.file)
        if crews:
            fleet = fleet_of_crews(crews)
        elif settings.fleet.file:
            fleet = read_fleet(
                settings.fleet.file, pairs, node_ids, notes, type_names(settings), edits.of("fleet")
            )
        else:
            fleet = fleet_from_share(pairs, settings.fleet.electric_share)
        gates = read_gates(nodes, settings.gates.schedule, notes, edits)
    tariff = read_tariff(settings.costs, notes)
    drive_cycles = tuple(read_trace(cycle) for cycle in settings.optimizer.drive_cycles)
    return Scenario(
        name=path.resolve().parent.name if path.stem == "scenario" else path.stem,
        settings=settings,
        source=source,
        sumo=sumo,
        nodes=nodes,
        pairs=pairs + empty,
        fleet=fleet,
        drive_cycles=drive_cycles,
        notes=(*notes, *(note for cycle in drive_cycles for note in cycle.notes)),
        plugins=plugins,
        code=code,
        gates=gates,
        tariff=tariff,
        crews=crews,
    )


def _crews(
    settings: Settings, pairs: tuple[Pair, ...], node_ids: list[str], notes: list[str], edit: Edit
) -> tuple[Crew, ...]:
    if settings.fleet.file:
        return read_crews(
            settings.fleet.file, node_ids, type_names(settings), settings.time, notes, edit
        )
    return crews_of_fleet(fleet_from_share(pairs, settings.fleet.electric_share), settings.time)


def _for_tours(settings: Settings, source: SettingsSource, crews: tuple[Crew, ...]) -> Settings:
    """Legs may leave until the last shift ends."""
    types = resolve_types(settings, {})
    has_battery = any(types[crew.truck_type].has_battery for crew in crews)
    if has_battery and settings.charging.policy == "per-segment":
        problem = "A truck on a tour carries its charge from leg to leg, so it needs real chargers."
        raise source.error("charging.policy", problem, 'Use "en-route" or "off-duty".')
    if settings.optimizer.step == "paper":
        raise source.error("optimizer.step", "The paper's step plans no tours.", 'Use "model".')
    end_s = max(settings.time.end, *(round(crew.end_s) for crew in crews))
    return settings.model_copy(update={"time": settings.time.model_copy(update={"end": end_s})})


def _check_windows(pairs: tuple[Pair, ...], settings: Settings) -> None:
    time = settings.time
    for pair in pairs:
        if not time.intervals.slots_s(pair.earliest_s, pair.latest_s):
            raise InputError(
                f"The window from '{pair.origin}' to '{pair.destination}' lies outside the "
                f"departures, {format_clock(time.start)} to {format_clock(time.end)}.",
                file=settings.demand.file,
                line=pair.line,
                remedy="Move the window, or widen time.start and time.end.",
            )


def _sumo_config(settings: Settings) -> SumoConfig:
    if settings.network.sumocfg:
        config = read_sumocfg(settings.network.sumocfg)
    else:
        config = SumoConfig({"net-file": settings.input_files()["network.net"]})
    routes = dict.fromkeys(config.files.get("route-files", ()) + settings.background.routes)
    return replace(config, files=config.files | {"route-files": tuple(routes)})
