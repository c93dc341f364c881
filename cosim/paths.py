"""Paths as users give them, to the command line or from Python."""

import contextlib
import os
from pathlib import Path

from cosim.errors import InputError


def user_path(name: str | os.PathLike[str], base: Path = Path()) -> Path:
    """The path from `base`, with ~ as the home folder. It need not exist, but must be possible."""
    try:
        path = base / name
        if not os.path.lexists(path):  # A file's own name may start with ~.
            path = base / Path(name).expanduser()
        with contextlib.suppress(FileNotFoundError, NotADirectoryError):
            path.stat()
    except RuntimeError:
        problem = f"There is no such file, and no home folder {Path(name).parts[0]}."
        remedy = "Correct it, or give the full path."
        raise InputError(problem, file=str(name), remedy=remedy) from None
    except TypeError:
        raise InputError(f"{name!r} is no path.", remedy="Give text or a Path.") from None
    except (OSError, ValueError) as error:
        problem = f"{str(getattr(error, 'strerror', error)).capitalize()}."
        remedy = "Check the path and its permissions, or choose another."
        raise InputError(problem, file=str(name), remedy=remedy) from None
    return path
