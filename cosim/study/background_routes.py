"""The SUMO files that hold a scenario's roads and background traffic."""

from cosim.scenario.scenario import Scenario
from cosim.simulation.traffic_files import TrafficFiles, copy_traffic_files


def background_files(scenario: Scenario) -> TrafficFiles:
    return copy_traffic_files(scenario.sumo)
