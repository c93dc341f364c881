"""`cosim calibrate`: how well the simulated background traffic matches the counts."""

import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich.console import Console
from rich.table import Table

from cosim.cli.options import OutFolder, Overrides, Overwrite, Plugins, ScenarioName, load
from cosim.cli.printing import print_warnings
from cosim.paths import user_path
from cosim.scenario.clock import format_clock

if TYPE_CHECKING:
    from cosim.runs.calibration import Calibration
    from cosim.simulation.observation import Tick

_PLAIN_LINE_EVERY_S = 20
_WORST_SHOWN = 8


def calibrate(
    scenario: ScenarioName,
    out: OutFolder,
    overrides: Overrides = None,
    plugins: Plugins = None,
    overwrite: Overwrite = False,
) -> None:
    """Fit background traffic to the counts, simulate it, and report how well it matches."""
    from cosim.runs import calibration

    loaded = load(scenario, overrides, plugins)
    out = user_path(out)
    calibration.check_calibration_folder(out, overwrite=overwrite)
    console, printed = Console(stderr=True), time.monotonic()
    with console.status("fitting") as status:

        def show(tick: "Tick") -> None:
            nonlocal printed
            line = (
                f"simulating  clock {format_clock(tick.clock_s // 60 * 60)}  {tick.share_done:.0%}"
            )
            status.update(line)
            if not console.is_terminal and time.monotonic() - printed > _PLAIN_LINE_EVERY_S:
                printed = time.monotonic()
                console.print(line)

        result = calibration.calibrate(loaded, show)
    result.save(out, overwrite=overwrite)
    _print(result, out)


def _print(result: "Calibration", folder: Path) -> None:
    summary = result.summary
    console = Console(markup=False, emoji=False, highlight=False)
    console.print(f"{summary['scenario']}: simulated in {summary['simulator']}", style="bold")
    console.print(_agreement(summary))
    console.print(
        f"{summary['entered']:,} vehicles entered ({summary['entered_share']:.1%}), "
        f"with {summary['teleports']:,} teleports."
    )
    console.print("\nThe worst hour of the worst stations", style="bold")
    worst = Table("Station", "Edge", "Hour", box=None)
    for heading in ("Counted", "Simulated", "GEH"):
        worst.add_column(heading, justify="right", no_wrap=True)
    rows = result.table[result.table["in_fit"]].sort_values("geh", ascending=False, kind="stable")
    for row in rows.drop_duplicates(["station", "edge"]).head(_WORST_SHOWN).itertuples():
        figures = f"{row.measured_vph:,.0f}", f"{row.simulated_vph:,.0f}", f"{row.geh:.1f}"
        worst.add_row(row.station, row.edge, row.hour, *figures)
    console.print(worst)
    console.print(f"\nEvery station and hour, and a plot, are in {folder}", soft_wrap=True)
    print_warnings(summary["warnings"])


def _agreement(summary: dict[str, Any]) -> Table:
    table = Table("Counts", box=None)
    for heading in ("Station-hours", "GEH under 5", "Mean speed error", "Under 45 mph"):
        table.add_column(heading, justify="right")
    groups = summary["by_basis"] if len(summary["by_basis"]) > 1 else {}
    for name, group in {"all": summary, **groups}.items():
        share = group["geh_under_5_share"]
        errors_mph = group["speed_error_mph"], group["jam_speed_error_mph"]
        table.add_row(
            name,
            f"{group['station_hours']:,}",
            "-" if share is None else f"{share:.1%}",
            *("-" if error is None else f"{error:.1f} mph" for error in errors_mph),
        )
    return table
