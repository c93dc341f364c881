"""Time and memory of reading a district's Station 5-Minute files, beside `pandas.read_csv`.

Usage: python benchmarks/read_counts.py [--days 10]

The files are synthetic, at the size and in the layout of District 7's. Each figure comes from a
fresh process, and time is CPU time after imports, so that a busy machine matters little.
"""

import argparse
import gzip
import multiprocessing
import resource
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

import md_table
import numpy as np
import pandas as pd

from cosim.detectors.counts import read_counts
from cosim.detectors.counts_csv import write_counts

STATIONS, STEPS = 4888, 288
COLUMNS = [0, 1, 8, 9, 11]  # time, station, % observed, flow, speed


def write_days(folder: Path, days: int) -> list[Path]:
    rng = np.random.default_rng(1)

    def readings() -> str:
        flows, speeds = rng.integers(0, 180, 4), rng.uniform(10, 75, 4)
        lanes = (f"10,{n},.{n * 5:04d},{mph:.1f},1" for n, mph in zip(flows, speeds, strict=True))
        total = f"{rng.choice([0, 75, 100])},{flows.sum()},.{flows.sum():04d},{speeds.mean():.1f}"
        return f",7,405,N,ML,.415,40,{total},{','.join(lanes)}{',,,,,0' * 4}\n"

    pool = np.array([readings() for _ in range(20_000)], object)
    ids = np.array([str(715_000 + 13 * n) for n in range(STATIONS)], object)
    paths = []
    for number in range(days):
        day = date(2025, 10, 1) + timedelta(number)
        paths.append(folder / f"d07_text_station_5min_{day:%Y_%m_%d}.txt.gz")
        with gzip.open(paths[-1], "wt", compresslevel=1) as out:
            for step in range(STEPS):
                stamp = f"{day:%m/%d/%Y} {step // 12:02d}:{step % 12 * 5:02d}:00,"
                out.write(stamp + stamp.join(ids + rng.choice(pool, STATIONS)))
    return paths


def with_pandas(paths: list[Path]) -> int:
    return sum(len(pd.read_csv(path, header=None, usecols=COLUMNS)) for path in paths)


def with_reader(paths: list[Path]) -> int:
    with read_counts(paths) as counts:
        return sum(len(counts.rows(day)) for day in counts.days)


def to_table(paths: list[Path]) -> int:
    with read_counts(paths) as counts:
        return write_counts(counts, paths[0].with_name("counts.csv")).rows


def measure(job: Callable[[list[Path]], int], paths: list[Path]) -> tuple[int, float, float]:
    start_s = time.process_time()
    rows = job(paths)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024  # kB on Linux
    return rows, time.process_time() - start_s, peak_mb


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=10)
    days = parser.parse_args().days
    processes = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory() as folder, processes.Pool(1, maxtasksperchild=1) as pool:
        paths = pool.apply(write_days, (Path(folder), days))
        jobs = (with_pandas, 1), (with_reader, 1), (to_table, 1), (to_table, days)
        (_, pandas_s, _), (rows, read_s, _), (_, _, one_mb), (_, _, all_mb) = (
            pool.apply(measure, (job, paths[:count])) for job, count in jobs
        )
    md_table.finding(
        f"Reading a PeMS day of {rows:,} rows",
        f"{read_s / pandas_s:.1f} times as long as `pandas.read_csv`. {days} days take "
        f"{all_mb / one_mb:.2f} times the memory of one",
    )


if __name__ == "__main__":
    main()
