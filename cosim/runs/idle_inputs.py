"""Settings and columns that have no effect under the rest of a scenario."""

from collections.abc import Iterator

from cosim.errors import quoted
from cosim.scenario.powertrain_settings import IN_SECTIONS, IN_TYPE_TABLES
from cosim.scenario.scenario import Scenario
from cosim.scenario.settings import Settings
from cosim.scenario.trucks import POWERTRAIN_PARAMETERS

_NEED_COUNTS = tuple(
    f"background.{key}" for key in ("dates", "min_observed_pct", "truck_share", "slow_zones")
)
_NEED_CHARGERS = ("charging.plugs", "charging.taper", "costs.demand_usd_per_kw_month")
_NEED_TOURS = ("costs.overtime_usd_per_h", "costs.fixed_usd_per_truck", "charging.while_loading")
_NEED_TRAFFIC = ("background.reroute_share", "costs.background_delay_usd_per_h")


def idle_settings(scenario: Scenario, has_traffic: bool) -> list[str]:
    """Only settings that differ from their default count, since a run folder spells out all."""
    settings, warnings, named = scenario.settings, [], set[str]()
    required = {name: getattr(settings, name) for name in ("network", "time", "demand")}
    defaults = Settings.model_validate(
        required | {"fleet": settings.fleet.model_dump(include={"trucks", "tours"})}
    )
    for reason, names in _without_effect(scenario, has_traffic):
        changed = [x for x in names if _value(settings, x) != _value(defaults, x)]
        if idle := [name for name in changed if name not in named]:
            verb = "has" if len(idle) == 1 else "have"
            warnings.append(f"{', '.join(idle)} {verb} no effect, since {reason}.")
            named.update(idle)
    return warnings


def idle_types(scenario: Scenario) -> list[str]:
    """Types that no truck has or is like, and settings of the powertrain that a type lacks."""
    used = {name for truck in scenario.types_in_use for name in (truck.name, truck.like)}
    warnings = []
    for name, table in scenario.settings.truck_types.items():
        like = scenario.truck_types[name].like
        foreign = {key for other, keys in IN_TYPE_TABLES.items() if other != like for key in keys}
        if name not in used:
            warnings.append(
                f"[truck_types.{name}] has no effect, since the fleet has no {name} trucks. A "
                "fleet table says how many there are."
            )
        elif idle := [key for key, value in table if value is not None and key in foreign]:
            warnings.append(
                f"[truck_types.{name}] is like {like}, so {quoted(idle)} has no effect."
            )
    return warnings


def idle_chargers(scenario: Scenario) -> list[str]:
    charging, table = scenario.settings.charging, scenario.settings.network.nodes.name
    chargers = [node for node in scenario.nodes if node.plugs]
    idle = f"{table}: The chargers at {quoted(node.id for node in chargers)} have no effect"
    if not any(truck.has_battery for truck in scenario.types_in_use):
        return [f"{idle}, since the fleet has no electric trucks."] if chargers else []
    if charging.policy != "en-route":
        reason = f'since charging.policy is "{charging.policy}". Trucks use them under "en-route".'
        return [f"{idle}, {reason}"] if chargers else []
    if not (chargers or scenario.crews):
        return [f'charging.policy is "en-route", but {table} has no charger_kw, so no truck stops.']
    if charging.plugs and any(node.plugs not in (1, charging.plugs) for node in chargers):
        return [f"{table}: Its plugs have no effect, since charging.plugs replaces them."]
    return []


def idle_gates(scenario: Scenario) -> list[str]:
    ends = {pair.destination for pair in scenario.pairs if pair.calls}
    idle = [x.id for x in scenario.nodes if (x.gate_min or x.dwell_min) and x.id not in ends]
    table = scenario.settings.network.nodes.name
    note = f"{table}: The gate or dwell_min has no effect where no trip ends: {quoted(idle)}."
    return [note] if idle else []


def _without_effect(scenario: Scenario, has_traffic: bool) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each reason that holds, with the settings that it leaves without effect."""
    settings, policy = scenario.settings, scenario.settings.charging.policy
    for truck_type, names in IN_SECTIONS.items():
        if all(truck.like != truck_type for truck in scenario.types_in_use):
            own = (f"fleet.{key}" for key in POWERTRAIN_PARAMETERS[truck_type])
            yield f"the fleet has no {truck_type} trucks", (*names, *own)
    if all(pair.payload_kg is None for pair in scenario.pairs):
        yield "the demand has no payload_kg", ("fleet.usual_payload_kg",)
    if policy != "per-segment":
        yield f'charging.policy is "{policy}"', ("charging.full_charge_h",)
    if policy != "en-route":
        yield f'charging.policy is "{policy}"', _NEED_CHARGERS
    if not any(node.plugs for node in scenario.nodes):
        yield "no node has a charger", _NEED_CHARGERS
    if not scenario.crews:
        yield "fleet.tours is not set", _NEED_TOURS
    has_windows = scenario.crews and any(pair.latest_s is not None for pair in scenario.pairs)
    if all(pair.arrive_by_s is None for pair in scenario.pairs) and not has_windows:
        yield "the demand has no arrive_by", ("costs.overdue_usd_per_h",)
    if scenario.tariff:
        yield "costs.tariff gives the prices", ("costs.electricity_usd_per_kwh",)
    if not (scenario.tariff and scenario.tariff.has_seasons):
        yield "costs.tariff is no utility's record", ("costs.tariff_month", "costs.tariff_weekend")
    if not settings.background.counts:
        yield "there are no background.counts", _NEED_COUNTS
    if not has_traffic:
        scale = ("background.scale",) if settings.background.scale else ()
        yield "there is no background traffic", (*scale, *_NEED_TRAFFIC)
    if not settings.simulation.precision_pct:
        yield "simulation.precision_pct is not set", ("simulation.max_replications",)
    if settings.optimizer.step != "paper":
        yield 'optimizer.step is not "paper"', ("optimizer.drive_cycles",)


def _value(settings: Settings, name: str) -> object:
    section, key = name.split(".")
    return getattr(getattr(settings, section), key)
