"""What a run tells its caller while it works."""

from cosim.simulation.observation import Tick

SCORING = "score"
"""The label of a run's last simulations, the only ones in `simulation.score`'s simulator."""


class Progress:
    """Hears nothing by default. `tick` is called from other threads."""

    def begin(self, label: str, seeds: int) -> None:
        """Simulations of one plan are starting."""

    def tick(self, tick: Tick) -> None:
        """A running simulation has advanced."""

    def end(self, cost_usd: float | None, valid: bool) -> None:
        """Those simulations are done, at this mean cost if they had trucks."""
