"""Small scenarios whose trucks end at a gate."""

from small_worlds import straight_road, write_csv, write_scenario


def with_gate(folder, trucks, gate, shifts=None, edge="out", road=(), **sections):
    """From A to the gate at B, whose columns `gate` holds. Shifts are from,to,lanes,others."""
    straight_road(folder, **{"length_m": 400, "speed_mps": 15} | dict(road))
    if shifts:
        header = ("node", "from", "to", "lanes", "others_per_h")
        write_csv(folder / "shifts.csv", [header, *(("B", *shift) for shift in shifts)])
        sections["gates"] = {"schedule": "shifts.csv"}
    scenario = write_scenario(folder, [("A", "B", trucks)], **sections)
    rows = [("id", "edge", *gate), ("A", "in", *[""] * len(gate)), ("B", edge, *gate.values())]
    write_csv(folder / "nodes.csv", rows)
    return scenario


def rush_case(folder, trucks=45, rush_per_h=70, cv=0.5):
    """Three slots of 20 minutes. Other fleets overload the gate's two lanes in the second."""
    shifts = [(0, "00:20", 2, 15), ("00:20", "00:40", 2, rush_per_h), ("00:40", "06:00", 2, 15)]
    return _three_slots(folder, trucks, cv, shifts)


def break_case(folder, trucks=36, break_min=(25, 45), cv=0.5):
    begin_s, end_s = (60 * x for x in break_min)
    shifts = [(0, begin_s, 2, 20), (begin_s, end_s, 0, 20), (end_s, "06:00", 2, 20)]
    return _three_slots(folder, trucks, cv, shifts)


def _three_slots(folder, trucks, cv, shifts):
    return with_gate(
        folder,
        trucks,
        {"gate_lanes": 2, "gate_min": 2, "gate_cv": cv},
        shifts,
        time={"end": 3600, "interval_min": 20},
        fleet={"electric_share": 0},
        optimizer={"max_simulations": 8},
    )
