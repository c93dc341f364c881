"""Every setting of a scenario file, with its default and its bounds."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Self

from pydantic import BaseModel, Field, StrictFloat, StrictInt, model_validator

from cosim.scenario.background_settings import BackgroundSettings
from cosim.scenario.clock import DAY_S, LATEST_S, Intervals
from cosim.scenario.section import Clock, Files, Section
from cosim.scenario.taper import Taper
from cosim.scenario.trucks import PRESETS, TruckParameters
from cosim.scenario.type_settings import TypeSettings, with_inherited

FORMAT_VERSION = 1

_WEEK_S = 7 * DAY_S
_LONGEST_MIN = 1_000_000
_MODERN_CHARGER_EFFICIENCY = 0.92  # Assumed, for a DC fast charger. The paper has no losses.

Fidelity = Literal["micro", "meso", "hybrid"]


class NetworkSettings(Section):
    sumocfg: Path | None = Field(None, description="A SUMO configuration, with its traffic.")
    net: Path | None = Field(None, description="A SUMO network, in place of `sumocfg`.")
    nodes: Path = Field(description="The table of nodes: terminals, yards and chargers.")

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if (self.sumocfg is None) == (self.net is None):
            raise ValueError("needs either sumocfg or net, and not both")
        return self


class TimeSettings(Section):
    start: Clock = Field(description='First departure: "07:00", or seconds.')
    end: Clock = Field(description="End of departures.")
    interval_min: float = Field(
        30, ge=1, le=_LONGEST_MIN, description="Length of a departure interval."
    )
    warmup_min: float = Field(
        15, ge=0, le=_LONGEST_MIN, description="Traffic simulated before `start`."
    )

    @model_validator(mode="before")
    @classmethod
    def _takes_no_hours_for_seconds(cls, given: Any) -> Any:
        """`end = 9` would be nine seconds past midnight."""
        if not isinstance(given, dict):
            return given
        is_by_clock = ":" in str(given.get("end"))
        key = "start" if is_by_clock else "end"
        if hour := re.fullmatch(r"([2-9]|1\d|2[0-4])(\.0*)?", str(given.get(key))):
            raise ValueError(
                f'has {key} = {hour[0]}, which could be hours or seconds; write "{hour[1]:0>2}:00" '
                f'or "00:00:{hour[1]:0>2}"'
            )
        return given

    @model_validator(mode="after")
    def _ends_after_start(self) -> Self:
        if self.end <= self.start:
            raise ValueError('needs an end after its start; past midnight, write "25:30"')
        if self.end - self.start > _WEEK_S or self.end > LATEST_S:
            raise ValueError("needs an end within a week of its start, and a year of 00:00")
        return self

    @property
    def intervals(self) -> Intervals:
        return Intervals(self.start, self.end, round(60 * self.interval_min))


class DemandSettings(Section):
    file: Path = Field(description="The table of containers to move.")
    scale: float = Field(1.0, gt=0, description="Multiplies the containers.")


class FleetSettings(TruckParameters):
    trucks: str = Field("paper", description="The preset of truck parameters.")
    electric_share: float = Field(0.5, ge=0, le=1, description="Share of electric trucks.")
    file: Path | None = Field(None, description="A fleet table, in place of `electric_share`.")
    tours: bool = Field(False, description="Let each truck drive a [tour](tours.md) from a depot.")
    vehicle_class: Literal["truck", "trailer"] = Field(
        "truck", description="The SUMO class that decides which roads and turns are open."
    )

    @model_validator(mode="before")
    @classmethod
    def _start_from_preset(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        name = str(given.get("trucks", "paper"))
        if name not in PRESETS:
            raise ValueError(f"has no trucks '{name}'; choose from {', '.join(PRESETS)}")
        return PRESETS[name] | given


def _price(default: float, description: str) -> Any:
    return Field(default, ge=0, le=1_000_000, description=description)


class CostSettings(Section):
    value_of_time_usd_per_h: float = _price(60, "Cost of a truck's hour.")
    diesel_usd_per_l: float = _price(1.30, "Price of diesel.")
    electricity_usd_per_kwh: float = _price(0.20, "Price of electricity.")
    late_usd_per_h: float = _price(0, "Cost of leaving an hour later than a truck could.")
    overdue_usd_per_h: float = _price(120, "Cost of arriving an hour after `arrive_by`.")
    overtime_usd_per_h: float = _price(30, "Further cost of a tour's hour after its shift.")
    fixed_usd_per_truck: float = _price(0, "Cost of each truck that drives a tour.")
    tariff: Path | None = Field(
        None, description="[Prices by the hour](charging.md#tariffs), in place of the one price."
    )
    tariff_month: int = Field(7, ge=1, le=12, description="The month of a utility's `tariff`.")
    tariff_weekend: bool = Field(False, description="Take that tariff's weekend prices.")
    demand_usd_per_kw_month: float | None = Field(
        None, ge=0, le=1_000_000, description="Charge on a site's peak, in place of the tariff's."
    )
    background_delay_usd_per_h: float = _price(
        0, "Weight on an hour lost by other traffic. Only the search counts it."
    )


class GateSettings(Section):
    schedule: Path | None = Field(
        None, description="The [shifts, breaks and other trucks](gates.md) of the gates."
    )


class ChargingSettings(Section):
    policy: Literal["per-segment", "off-duty", "en-route"] = Field(
        "per-segment", description="When electric trucks charge; `en-route` with tours."
    )
    battery_kwh: float = Field(438, ge=0.1, le=100_000, description="Battery capacity.")
    full_charge_h: float = Field(
        4, ge=0, le=1_000, description="Time to charge an empty battery, `per-segment`."
    )
    charger_efficiency: float = Field(
        1.0,
        ge=0.1,
        le=1,
        description="Share of a bought kWh that reaches the battery; 0.92 for `modern`.",
    )
    initial_soc: float = Field(1.0, gt=0, le=1, description="State of charge at departure.")
    reserve_soc: float = Field(0.1, ge=0, lt=1, description="Charge that should stay unused.")
    plugs: int | None = Field(
        None, ge=1, le=1_000_000, description="Plugs at every charger, in place of the table's."
    )
    taper: Taper = Field(
        (), description="Points of [state of charge, share of a plug's power], under `en-route`."
    )
    while_loading: bool = Field(
        True, description="Whether a truck on a tour can charge while it is loaded or unloaded."
    )

    @model_validator(mode="after")
    def _starts_above_reserve(self) -> Self:
        if self.reserve_soc >= self.initial_soc:
            raise ValueError("needs a reserve_soc below its initial_soc")
        return self


class EmissionSettings(Section):
    rates: Path | None = Field(None, description="A table of rates, in place of the preset's.")
    grid_co2_g_per_kwh: float = Field(
        0, ge=0, le=10_000, description="CO2 of the electricity bought."
    )


class OptimizerSettings(Section):
    max_simulations: int = Field(
        8, ge=0, description="Budget of the search. With 0, the first plan is scored."
    )
    step: Literal["model", "paper"] = Field(
        "model", description="Many LP steps on a link model for each simulation, or just one."
    )
    warm_start: Path | None = Field(None, description="An earlier plan.csv to start from.")
    gap_tolerance: float = Field(
        0.002, ge=0, le=1, description="Stop when the model sees less than this share left to gain."
    )
    truck_pce: float = Field(2.5, ge=0.1, le=100, description="Cars that one truck counts as.")
    lane_capacity_pce_per_h: float = Field(
        2000, ge=1, le=1_000_000, description="A lane's capacity in green."
    )
    bpr_alpha: float = Field(0.15, ge=0, le=1_000, description="Coefficient of the BPR curve.")
    bpr_beta: float = Field(4, ge=1, le=10, description="Exponent of the BPR curve.")
    drive_cycles: Files = Field(
        (), description="Traces to fit the `paper` step's h(v) to, in place of the run's own."
    )


class SimulationSettings(Section):
    seed: int = Field(1, ge=0, lt=2**31, description="The search's seed; scoring seeds follow.")
    replications: int = Field(3, ge=1, le=10_000, description="Seeds that score the plan.")
    precision_pct: float | None = Field(
        None, ge=0.001, le=100, description="Add seeds until the interval is this narrow."
    )
    max_replications: int = Field(
        30, ge=2, le=10_000, description="The most seeds that `precision_pct` may take."
    )
    others_delay: bool = Field(
        True, description="In a comparison, also run with no fleet, for the delay to other traffic."
    )
    search: Fidelity = Field("micro", description="The simulator of the search.")
    score: Fidelity = Field("micro", description="The simulator of the scoring.")
    backend: Literal["libsumo", "traci"] = Field("libsumo", description="How SUMO is driven.")
    gui: bool = Field(False, description="Watch in sumo-gui. Needs the `traci` backend.")
    drain_min: float = Field(
        120, gt=0, le=_LONGEST_MIN, description="Time allowed after the last departure or charge."
    )
    max_teleported_share: float = Field(
        0.01, ge=0, le=1, description="More teleported trucks than this make a result invalid."
    )
    time_to_teleport_s: float | None = Field(
        None,
        ge=-1,
        le=60 * _LONGEST_MIN,
        description="Wait before SUMO teleports; -1 is never. Else the sumocfg's, or 300.",
    )

    controller: str | None = Field(
        None,
        description="A [function of yours](your-code.md) to call after each step.",
    )
    traces: Literal["sample", "all"] = Field(
        "sample", description="Save a few trucks' traces, or every truck's on every scoring seed."
    )

    @model_validator(mode="after")
    def _gui_has_a_socket(self) -> Self:
        if self.gui and self.backend != "traci":
            raise ValueError('needs backend = "traci" to show the gui')
        return self


if TYPE_CHECKING:
    TypeTable = TypeSettings
else:
    TypeTable = with_inherited(
        fleet=FleetSettings,
        costs=CostSettings,
        charging=ChargingSettings,
        emissions=EmissionSettings,
    )


class Settings(Section):
    format_version: int = Field(FORMAT_VERSION, ge=1, le=FORMAT_VERSION)
    network: NetworkSettings
    background: BackgroundSettings = Field(default_factory=BackgroundSettings)
    time: TimeSettings
    demand: DemandSettings
    fleet: FleetSettings = Field(default_factory=FleetSettings)
    truck_types: dict[str, TypeTable] = Field(default_factory=dict)
    costs: CostSettings = Field(default_factory=CostSettings)
    gates: GateSettings = Field(default_factory=GateSettings)
    charging: ChargingSettings = Field(default_factory=ChargingSettings)
    emissions: EmissionSettings = Field(default_factory=EmissionSettings)
    optimizer: OptimizerSettings = Field(default_factory=OptimizerSettings)
    simulation: SimulationSettings = Field(default_factory=SimulationSettings)
    cells: dict[str, StrictInt | StrictFloat | str] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _charging_that_the_fleet_implies(cls, given: Any) -> Any:
        fleet, charging = (given.get(name, {}) for name in ("fleet", "charging"))
        if not (isinstance(fleet, dict) and isinstance(charging, dict)):
            return given
        implied: dict[str, Any] = {"policy": "en-route"} if fleet.get("tours") is True else {}
        if fleet.get("trucks") == "modern":
            implied["charger_efficiency"] = _MODERN_CHARGER_EFFICIENCY
        return given | {"charging": implied | charging} if implied else given

    def code_names(self) -> dict[str, str]:
        """The user's functions that the settings name, by setting."""
        names = {"simulation.controller": self.simulation.controller}
        names |= {
            f"truck_types.{x}.power_model": y.power_model for x, y in self.truck_types.items()
        }
        return {setting: name for setting, name in names.items() if name}

    def input_files(self) -> dict[str, tuple[Path, ...]]:
        """The files that each setting names, by "section.key"."""
        found = {}
        for name in SECTIONS:
            for key, value in getattr(self, name):
                values = value if isinstance(value, tuple) else (value,)
                if values and isinstance(values[0], Path):
                    found[f"{name}.{key}"] = values
        return found

    def with_files(self, files: dict[str, tuple[Path, ...]]) -> Self:
        """A copy in which the settings of `input_files` name other files."""
        sections = {name: getattr(self, name) for name in SECTIONS}
        for setting, paths in files.items():
            name, key = setting.split(".")
            is_list = isinstance(getattr(sections[name], key), tuple)
            value = paths if is_list else paths[0] if paths else None
            sections[name] = sections[name].model_copy(update={key: value})
        return self.model_copy(update=sections)


SECTIONS: dict[str, type[BaseModel]] = {
    name: field.annotation
    for name, field in Settings.model_fields.items()
    if isinstance(field.annotation, type) and issubclass(field.annotation, BaseModel)
}
