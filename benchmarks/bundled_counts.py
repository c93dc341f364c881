"""A bundled scenario's traffic against the flows that it was fitted to, by `cosim calibrate`.

python benchmarks/bundled_counts.py SCENARIO...
"""

import sys

import md_table

import cosim
from cosim.results.calibration_table import agreement
from cosim.runs.calibration import calibrate


def main(names):
    md_table.header("Scenario", "GEH under 5", "Of links not assumed", "Entered", "Teleports")
    for name in names:
        found = calibrate(cosim.load(name))
        summary, hours = found.summary, found.table
        counted = agreement(hours[hours["basis"] != "assumed"])
        shares = (f"{x['geh_under_5_share']:.1%}" for x in (summary, counted))
        entered = f"{summary['entered']:,} ({summary['entered_share']:.1%})"
        md_table.row(f"`{name}`, {summary['simulator']}", *shares, entered, summary["teleports"])


if __name__ == "__main__":
    main(sys.argv[1:])
