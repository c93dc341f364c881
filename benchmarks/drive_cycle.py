"""Fuel, emissions and electricity for a mile of a drive cycle, beside SUMO's HBEFA model.

    python benchmarks/drive_cycle.py CYCLE.csv

The cycle has a row for each second. HBEFA's fuel is worked out from its CO2.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import cases  # noqa: F401  It puts the tests' helpers on the path.
import md_table
from hbefa import MODEL, hbefa_grams

from cosim.scenario.trace import read_trace
from cosim.scenario.truck_types import built_in_types
from cosim.units import M_PER_MILE

L_PER_GALLON = 3.78541


def of_preset(cycle, preset):
    command = [sys.executable, "-m", "cosim", "energy", cycle, "--trucks", preset, "--json"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def of_hbefa(cycle):
    with tempfile.TemporaryDirectory() as folder:
        grams = hbefa_grams(read_trace(Path(cycle)), Path(folder))
    return {"fuel_l": grams["CO2"] / built_in_types()["diesel"].co2_g_per_l, "emissions_g": grams}


def main(cycle):
    used = {f"`{preset}`": of_preset(cycle, preset) for preset in ("paper", "modern")}
    miles = used["`paper`"]["distance_m"] / M_PER_MILE
    md_table.header("Trucks", "mpg", "CO2, g", "NOx, g", "Electric, kWh")
    for name, total in (used | {f"SUMO's `{MODEL}`": of_hbefa(cycle)}).items():
        kwh = total.get("electricity_kwh")
        md_table.row(
            name,
            f"{miles * L_PER_GALLON / total['fuel_l']:.2f}",
            f"{total['emissions_g']['CO2'] / miles:,.0f}",
            f"{total['emissions_g']['NOx'] / miles:.2f}",
            f"{kwh / miles:.2f}" if kwh else "",
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
