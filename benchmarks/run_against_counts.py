"""A finished run's link flows, less its fleet, against the counts that its traffic was fitted to.

    python benchmarks/run_against_counts.py SCENARIO RUN_FOLDER

It simulates nothing, and so spares `cosim calibrate` where one run takes an hour.
"""

import math
import sys

import pandas as pd

import cosim
from cosim.results.calibration_table import agreement, geh
from cosim.runs.calibration import counts_of


def main(name, folder):
    scenario, links = cosim.load(name), cosim.open_run(folder).links
    time, (flows, _) = scenario.settings.time, counts_of(scenario)
    vehicles = links["flow_veh_per_h"] * (links["end_s"] - links["begin_s"]) / 3600
    hour = (links["begin_s"] - time.start) // 3600
    counted = (vehicles - links["trucks"]).groupby([hour, links["edge"]]).sum()
    hours = []
    for index, begin_s in enumerate(range(time.start, time.end - 3599, 3600)):
        simulated_vph = counted[index].reindex(flows.links, fill_value=0).to_numpy()
        misfit = geh(simulated_vph, flows.mean_over(begin_s, begin_s + 3600)[0])
        hours.append(pd.DataFrame({"basis": flows.basis, "geh": misfit}))
    table = pd.concat(hours).dropna().assign(simulated_mph=math.nan, measured_mph=math.nan)
    for name, rows in (("all links", table), ("not assumed", table[table["basis"] != "assumed"])):
        print(f"GEH under 5, {name}: {agreement(rows)['geh_under_5_share']:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
