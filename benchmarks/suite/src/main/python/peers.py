"""The other solvers. Each gives its seconds for the whole path, and {k: (intercept, beta)}."""
import importlib.util
import shutil
import subprocess
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np

import programs
from designs import Array, Design

Solutions = dict[int, tuple[float, Array]]
Peer = Callable[[Design, float], tuple[float, Solutions]]

PATIENCE = 120


def output(command: list[object]) -> str:
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True, timeout=PATIENCE).stdout


def time_glmnet(design: Design, tolerance: float, job: str) -> float:
    return float(
        output(["Rscript", programs.HERE / "glmnet.R", design.folder, design.family, tolerance, job, design.alpha])
    )


def glmnet(design: Design, tolerance: float) -> tuple[float, Solutions]:
    seconds = time_glmnet(design, tolerance, "path")
    columns = np.fromfile(design.folder / "glmnet.doubles").reshape(-1, design.x.shape[1] + 1)
    return seconds, {k: (column[0], column[1:]) for k, column in enumerate(columns)}


def scikit_learn(design: Design, tolerance: float) -> tuple[float, Solutions]:
    from sklearn.linear_model import lasso_path

    means = np.asarray(design.x.mean(axis=0)).ravel()
    centring = {"X_offset": means, "X_scale": np.ones(len(means))} if design.sparse else {}
    with warnings.catch_warnings(action="ignore"):
        seconds, (_, path, _) = programs.median_seconds(
            partial(
                lasso_path,
                design.x,
                design.y - design.y.mean(),
                alphas=design.lambdas,
                tol=tolerance,
                max_iter=100_000,
                **centring,
            )
        )
    return seconds, {k: (design.y.mean() - means @ beta, beta) for k, beta in enumerate(path.T)}


def tribuo(design: Design, tolerance: float) -> tuple[float, Solutions]:
    """It has no warm start, so it is timed on every tenth λ and that time is multiplied by ten."""
    chosen = range(4, 100, 10)
    lines = output(
        [
            *programs.java("org.lariat.benchmarks.TribuoFits"),
            design.file,
            design.folder / "y.csv",
            tolerance,
            *design.lambdas[chosen],
        ]
    ).splitlines()
    rows = [np.array(line.split(), float) for line in lines]
    means = np.asarray(design.x.mean(axis=0)).ravel()
    return 10 * sum(row[0] for row in rows), {
        k: (design.y.mean() - means @ row[1:], row[1:]) for k, row in zip(chosen, rows)
    }


def has_glmnet() -> bool:
    return (
        bool(shutil.which("Rscript"))
        and not subprocess.run(["Rscript", "-e", "library(glmnet)"], capture_output=True).returncode
    )


def installed(design: Design) -> dict[str, tuple[Peer, list[float]]]:
    """Each peer that can take the design, with its tolerances from loose to tight."""
    found: dict[str, tuple[Peer, list[float]]] = {}
    lasso = design.family == "gaussian" and design.alpha == 1
    if has_glmnet():
        found["glmnet"] = glmnet, [10.0**-k for k in range(6, 14)]
    if lasso and importlib.util.find_spec("sklearn"):
        found["scikit-learn"] = scikit_learn, [10.0**-k for k in range(2, 9)]
    if lasso:
        found["Tribuo"] = tribuo, [10.0**-k for k in range(2, 9)]
    return found
