"""The errors that users are meant to see, without a traceback."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

_MOST_QUOTED, _LONGEST_QUOTED = 30, 60


class CosimError(Exception):
    """Base of every error that freight-cosim raises on purpose."""


class InputError(CosimError, ValueError):
    """Something the user gave is wrong. The command line exits with code 2."""

    def __init__(
        self,
        problem: str,
        *,
        file: Path | str | None = None,
        line: int | None = None,
        remedy: str = "",
    ) -> None:
        self.problem, self.file, self.line, self.remedy = problem, file, line, remedy
        place = "" if file is None else f"{file}: " if line is None else f"{file}, line {line}: "
        super().__init__(f"{place}{problem} {remedy}".strip())


class SimulationError(CosimError, RuntimeError):
    """SUMO or one of its tools failed. The command line exits with code 1."""


@contextmanager
def solving(task: str) -> Iterator[None]:
    """Turns a solver's failure into a CosimError. The libraries' errors share no other base."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:
        raise CosimError(
            f"The solver failed on {task}: {str(error).rstrip('.')}. Look for an extreme value "
            "among the settings and the tables."
        ) from error


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or nothing if none is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word.casefold(), by_folded, n=1)
    return f"Did you mean '{by_folded[nearest[0]]}'?" if nearest else ""


def quoted(names: Iterable[str]) -> str:
    """The names in quotes, with commas between. Of very many, the first stand for the rest."""
    shown = [f"'{name[:_LONGEST_QUOTED]}'" for name in names]
    more = len(shown) - _MOST_QUOTED
    return ", ".join(shown[:_MOST_QUOTED]) + (f" and {more:,} more" if more > 0 else "")
