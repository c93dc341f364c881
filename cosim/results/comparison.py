"""Several methods' results on the same seeds, and the folder that holds them."""

import json
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from cosim.paths import user_path
from cosim.results.folders import FolderLayout, read_csv, write_csv
from cosim.results.reporting import add_report
from cosim.results.result import Result, open_run
from cosim.scenario.settings import FORMAT_VERSION

# Not imported from `run`, so that a folder can be opened without loading the optimiser.
_METHODS = ("cosim", "unbalanced", "historical", "even")
COMPARISON_FOLDER = FolderLayout(
    "comparison", ("methods.csv", "differences.csv", *_METHODS), "comparison.json"
)


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """`methods` has a row for each method, and `differences` one for each two."""

    methods: pd.DataFrame
    differences: pd.DataFrame
    results: dict[str, Result]

    def __repr__(self) -> str:
        costs = (f"{x.method} ${x.total_cost_usd:,.0f}" for x in self.methods.itertuples())
        return f"<Comparison on {self.results['cosim'].summary['scenario']}: {', '.join(costs)}>"

    def save(self, folder: str | Path, *, overwrite: bool = False, report: bool = True) -> None:
        """Write the two tables, a run folder for each method, and last of all the reports."""
        folder = user_path(folder)
        with COMPARISON_FOLDER.draft(folder, overwrite=overwrite) as draft:
            for method, result in self.results.items():
                result.save(draft / method, report=False)
            write_csv(self.methods, draft / "methods.csv")
            write_csv(self.differences, draft / "differences.csv")
            index = {"format_version": FORMAT_VERSION, "methods": list(self.results)}
            (draft / COMPARISON_FOLDER.index).write_text(f"{json.dumps(index, indent=2)}\n")
        if report:
            add_report(folder)


def open_comparison(folder: str | Path) -> Comparison:
    """Read a comparison's folder that this or an earlier release wrote."""
    folder = user_path(folder)
    index = COMPARISON_FOLDER.read_index(folder)
    results = {method: open_run(folder / method) for method in index["methods"]}
    return Comparison(
        read_csv(folder / "methods.csv"), read_csv(folder / "differences.csv"), results
    )
