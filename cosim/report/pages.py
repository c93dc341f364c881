"""Write the report of whichever kind of result a folder holds."""

from pathlib import Path

from cosim.errors import InputError
from cosim.report.comparison_page import comparison_page
from cosim.report.run_page import run_page
from cosim.report.study_page import study_page
from cosim.results.comparison import COMPARISON_FOLDER, method_folders, open_comparison
from cosim.results.disk import write_whole
from cosim.results.folders import REPORT
from cosim.results.result import RUN_FOLDER, open_run
from cosim.results.study_folder import STUDY_FOLDER, open_study


def write_report(folder: Path) -> Path:
    try:
        return _write_pages(folder)
    except KeyError as error:
        problem = f"Its files lack a column or an entry that the report needs: {error.args[0]}."
        raise InputError(problem, file=folder, remedy="Restore them, or run again.") from error


def write_page(folder: Path, html: str) -> Path:
    write_whole(folder / REPORT, html.encode())
    return folder / REPORT


def _write_pages(folder: Path) -> Path:
    if RUN_FOLDER.is_in(folder):
        return write_page(folder, run_page(open_run(folder)))
    if COMPARISON_FOLDER.is_in(folder):
        comparison = open_comparison(folder)
        for method, name in method_folders(comparison.results).items():
            write_page(folder / name, run_page(comparison.results[method]))
        return write_page(folder, comparison_page(comparison, folder))
    if STUDY_FOLDER.is_in(folder):
        study = open_study(folder)
        return write_page(folder, study_page(study.results, study.varied, study.name, folder))
    raise InputError(
        "It holds no finished run, comparison or study.",
        file=folder,
        remedy="Name the folder that --out named, or finish the run first.",
    )
