"""The seeds of a search."""

_COUNT = 4
_STRIDE = 500_000_003  # So that searches with neighbouring seeds share none.


def search_seeds(seed: int) -> list[int]:
    """The scenario's seed, and then those that show whether a plan suits only that one."""
    return [(seed + turn * _STRIDE) % 2**31 for turn in range(_COUNT)]
