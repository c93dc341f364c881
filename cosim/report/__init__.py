"""The plots of report.html, for your own papers, and a plan's routes as GeoJSON.

Each plot draws on `ax`, or on a new figure that pyplot does not hold, and returns the figure.
The names in `__all__` are public. The modules are internal.
"""

from cosim.report.cost_plots import plot_costs, plot_differences
from cosim.report.departure_plots import plot_departures
from cosim.report.geojson import routes_geojson
from cosim.report.maps import plot_congestion, plot_flows
from cosim.report.run_plots import plot_convergence, plot_emissions
from cosim.report.server_plots import (
    plot_appointments,
    plot_gate_queues,
    plot_queues,
    plot_site_load,
)
from cosim.report.study_plots import plot_study
from cosim.report.tour_plots import plot_tours
from cosim.report.trip_plots import plot_charge, plot_speeds

__all__ = [
    "plot_appointments",
    "plot_charge",
    "plot_congestion",
    "plot_convergence",
    "plot_costs",
    "plot_departures",
    "plot_differences",
    "plot_emissions",
    "plot_flows",
    "plot_gate_queues",
    "plot_queues",
    "plot_site_load",
    "plot_speeds",
    "plot_study",
    "plot_tours",
    "routes_geojson",
]
