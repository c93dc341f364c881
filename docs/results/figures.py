"""The manual's pictures of results."""

import shutil

from matplotlib.figure import Figure
from playwright.sync_api import sync_playwright
from recipes import ROOT
from result_tables import read_table

import cosim
from cosim.report import plot_study, plot_tours

IMAGES = ROOT / "docs/images"
_BUSY_AT_S = 25 * 3600 + 40 * 60


def draw_from_runs(name, folder):
    if draw := {"paper": _shares, "shift": _tours, "port": _map}.get(name):
        draw(folder)


def _shares(_):
    ours = read_table("paper").query("method == 'cosim'")
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    columns = ("total_cost_usd", "total_cost_excl_charging_usd", "emissions_g.CO2")
    for axes, column in zip(figure.subplots(1, 3), columns, strict=True):
        plot_study(ours, "fleet.electric_share", column, by="scenario", ax=axes)
    for axes in figure.axes[1:]:
        axes.get_legend().remove()
    figure.savefig(IMAGES / "paper.png", dpi=90)


def _tours(folder):
    runs = map(cosim.open_run, (folder / "runs").iterdir())
    ours = next(x for x in runs if x.summary["method"] == "cosim")
    plot_tours(ours).savefig(IMAGES / "tours.png", dpi=100)


def _map(folder):
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        print("The picture of the map is left as it is: chromium is not on PATH.")
        return
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=program).new_page(offline=True)
        tab.set_viewport_size({"width": 1040, "height": 1100})
        tab.goto((folder / "report.html").as_uri())
        tab.locator("#map-against").select_option(label="navigation")
        tab.locator("#map-time").fill(str(_BUSY_AT_S))
        tab.locator("#map").screenshot(path=IMAGES / "map.png")
