"""What each figure of a result means. docs/outputs.md is generated from this."""

_SEED = "The seed of the simulation."
_TRUCK = "The truck's id. Without tours, it is also its id in SUMO."
_TYPE = "`diesel`, `electric`, or the name of one of `[truck_types]`."
_FUEL = "Fuel burned: diesel, and that of any type which is like it."
_PAYLOAD = "That of its demand row. Empty for the usual load."
_CHARGER = "The charger's node."

SUMMARY = {
    "format_version": "The version of the folder's format.",
    "scenario": "The scenario's name.",
    "method": "What made the plan: `cosim`, a baseline, your function's name, a plan file's "
    "name in a comparison, or `given` for `cosim evaluate`.",
    "valid": "False if, on any seed, a truck is unfinished, stranded, shut out at a gate or "
    "kept from its plan, or too many teleported.",
    "faults": "Why the result is invalid, with what SUMO did to the trucks or where they stuck.",
    "warnings": "What to know before trusting it.",
    "trucks": "`planned`, `arrived`, `teleported` and `stranded`, each on its worst seed.",
    "total_cost_usd": "The fleet's cost.",
    "total_cost_excl_charging_usd": "The same, without the time at a plug or waiting for one.",
    "total_cost_ci95_usd": "Half the width of the cost's 95% interval. Null with one seed.",
    "cost_parts_usd": "`driving_time`, `charging_time`, `diesel`, `electricity`, `lateness` and "
    "`gate_time`, which runs from `arrive_s` to `done_s`. `diesel` is all of `fuel_l`. Tours add "
    "`waiting`, `overtime` and `fixed`.",
    "truck_hours": "The sum of the trips' `time_s`.",
    "charge_hours": "Billed time at a plug.",
    "queue_hours": "Time spent waiting for a plug.",
    "gate_wait_hours": "Time spent waiting for a gate, on the road and off it.",
    "overdue_trucks": "Trucks that arrived after their `arrive_by`.",
    "demand_charge_usd_per_month": "That of all chargers. It is no part of the total cost.",
    "distance_km": "Distance driven.",
    "fuel_l": _FUEL,
    "electricity_kwh": "Energy taken from the batteries, less what braking put back.",
    "grid_kwh": "Electricity bought, with the chargers' losses.",
    "emissions_g": "`CO2`, `HC`, `CO`, `NOx` and `PM2.5`. One that is unknown for any truck is "
    "null.",
    "by_type": "For each truck type: what it is `like`, and its `trucks`, `total_cost_usd`, "
    "`energy_cost_usd`, `truck_hours`, `distance_km`, `fuel_l`, `electricity_kwh` and `co2_g`.",
    "background": "Other traffic: `entered`, `entered_share`, `waiting` to enter at the end, and "
    "`teleports`, each on its worst seed.",
    "background_assumed": "Whether that traffic was [made up](your-network.md#background-traffic), "
    "for want of counts.",
    "tours": "The `trucks` that are used, their `containers`, `empty_km`, `paid_hours`, "
    "`overtime_hours` and `trucks_in_overtime`, and the search's `lp_gap`. Null without tours. "
    "With them, the counts under `trucks` and `overdue_trucks` are of legs.",
    "fidelity": "`micro`, `meso` or `hybrid`, for the `search` and the `score`.",
    "hybrid": "What ran in micro: its `edges_share`, the `traffic_share` of the other vehicles' "
    "distance, and the edges of any `boundary_queues`. Null unless the score is hybrid.",
    "precision": "With `simulation.precision_pct`: `asked_pct`, `reached_pct`, and the "
    "`stop_reason`, which is `precision`, `max_replications` or `invalid`. Else null.",
    "search_fidelity_check": "After a search in meso that is scored in micro: the plan's "
    "`total_cost_usd` and `truck_hours` in meso, and their `cost_ratio` and `truck_hours_ratio` "
    "to micro's. Else null.",
    "simulations": "How many were run in the `search`, to `score`, and for `other` reasons: "
    "background traffic alone, a first search in meso, and the check of meso.",
    "stop_reason": "Why the search stopped: `gap`, `noise` or `budget`. Null with no search.",
    "seeds": "Those of the `search` and of the `score`.",
    "versions": "Of the packages that affect a result.",
    "input_sha256": "A hash of each input file, and of each function of yours.",
    "replayable": "False if a controller acted on the run, so that plain SUMO will not repeat it.",
    "tables": "The tables that the folder holds.",
}

