"""Put the finished points of studies into the tables that bear their names.

python docs/results/collect.py STUDY_FOLDER...
"""

import sys
from pathlib import Path

from result_tables import finished_runs, merge, row_of

if __name__ == "__main__":
    for folder in map(Path, sys.argv[1:]):
        name, runs = finished_runs(folder)
        merge(name, [row_of(*run) for run in runs])
