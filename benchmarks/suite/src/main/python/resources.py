"""Whole processes: their time, their heap, and how both grow."""
import importlib.util
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

import designs
import peers
import programs
from designs import Design

R_READ = (
    "suppressMessages(library(glmnet)); d <- read.csv(commandArgs(TRUE), colClasses = 'numeric'); "
    "x <- as.matrix(d[names(d) != 'y']); "
)
PYTHON_READ = (
    "import sys, pandas; from sklearn import linear_model as m; d = pandas.read_csv(sys.argv[1]); "
    "y = d.pop('y'); x = ((d - d.mean()) / d.std()).to_numpy(); "
)
JOBS = {
    "fit": ("coef(cv.glmnet(x, d$y))", "print(m.LassoCV(cv=10).fit(x, y).coef_)"),
    "path": ("glmnet(x, d$y)", "print(m.lasso_path(x, y - y.mean(), eps=1e-2)[0])"),
}


def startup() -> None:
    """whole processes at their default settings, against R and Python"""
    with tempfile.TemporaryDirectory() as folder:
        wide = Path(folder) / "wide.csv"
        x, y = designs.GENERATED["wide"]()
        header = ",".join(["y", *(f"x{j}" for j in range(x.shape[1]))])
        np.savetxt(wide, np.c_[y, x], "%.17g", ",", header=header, comments="")
        for job, file in ("fit", programs.ROOT / "examples/diabetes.csv"), ("path", wide):
            commands: dict[str, list[str | Path]] = {"Lariat": [programs.ROOT / "lariat", job, file]}
            if peers.has_glmnet():
                commands["R"] = ["Rscript", "-e", R_READ + JOBS[job][0], file]
            if importlib.util.find_spec("sklearn") and importlib.util.find_spec("pandas"):
                commands["Python"] = [sys.executable, "-c", PYTHON_READ + JOBS[job][1], file]
            for name, command in commands.items():
                print(f"{job} {file.name}: {name:7}", process_time(command), flush=True)


def process_time(command: list[str | Path]) -> str:
    try:
        seconds, _ = programs.median_seconds(
            lambda: subprocess.run(command, capture_output=True, check=True, timeout=60), budget=8
        )
        return f"{seconds:.2f} s"
    except subprocess.TimeoutExpired:
        return "over 60 s"


def least_heap(design: Design, command: str) -> int:
    """In MB, to within 5%, by bisection."""
    low, high = 4, 16 + 8 * int(megabytes(design)) + 256
    while high > 1.05 * low + 1:
        middle = round((low * high) ** 0.5)
        fits = programs.fits_in(middle, command, *design.arguments())
        low, high = (low, middle) if fits else (middle, high)
    return high


def megabytes(design: Design) -> float:
    return float(12 * design.x.nnz if design.sparse else 8 * design.x.size) / 2**20


def memory(design: Design) -> None:
    """the least heap for a path and for a cross-validation"""
    print(
        f"{design}: data {megabytes(design):.0f} MB, path {least_heap(design, 'path')} MB, "
        f"cv {least_heap(design, 'cv')} MB",
        flush=True,
    )


def scaling() -> None:
    """the time and heap of a path with ten times the rows, or the columns"""
    for shapes in ((10_000, 200), (100_000, 200)), ((400, 5000), (400, 50_000)):
        for shape in shapes:
            with tempfile.TemporaryDirectory() as folder:
                design = Design("dense", designs.equicorrelated(*shape), "gaussian", folder)
                seconds = programs.warm("path", *design.arguments(), "--threads", 1)[1]
                print(f"{design}: {1e3 * seconds:.0f} ms, heap {least_heap(design, 'path')} MB", flush=True)
