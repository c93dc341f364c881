"""The user's functions that a scenario's settings name."""

from collections.abc import Mapping
from typing import Any

from cosim.errors import InputError
from cosim.plugins.registry import Plugins
from cosim.plugins.user_function import UserFunction
from cosim.scenario.settings import Settings
from cosim.scenario.settings_file import SettingsSource


def with_functions_named(
    overrides: Mapping[str, Any], plugins: Plugins
) -> tuple[dict[str, Any], Plugins]:
    """Settings hold only names, so a function given as a value joins the plugins."""
    named = dict(overrides)
    for key, value in overrides.items():
        if isinstance(value, Mapping):
            named[key], plugins = with_functions_named(value, plugins)
        elif callable(value):
            plugins, named[key] = plugins.with_function(value)
    return named, plugins


def named_code(
    settings: Settings, source: SettingsSource, plugins: Plugins
) -> dict[str, UserFunction]:
    code = {}
    for setting, name in settings.code_names().items():
        try:
            code[setting] = plugins.function(name)
        except InputError as error:
            if error.file:  # The plugin's own, from code that it ran on being loaded.
                raise
            raise source.error(setting, error.problem, error.remedy) from None
    return code
