"""Write settings.md and outputs.md from the code.

python docs/generate.py
"""

import json
from itertools import groupby
from pathlib import Path
from typing import Literal, get_args, get_origin

from cosim.results.glossary import COMPARISON_TABLES, RUN_TABLES, SUMMARY, TOUR_COLUMNS
from cosim.scenario.settings import SECTIONS
from cosim.scenario.type_settings import INHERITED, TypeSettings

GENERATED = "<!-- Generated from the code by docs/generate.py. -->"
BOUNDS = {"ge": "≥", "gt": ">", "le": "≤", "lt": "<"}

SETTINGS_INTRODUCTION = """\
A scenario file is TOML, with a section for each heading below. Paths are relative to the file. Any
setting can be overridden for one command, as in `--set fleet.electric_share=0.3`. An unknown
setting is refused. The defaults under `[fleet]` are those of the [`paper` preset](energy.md).
The section `[cells]` [changes single cells of the tables](studies.md#one-cell-of-a-table)."""

TYPES_ENDING = """\
A [truck type](energy.md#truck-types) may also give its own value for any setting of `[fleet]` but
`electric_share`, `file`, `tours` and `vehicle_class`, and for {}."""

OUTPUTS_INTRODUCTION = """\
`cosim run` and `cosim evaluate` write a run folder. `cosim compare` writes one for each method,
and beside them two tables, a report and an index, `comparison.json`.
[Studies](studies.md) and [calibrations](calibration.md) have their own
pages.

| In a run folder | Holds |
|---|---|
| `summary.json` and the tables | See below. |
| `report.html` | The [page to look at](reports.md). |
| `scenario.toml`, `inputs/` | The settings and tables. `cosim run FOLDER` repeats the run. |
| `sumo/` | The first scoring seed, for [plain SUMO](sumo.md#replaying-a-run). |

Times are seconds on the simulation's clock. Totals are means over the scoring seeds. In the tables,
a name that a spreadsheet would take for a formula, a number or a date has a `'` in front;
`cosim.open_run` takes it off."""


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def default(field):
    if field.is_required():
        return "required"
    return "" if field.default in (None, (), {}) else f"`{json.dumps(field.default)}`"


def allowed(field):
    for kind in (field.annotation, *get_args(field.annotation)):
        if get_origin(kind) is Literal:
            return ", ".join(f"`{choice}`" for choice in get_args(kind))
    return ", ".join(
        f"{sign}\N{NO-BREAK SPACE}{getattr(rule, bound):,}"
        for rule in sorted(field.metadata, key=lambda rule: type(rule).__name__)
        for bound, sign in BOUNDS.items()
        if hasattr(rule, bound)
    )


def settings_page():
    parts = [GENERATED, "# Settings", SETTINGS_INTRODUCTION]
    for section, model in (SECTIONS | {"truck_types.NAME": TypeSettings}).items():
        rows = [
            (f"`{name}`", default(field), allowed(field), field.description)
            for name, field in model.model_fields.items()
        ]
        parts += [f"## `[{section}]`", table(("Setting", "Default", "Allowed", "Meaning"), rows)]
    keys = [f"`{key}`" for name, keys in INHERITED.items() if name != "fleet" for key in keys]
    return [*parts, TYPES_ENDING.format(", ".join(keys))]


def outputs_page():
    def meanings(heading, names):
        """Neighbours of one meaning share a row."""
        alike = groupby(names, key=names.get)
        return table((heading, "Meaning"), [(", ".join(f"`{x}`" for x in y), z) for z, y in alike])

    parts = [GENERATED, "# Outputs", OUTPUTS_INTRODUCTION, "## `summary.json`"]
    parts.append(meanings("Key", SUMMARY))
    for name, (rows, columns) in (RUN_TABLES | COMPARISON_TABLES).items():
        parts += [f"## `{name}.csv`", rows, meanings("Column", columns)]
        if name in TOUR_COLUMNS:
            parts += [meanings("With [tours](tours.md), also", TOUR_COLUMNS[name])]
    return parts


def pages():
    made = {"settings.md": settings_page(), "outputs.md": outputs_page()}
    return {Path(__file__).with_name(name): "\n\n".join(x) + "\n" for name, x in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
