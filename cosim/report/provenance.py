"""The section that says how a result was made."""

from collections.abc import Sequence
from typing import Any

from cosim.report.contents import settings_of
from cosim.report.layout import Section, Table
from cosim.report.wording import (
    METHODS,
    PRECISION_ENDINGS,
    USERS_METHOD,
    amount,
    counted,
    setting_text,
)
from cosim.results.result import Result
from cosim.scenario.type_names import capitalised


def how_it_was_made(result: Result, methods: Sequence[Result]) -> Section:
    """The methods share everything else with `result`."""
    summary = result.summary
    names = [method.summary["method"] for method in methods]
    facts = {f"Method {x}": f"{capitalised(METHODS.get(x, USERS_METHOD))}." for x in names}
    facts |= _simulations(summary)
    facts["Software"] = ", ".join(f"{name}\xa0{x}" for name, x in summary["versions"].items())
    settings = [
        (f"{section}.{key}", setting_text(value))
        for section, values in settings_of(result).items()
        if isinstance(values, dict)
        for key, value in values.items()
    ]
    hashes = list(
        {name: x for own in methods for name, x in own.summary["input_sha256"].items()}.items()
    )
    tables = [
        Table("Every setting", ("Setting", "Value"), settings, folded=True),
        Table("Input files", ("Setting", "SHA-256"), hashes, folded=True),
    ]
    return Section("How it was made", tables=tables, facts=facts)


def _simulations(summary: dict[str, Any]) -> dict[str, str]:
    facts = {}
    for stage in ("search", "score"):
        if count := summary["simulations"][stage]:
            seeds = summary["seeds"][stage]
            facts[stage.capitalize()] = (
                f"{counted(count, 'simulation')} in {summary['fidelity'][stage]}, on "
                f"seed{'s' * (len(seeds) > 1)} {', '.join(map(str, seeds))}."
            )
    if (check := summary["search_fidelity_check"]) and check["cost_ratio"]:
        cost, time = (
            amount(100 * (check[name] - 1), unit="%", signed=True)
            for name in ("cost_ratio", "truck_hours_ratio")
        )
        facts["Meso against micro"] = f"{cost} in cost and {time} in time, on the same plan."
    if part := summary.get("hybrid"):
        facts["Hybrid"] = (
            f"Micro ran on {part['edges_share']:.0%} of the edges, with "
            f"{part['traffic_share']:.0%} of the distance that the other traffic drove."
        )
    if precision := summary.get("precision"):
        ending = PRECISION_ENDINGS[precision["stop_reason"]]
        facts["Precision"] = f"±\xa0{precision['asked_pct']:g}% was asked for, and {ending}."
    trucks, background = summary["trucks"], summary["background"]
    facts["Trucks"] = (
        f"{trucks['arrived']:,} of {trucks['planned']:,} arrived, {trucks['teleported']:,} "
        f"teleported and {trucks['stranded']:,} ran out of charge, at worst."
    )
    facts["Background traffic"] = (
        f"{counted(background['entered'], 'vehicle')} entered ({background['entered_share']:.1%}), "
        f"with {counted(background['teleports'], 'teleport')}, at worst."
        if background["entered"] + background["waiting"]
        else "None."
    )
    return facts
