"""Scoring, statistics, run folders and studies.

Called, as `cosim.study(...)`, it runs a study: see `cosim.api.study`.
"""

import inspect
import sys
from types import ModuleType
from typing import Any


class _CallablePackage(ModuleType):
    """Importing this package would replace a function of the same name in `cosim`."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        from cosim.api import study

        return study(*args, **kwargs)

    @property
    def __signature__(self) -> inspect.Signature:
        from cosim.api import study

        return inspect.signature(study)


sys.modules[__name__].__class__ = _CallablePackage
