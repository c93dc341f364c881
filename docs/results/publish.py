"""Write the tables of claims.md from the committed CSV files.

python docs/results/publish.py
"""

import sys

from pages import fill
from recipes import HERE, ROOT
from result_tables import SCORE, paired_pct, read_table

sys.path.insert(0, str(ROOT / "benchmarks"))
from md_table import percent, table, with_interval

SHARE = "fleet.electric_share"
BASELINES = "unbalanced", "historical", "even", "navigation"
_WAITING = {"Hours in gate queues": "gate_wait_h"}


def cost(row, column="total_cost"):
    usd = with_interval(row[f"{column}_usd"], row[f"{column}_ci95_usd"])
    return f"${usd}" if row["valid"] else "invalid"


def above(row, base):
    mean, half_width = paired_pct(row, base)
    return "invalid" if mean is None else percent(mean, half_width)


def by_method(rows):
    return {row["method"]: row for _, row in rows.iterrows()}


def coordination(peak, paper):
    half = paper[paper[SHARE] == 0.5]
    cases = [
        ("Peak, half an hour", peak),
        ("Peak, four hours", half[half["scenario"] == "la-heavy"]),
        ("Night, four hours", half[half["scenario"] == "la-light"]),
    ]
    rows = []
    for name, alike in cases:
        runs = by_method(alike)
        ours = runs["cosim"]
        scored = f"{ours[SCORE]}, {len(ours['costs_by_seed_usd'].split())}"
        gaps = (above(runs[x], ours) if x in runs else "" for x in BASELINES)
        rows.append([name, scored, cost(ours), *gaps])
    return table(["Case", "Simulator, seeds", *(f"`{x}`" for x in ("cosim", *BASELINES))], rows)


def electric_share(shares):
    rows = [
        [
            f"{row[SHARE]:.0%}",
            *(cost(row, "total_cost_excl_charging"), cost(row)),
            with_interval(row["fuel_l"], row["fuel_ci95_l"]),
            f"{row['emissions_g.NOx'] / 1000:,.1f}",
        ]
        for _, row in shares.iterrows()
    ]
    header = ["Electric", "Without charging time", "With it", "Diesel, L", "NOx, kg"]
    return table(header, rows)


def policies(charging):
    diesel = charging[charging[SHARE] == 0].set_index("fleet.trucks")
    rows = [["Diesel", *(cost(diesel.loc[x]) for x in ("paper", "modern"))]]
    for policy, alike in charging[charging[SHARE] == 1].groupby("charging.policy", sort=False):
        alike = alike.set_index("fleet.trucks")
        name = f"Electric, `{policy}`, from {alike['charging.initial_soc'].iloc[0]:.0%} charge"
        rows.append([name, *(above(alike.loc[x], diesel.loc[x]) for x in ("paper", "modern"))])
    return table(["Fleet", "`paper` trucks", "`modern` trucks"], rows)


def methods_table(runs, columns):
    runs = by_method(runs)
    rows = [
        [
            *(f"`{method}`", cost(row), "" if method == "cosim" else above(row, runs["cosim"])),
            *(f"{row[x]:,.0f}" for x in columns.values()),
        ]
        for method, row in runs.items()
    ]
    return table(["Method", "Cost", "Above `cosim`", *columns], rows)


def at_the_gates(port):
    return methods_table(port, _WAITING)


def whole_shift(shift):
    return methods_table(shift, {"Trucks": "tours.trucks", "Empty km": "tours.empty_km"} | _WAITING)


def replacing_diesel(electric_day):
    (_, diesel), *electric = electric_day.iterrows()
    rows = [["Diesel", "", f"{diesel['tours.trucks']:.0f}", cost(diesel), ""]]
    for _, row in electric:
        name = "Electric" + ", no charging while loading" * (not row["charging.while_loading"])
        counts = (f"{row[x]:.0f}" for x in ("charging.plugs", "tours.trucks"))
        rows.append([name, *counts, cost(row), above(row, diesel)])
    return table(["Fleet", "Plugs at each site", "Trucks", "Cost", "Against diesel"], rows)


TABLES = {
    "coordination": (coordination, "peak", "paper"),
    "at-the-gates": (at_the_gates, "port"),
    "electric-share": (electric_share, "shares"),
    "policies": (policies, "charging"),
    "whole-shift": (whole_shift, "shift"),
    "replacing-diesel": (replacing_diesel, "electric-day"),
}


def tables():
    """Those whose runs have all been made."""
    return {
        name: write(*map(read_table, sources))
        for name, (write, *sources) in TABLES.items()
        if all((HERE / f"{x}.csv").exists() for x in sources)
    }


def publish():
    for name, text in tables().items():
        fill(name, text)


if __name__ == "__main__":
    publish()