RUN_TABLES = {
    "trips": (
        "A row for each truck and scoring seed.",
        {
            "seed": _SEED,
            "truck": _TRUCK,
            "type": _TYPE,
            "origin": "The node that it left.",
            "destination": "The node that it was bound for.",
            "planned_depart_s": "When the plan has it leave.",
            "depart_s": "When it got onto the road. Empty if it never did.",
            "arrive_s": "When it left its last edge. Empty if it never did.",
            "time_s": "From the planned departure to the arrival, less any time at chargers. "
            "Road that it skipped or never reached is added at free speed.",
            "distance_m": "The length of the trip.",
            "fuel_l": _FUEL,
            "electricity_kwh": "Energy taken from the battery, less what braking put back.",
            "charged_kwh": "Energy that chargers put into the battery.",
            "charge_s": "Billed time at a plug.",
            "queue_s": "Time spent waiting for a plug.",
            "min_soc": "The lowest state of charge. Below 0, the truck is stranded.",
            "final_soc": "The state of charge at the end, after any charge there.",
            "teleports": "How often SUMO teleported it.",
            "late_usd": "The cost of leaving later than it could have, and of arriving overdue.",
            "cost_usd": "Time, energy and lateness together.",
            "hc_g": "Hydrocarbons.",
            "co_g": "Carbon monoxide.",
            "nox_g": "Nitrogen oxides.",
            "pm25_g": "Fine particles.",
            "peak_power_share": "The most power that its trace demanded, over its rated power. "
            "Empty in meso.",
            "payload_kg": _PAYLOAD,
            "mass_kg": "The truck's mass with that load.",
            "energy_usd": "The cost of its fuel or electricity.",
            "road_wait_s": "Time that a full gate kept it on the road. It is part of `time_s`.",
            "gate_wait_s": "From `arrive_s` until the gate began to serve it.",
            "gate_service_s": "Time in the gate's lane.",
            "dwell_s": "Time inside.",
            "done_s": "When that ended. Empty if it never got in.",
            "arrive_by_s": "Its deadline, if it has one.",
            "overdue_s": "How long after that it arrived.",
        },
    ),
    "plan": (
        "A row for each pair, truck type, departure span and route that has trucks.",
        {
            "origin": "The first node.",
            "destination": "The last node.",
            "type": _TYPE,
            "depart_from_s": "The trucks leave evenly from this time,",
            "depart_to_s": "until this one.",
            "trucks": "How many.",
            "distance_m": "The route's length, with the ways across its junctions.",
            "via": "The nodes that it passes.",
            "charge_edges": "The edges of the chargers at which the trucks stop.",
            "charge_to_kwh": "The charge with which they leave each.",
            "edges": "The route, as SUMO edges.",
            "reroutes": "Whether the trucks may leave it to follow SUMO's live rerouting.",
            "payload_kg": _PAYLOAD,
            "arrive_by_s": "The deadline of its demand row, if that has one.",
        },
    ),
    "iterations": (
        "A row for each simulation of the search. These costs flatter the plan that is chosen.",
        {
            "iteration": "Counted from 1.",
            "seed": _SEED,
            "total_cost_usd": "The cost of the plan that was tried.",
            "valid": "Whether that simulation was valid.",
            "best_cost_usd": "The cost of the best plan so far, on this seed. A dearer plan is "
            "the better if it is valid, spares the reserve or delays other traffic less.",
            "gap": "The share of that cost which the optimiser still expects to save, if known.",
            "routes": "How many different routes the plan uses.",
            "arrived": "Trucks that arrived.",
            "teleported": "Trucks that were teleported.",
        },
    ),
    "links": (
        "A row for each edge and interval that had traffic, on the first scoring seed.",
        {
            "edge": "The SUMO edge.",
            "begin_s": "The interval's start.",
            "end_s": "Its end.",
            "flow_veh_per_h": "All vehicles that entered the edge.",
            "trucks": "Fleet trucks that entered it.",
            "free_flow_time_s": "A truck's time on the empty edge.",
            "time_s": "Its time in this traffic.",
            "marginal_cost_diesel_usd": "What one more diesel truck, with the mean payload, would "
            "add to the fleet's cost.",
            "marginal_cost_electric_usd": "The same for an electric truck. Each further type has "
            "such a column.",
        },
    ),
    "traces": (
        "The cheapest, median and dearest trip of each type, on the first scoring seed; or with "
        '`simulation.traces = "all"`, every trip on every seed. Micro has '
        "a row for each step, and meso one for each edge.",
        {
            "truck": _TRUCK,
            "type": _TYPE,
            "time_s": "The clock.",
            "distance_m": "Distance driven so far.",
            "speed_mps": "Speed.",
            "soc": "State of charge. Empty for a truck with no battery.",
            "seed": _SEED,
            "edge": "The edge that it is on, or has just left.",
            "duration_s": "How long the row holds.",
            "accel_mps2": "Acceleration. It is 0 in meso.",
            "grade": "The road's rise over its run.",
            "driving": "False at a charger and in a teleport, where it uses no energy.",
        },
    ),
    "paths": (
        "A row for each truck that got onto the road, on the first scoring seed.",
        {
            "truck": _TRUCK,
            "edges": "The edges that it drove, after any rerouting, as far as it got.",
            "exits_s": "When it left each, after any stop at a charger. In micro, that includes "
            "the junction after it. If it never arrived, the last is the simulation's end.",
        },
    ),
    "charges": (
        "A row for each stop at a charger and scoring seed, under `en-route`.",
        {
            "seed": _SEED,
            "truck": _TRUCK,
            "charger": _CHARGER,
            "arrive_s": "When the truck parked.",
            "queue_s": "Its wait for a plug.",
            "charge_s": "Its time at the plug.",
            "charged_kwh": "Energy put into its battery.",
        },
    ),
    "chargers": (
        "A row for each charger and scoring seed, under `en-route`.",
        {
            "seed": _SEED,
            "charger": _CHARGER,
            "power_kw": "What each plug puts into a battery.",
            "plugs": "How many it has.",
            "visits": "Trucks that stopped.",
            "charged_kwh": "Energy put into their batteries.",
            "busy_share": "The plugs' share of time in use, from `time.start` to the last arrival.",
            "mean_queue_s": "The mean wait for a plug.",
            "max_queue_s": "The longest wait.",
            "max_trucks_waiting": "The longest queue.",
            "peak_plugs": "The most plugs in use at once.",
            "peak_kw": "The most that the site drew from the grid, with the losses.",
            "site_kw": "The most that it may draw. Empty for no limit.",
            "peak_15min_kw": "Its highest mean over a quarter of an hour on the clock.",
            "demand_charge_usd_per_month": "The charge on that peak, if no other day is higher.",
        },
    ),
    "site_load": (
        "A row for each charger, scoring seed and minute, from its first charge to its last.",
        {
            "seed": _SEED,
            "charger": _CHARGER,
            "begin_s": "The minute's start.",
            "end_s": "Its end.",
            "load_kw": "The mean power drawn from the grid.",
        },
    ),
    "gates": (
        "A row for each gate, scoring seed and fifth of an interval.",
        {
            "seed": _SEED,
            "node": "The gate's node.",
            "slot_s": "The interval's start. Add up `arrivals` by it for an appointment schedule.",
            "begin_s": "The row's start.",
            "end_s": "Its end.",
            "lanes": "Lanes open, on average.",
            "arrivals": "Fleet trucks that arrived.",
            "other_arrivals": "Other fleets' trucks that did.",
            "served": "Trucks of all fleets whose turn came.",
            "mean_queue": "Trucks of all fleets that were waiting, on average.",
            "max_queue": "The most at once.",
            "max_on_road": "The most fleet trucks that stood on the road at once.",
            "mean_wait_s": "The mean wait of those that joined the queue.",
        },
    ),
    "tours": (
        "A row for each truck that drove a tour, and each scoring seed.",
        {
            "seed": _SEED,
            "truck": _TRUCK,
            "type": _TYPE,
            "depot": "The node that it leaves and returns to.",
            "shift_start_s": "Its shift's start.",
            "shift_end_s": "Its shift's end.",
            "depart_s": "When it left the depot.",
            "return_s": "When it was back, with any delivery there done. Empty if never.",
            "legs": "Its legs.",
            "containers": "Those of them that were loaded.",
            "distance_m": "The length of all its legs.",
            "empty_m": "That of the empty ones.",
            "gate_s": "Time in the gates' queues and lanes.",
            "min_soc": "Its lowest state of charge.",
            "final_soc": "Its state of charge on return.",
            **dict.fromkeys(
                (
                    *("time_s", "dwell_s", "queue_s", "charge_s", "wait_s", "overtime_s", "fuel_l"),
                    *("electricity_kwh", "charged_kwh", "energy_usd", "late_usd", "overtime_usd"),
                    *("fixed_usd", "cost_usd"),
                ),
                "The sum over its legs.",
            ),
        },
    ),
}

