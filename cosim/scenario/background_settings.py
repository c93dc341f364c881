"""The [background] section of a scenario file."""

from datetime import date
from pathlib import Path
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from cosim.scenario.section import Files, Section

Dates = Annotated[
    tuple[date, ...], BeforeValidator(lambda one: [one] if isinstance(one, str | date) else one)
]


class BackgroundSettings(Section):
    routes: Files = Field((), description="SUMO route files, added to those of `sumocfg`.")
    stations: Path | None = Field(None, description="Where the detectors are: PeMS metadata.")
    counts: Files = Field(
        (), description="Detector files. Traffic fitted to them replaces all route files."
    )
    dates: Dates = Field((), description="The days of `counts` to average; else its working days.")
    pins: dict[str, str] = Field(
        {}, description='A station\'s edge, where matching fails; "" leaves the station out.'
    )
    min_observed_pct: float = Field(
        80, ge=0, le=100, description="Counts less observed than this are imputed, and left out."
    )
    truck_share: float = Field(
        0.05, ge=0, le=1, description="Share of heavy trucks in the traffic fitted to `counts`."
    )
    slow_zones: bool = Field(
        True, description="Hold freeways to the speed in `counts` where it shows a queue."
    )
    scale: float = Field(1.0, ge=0, le=100, description="Multiplies the background traffic.")
    reroute_share: float = Field(
        0.0, ge=0, le=1, description="Share of drivers who reroute around congestion."
    )

    @model_validator(mode="after")
    def _counts_have_places(self) -> Self:
        if self.counts and not (self.stations or self.pins):
            raise ValueError("needs stations or pins, to say where its counts were made")
        if not self.counts and (self.stations or self.pins):
            raise ValueError("needs counts: the detector files of its stations")
        return self
