"""What the sections of a scenario file have in common."""

from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainSerializer

from cosim.scenario.clock import format_clock, parse_clock

Clock = Annotated[int, BeforeValidator(parse_clock), PlainSerializer(format_clock, str, "json")]
Files = Annotated[
    tuple[Path, ...], BeforeValidator(lambda one: [one] if isinstance(one, str | Path) else one)
]


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
