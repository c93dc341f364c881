"""study.log: a line for each thing that happened, with its time."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from cosim.results.study_folder import LOG, STUDY_FOLDER


class Log:
    def __init__(self, folder: Path, echo: Callable[[str], None]) -> None:
        self._folder, self._echo = folder, echo

    def __call__(self, line: str) -> None:
        self._echo(line)
        self.quietly(line)

    def quietly(self, line: str) -> None:
        # A log in a folder that is not yet a study's would later pass for the user's own file.
        if (self._folder / STUDY_FOLDER.index).exists():
            with (self._folder / LOG).open("a", encoding="utf-8", errors="replace") as file:
                print(f"{datetime.now():%Y-%m-%d %H:%M:%S}  {line}", file=file)