_LEG = "The leg's place in its tour, from 1."
_LOADED = "Whether it carries a container."

TOUR_COLUMNS = {
    "trips": {
        "leg": _LEG,
        "loaded": _LOADED,
        "vehicle": "The leg's id in SUMO.",
        "initial_soc": "The state of charge with which it set out.",
        "wait_s": "After the leg and any charge: the wait until the next may leave.",
        "overtime_s": "On a tour's last leg: how long after the shift's end it was done.",
        "overtime_usd": "The further cost of that.",
        "fixed_usd": "On a tour's first leg: the truck's fixed cost.",
    },
    "plan": {
        "truck": _TRUCK,
        "leg": _LEG,
        "loaded": _LOADED,
        "then_charge_to_kwh": "What the truck charges to at the leg's destination.",
        "depot": "The truck's depot.",
        "shift_start_s": "Its shift's start.",
        "shift_end_s": "Its shift's end.",
    },
    "traces": {"leg": _LEG},
    "paths": {"leg": _LEG},
    "charges": {"leg": "The leg on or after which it charged."},
}
"""With tours, these tables have a row for each leg where they had one for each truck."""

COMPARISON_TABLES = {
    "methods": (
        "A row for each method.",
        {
            "method": "Its name.",
            **{
                name: SUMMARY[name]
                for name in (
                    *("valid", "total_cost_usd", "total_cost_ci95_usd"),
                    *("total_cost_excl_charging_usd", "truck_hours", "fuel_l", "electricity_kwh"),
                )
            },
            "background_delay_h": "The hours that the fleet adds to other traffic's trips.",
            "background_delay_ci95_h": "Half the width of their 95% interval.",
            "gate_wait_hours": SUMMARY["gate_wait_hours"],
            "background_assumed": "Whether the other traffic was made up, for want of counts.",
        },
    ),
    "differences": (
        "A row for each two methods. Where either is invalid, the figures are empty.",
        {
            "method": "One method.",
            "against": "The other.",
            "difference_usd": "How much more `method` costs than `against`.",
            "difference_ci95_usd": "Half the width of its 95% interval, paired by seed.",
            "difference_pct": "The difference, in percent of the cost of `against`.",
            "difference_ci95_pct": "The half-width, likewise.",
            "verdict": 'Which is cheaper, "no measurable difference", or why that is untested.',
        },
    ),
}
