"""Small scenarios whose electric trucks are low on charge."""

from small_worlds import build_net, write_csv, write_scenario

KWH_PER_KM = 178 / 55 / 1.609344  # At 55 mph.


def write_nodes(folder, chargers, nodes=None):
    """Chargers map to (edge, kW, plugs)."""
    rows = [(name, edge, "", "") for name, edge in (nodes or {"A": "in", "B": "out"}).items()]
    rows += [(name, *site) for name, site in chargers.items()]
    write_csv(folder / "nodes.csv", [("id", "edge", "charger_kw", "plugs"), *rows])


def low_on_charge(folder, trucks, spare_kwh, chargers, charging=(), **sections):
    """Electric trucks that leave with `spare_kwh` above a reserve of a tenth."""
    charging = {"policy": "en-route", "battery_kwh": 100} | dict(charging)
    charging["initial_soc"] = 0.1 + spare_kwh / charging["battery_kwh"]
    sections = {"fleet": {"electric_share": 1}, "charging": charging} | sections
    scenario = write_scenario(folder, [("A", "B", trucks)], **sections)
    write_nodes(folder, chargers)
    return scenario


def fork(folder, south_m=400):
    """From `in` to `out` by `north` and `north2`, or by `south` and `south2`."""
    nodes = {"a": (0, 0), "b": (300, 0), "n": (1300, 400), "s": (1300, -south_m)}
    nodes |= {"c": (8000, 0), "d": (8300, 0)}
    ends = {"in": "ab", "north": "bn", "north2": "nc", "south": "bs", "south2": "sc", "out": "cd"}
    build_net(folder, nodes, {name: (*pair, 2, 25) for name, pair in ends.items()})


def two_chargers(folder, trucks, powers_kw, plugs=(1, 1)):
    fork(folder)
    chargers = {
        x: (x, *site) for x, *site in zip(("north", "south"), powers_kw, plugs, strict=True)
    }
    return low_on_charge(folder, trucks, 6, chargers, time={"end": 600, "interval_min": 10})
