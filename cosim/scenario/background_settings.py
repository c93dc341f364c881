"""The [background] section of a scenario file."""

from pydantic import Field

from cosim.scenario.section import Files, Section


class BackgroundSettings(Section):
    routes: Files = Field((), description="SUMO route files, added to those of `sumocfg`.")
    scale: float = Field(1.0, ge=0, le=100, description="Multiplies the background traffic.")
    reroute_share: float = Field(
        0.0, ge=0, le=1, description="Share of drivers who reroute around congestion."
    )
