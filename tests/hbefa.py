"""What SUMO's own emission model gives for a trace that has a row for each second."""

import re

import numpy as np

from cosim.sumo_tools import run_program

MODEL = "HBEFA4/TT_AT_gt34-40t_Euro-VI_A-C"


def hbefa_grams(trace, folder):
    np.savetxt(folder / "cycle", np.c_[trace.time_s, trace.speed_mps], "%g", ";")
    words = "-t", "cycle", "-a", "-e", MODEL, "-o", "out"
    shown = run_program("emissionsDrivingCycle", *words, cwd=folder)
    return {x: float(re.search(rf"{x}:(\S+)", shown)[1]) / 1000 for x in ("CO2", "NOx")}
