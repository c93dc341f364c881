"""Write the tables and figures of claims.md from the committed results.

python docs/results/publish.py
"""

import re

import pandas as pd
from matplotlib.figure import Figure
from result_tables import HERE, SCORE, paired_pct, read_table

from cosim.report import plot_study

PAGE = HERE.parent / "claims.md"
SHARE = "fleet.electric_share"
TRAFFIC = ("la-light", "la-medium", "la-heavy")
_MARKED = re.compile(r"(<!-- publish.py: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def markdown(header, rows):
    return "".join(f"| {' | '.join(x)} |\n" for x in (header, ["---"] * len(header), *rows))


def with_interval(mean, half_width, form=",.0f", sign=""):
    text = format(mean, sign + form).replace("-", "\N{MINUS SIGN}")
    return text if pd.isna(half_width) else f"{text} ± {half_width:{form}}"


def cost(row):
    if not row["valid"]:
        return "invalid"
    return "$" + with_interval(row["total_cost_usd"], row["total_cost_ci95_usd"])


def percent(mean, half_width):
    return "invalid" if pd.isna(mean) else with_interval(mean, half_width, ".2f", "+") + "%"


def difference(row):
    return percent(row["difference_pct"], row["difference_ci95_pct"])


def by_method(rows):
    return {row["method"]: row for _, row in rows.iterrows()}


def shares():
    ours = read_table("paper").query("method == 'cosim'")
    header = ["Traffic", "Electric", "Without charging time", "With it", "Diesel, L"]
    rows = [
        [
            *(scenario.removeprefix("la-"), f"{row[SHARE]:.0%}"),
            "$"
            + with_interval(
                row["total_cost_excl_charging_usd"], row["total_cost_excl_charging_ci95_usd"]
            ),
            *(cost(row), with_interval(row["fuel_l"], row["fuel_ci95_l"])),
            *(f"{row[f'emissions_g.{x}'] / 1000:,.1f}" for x in ("HC", "CO", "NOx", "PM2.5")),
            f"{row['emissions_g.CO2'] / 1000:,.0f}",
        ]
        for scenario in TRAFFIC
        for _, row in ours[ours["scenario"] == scenario].iterrows()
    ]
    return markdown([*header, *(f"{x}, kg" for x in ("HC", "CO", "NOx", "PM2.5", "CO2"))], rows)


def baselines():
    table, names = read_table("paper"), ("unbalanced", "historical", "even")
    rows = [
        [scenario.removeprefix("la-"), f"{share:.0%}", *(difference(runs[x]) for x in names)]
        for scenario in TRAFFIC
        for share, alike in table[table["scenario"] == scenario].groupby(SHARE)
        if len(runs := by_method(alike)) > 1
    ]
    return markdown(["Traffic", "Electric", *(f"`{x}`" for x in names)], rows)


def micro():
    names, rows = ("unbalanced", "even"), []
    harbor = read_table("demand").query("scenario == 'harbor-peak' and `demand.scale` == 1")
    table = pd.concat([read_table("micro"), harbor])
    for (scenario, seeds, score), alike in table.groupby(
        ["scenario", "simulation.replications", SCORE]
    ):
        runs = by_method(alike)
        ours = cost(runs["cosim"]), f"{runs['cosim']['truck_hours']:.1f}"
        others = (difference(runs[x]) for x in names)
        rows.append([f"`{scenario}`", str(seeds), score, *ours, *others])
    header = ["Scenario", "Seeds", "Scored in", "`cosim`", "Its truck hours"]
    return markdown([*header, *(f"`{x}`" for x in names)], rows)


def demand():
    rows = []
    for (scenario, score, scale), alike in read_table("demand").groupby(
        ["scenario", SCORE, "demand.scale"]
    ):
        if "timing" in (runs := by_method(alike)):
            ours = runs["cosim"]
            timing = percent(*paired_pct(runs["unbalanced"], runs["timing"], ours))
            gains = difference(runs["unbalanced"]), timing, difference(runs["timing"])
            where = f"`{scenario}`, {score}"
            rows.append([where, f"{scale:g}", cost(ours), *gains, difference(runs["even"])])
    header = ["Scenario", "Demand", "`cosim`", "`unbalanced`", "Of that, timing", "Of that, routes"]
    return markdown([*header, "`even`"], rows)


def charging():
    table = read_table("charging")
    own_plugs = table[table["charging.plugs"].isna()]
    diesel = own_plugs[own_plugs[SHARE] == 0].set_index("fleet.trucks")
    rows = []
    for (share, policy, soc), alike in own_plugs.groupby(
        [SHARE, "charging.policy", "charging.initial_soc"]
    ):
        cells = []
        for preset in ("paper", "modern"):
            row = alike.set_index("fleet.trucks").loc[preset]
            above = paired_pct(row, diesel.loc[preset], diesel.loc[preset])
            cells += [cost(row), percent(*above) if share else ""]
        fleet = f"`{policy}`, {soc:.0%} charge" if share else "Diesel"
        rows.append((share, policy != "per-segment", -soc, [fleet, *cells]))
    header = ["Fleet", "`paper` trucks", "Against diesel", "`modern` trucks", "Against diesel"]
    return markdown(header, [row[-1] for row in sorted(rows)])


def plugs():
    rows = [
        [
            *(f"{row['charging.plugs']:g}", cost(row), f"{row['trucks.queued']:,}"),
            *(f"{row['queue_hours']:,.1f}", f"{row['longest_queue_s'] / 60:.1f}"),
        ]
        for _, row in read_table("charging").dropna(subset="charging.plugs").iterrows()
    ]
    header = ["Plugs at each site", "Cost", "Most trucks that wait", "Mean hours of waiting"]
    return markdown([*header, "Longest wait, min"], rows)


def page():
    tables = {x.__name__: x for x in (shares, baselines, micro, demand, charging, plugs)}
    return _MARKED.sub(lambda x: x[1] + tables[x[2]]() + x[3], PAGE.read_text(encoding="utf-8"))


def draw_methods(table):
    figure = Figure(figsize=(13, 6.4), layout="constrained")
    panels = figure.subplots(2, 3, sharey="row")
    # Only where the baselines ran: a chord across the bend would look like a gain.
    table = table[table[SHARE].isin(table.loc[table["method"] != "cosim", SHARE])]
    for scenario, (above, below) in zip(TRAFFIC, panels.T, strict=True):
        rows = table[table["scenario"] == scenario]
        plot_study(rows, SHARE, by="method", ax=above)
        plot_study(rows, SHARE, "difference_pct", by="method", ax=below)
        above.text(0.05, 0.9, scenario, transform=above.transAxes)
        below.axhline(0, color="grey", linewidth=0.8)
        below.set(ylabel="Cost above cosim (%)")
    return figure


def draw_shares(table):
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    columns = ("total_cost_usd", "total_cost_excl_charging_usd", "emissions_g.CO2")
    for axes, column in zip(figure.subplots(1, 3), columns, strict=True):
        plot_study(table[table["method"] == "cosim"], SHARE, column, by="scenario", ax=axes)
    return figure


def main():
    PAGE.write_text(page(), encoding="utf-8")
    for name, draw in (("paper-methods", draw_methods), ("paper", draw_shares)):
        figure = draw(read_table("paper"))
        for axes in figure.axes[1:]:
            axes.get_legend().remove()
        figure.savefig(HERE.parent / f"images/{name}.png", dpi=90)


if __name__ == "__main__":
    main()
