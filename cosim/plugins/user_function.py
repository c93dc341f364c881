"""A user's function, in a form that can be keyed, saved and sent to a worker."""

import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from types import TracebackType
from typing import Any

from cosim.errors import InputError

_RAISED_IN = "raised_in_user_code"


@dataclass(frozen=True)
class UserFunction:
    """`sha256` changes with its code. `sources` holds that code by file name, where it is known."""

    name: str
    sha256: str
    sources: Mapping[str, bytes] = field(compare=False, repr=False)
    function: Callable[..., Any] = field(compare=False, repr=False)

    def __call__(self, *arguments: Any) -> Any:
        return call_user_code(self.name, self.function, *arguments)


def call_user_code(name: str, function: Callable[..., Any], *arguments: Any) -> Any:
    """An error passes on as it is, but marked, so that it is not taken for one of ours."""
    try:
        return function(*arguments)
    except Exception as error:
        if isinstance(error, TypeError) and not _own_frames(error):
            problem = f"{name} cannot be called with {len(arguments)} arguments: {error}."
            raise InputError(
                problem, remedy="Give it those that docs/your-code.md shows."
            ) from None
        if not hasattr(error, _RAISED_IN):
            setattr(error, _RAISED_IN, name)
        raise


def user_traceback(error: BaseException) -> str | None:
    """If the user's code raised it, the traceback from that code on."""
    if not (name := getattr(error, _RAISED_IN, None)):
        return None
    lines = traceback.format_exception(type(error), error, _own_frames(error))
    return f"{name} failed.\n{''.join(lines)}".strip()


def _own_frames(error: BaseException) -> TracebackType | None:
    """Those after the call into the user's code, less this package's own at their head."""
    frames = frame = error.__traceback__
    while frame:
        if frame.tb_frame.f_code is call_user_code.__code__:
            frames = frame
        frame = frame.tb_next
    while frames and frames.tb_frame.f_globals.get("__package__") == __package__:
        frames = frames.tb_next
    return frames
