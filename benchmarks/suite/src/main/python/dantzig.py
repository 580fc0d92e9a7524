"""The Dantzig selector by the smoothed conic dual, beside HiGHS on its linear program."""
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

import programs
from designs import Array

ROWS, COLUMNS, SUPPORT, NOISE, ACCURACY = 500, 2000, 50, 0.5, 1e-4
PATIENCE = 200


def highs(x: Array, y: Array, delta: float, method: str) -> tuple[float, float | None]:
    """With the residual r as a variable the program has 3np non-zeros, not the 4p² of XᵀX:
    minimise Σ(u + v) subject to X(u − v) + r = y, Xᵀr/n = s, |s| ≤ δ and u, v ≥ 0."""
    n, p = x.shape
    a = sparse.csc_matrix(x)
    equations = sparse.bmat([[a, -a, sparse.eye(n), None], [None, None, a.T / n, -sparse.eye(p)]], "csc")
    options = dict.fromkeys(
        ["primal_feasibility_tolerance", "dual_feasibility_tolerance", "ipm_optimality_tolerance"], ACCURACY
    )
    start = time.perf_counter()
    result = linprog(
        np.r_[np.ones(2 * p), np.zeros(n + p)],
        A_eq=equations,
        b_eq=np.r_[y, np.zeros(p)],
        bounds=[*[(0, None)] * (2 * p), *[(None, None)] * n, *[(-delta, delta)] * p],
        method=method,
        options=options | {"time_limit": PATIENCE},
    )
    return time.perf_counter() - start, result.fun


def run() -> None:
    """the Dantzig selector on 500 x 2,000 to 1e-4, against SciPy's HiGHS"""
    random = np.random.default_rng(1)
    x = random.normal(size=(ROWS, COLUMNS))
    y = x[:, :SUPPORT] @ random.normal(size=SUPPORT) + random.normal(scale=NOISE, size=ROWS)
    # About the largest correlation of a column with the noise.
    delta = NOISE * np.sqrt(2 * np.log(COLUMNS) / ROWS)
    with tempfile.TemporaryDirectory() as folder:
        features, response = Path(folder) / "x.npy", Path(folder) / "y.npy"
        np.save(features, x)
        np.save(response, y)
        answer, own = programs.warm(
            "solve",
            "dantzig",
            features,
            "--response-file",
            response,
            "--set",
            f"delta={delta}",
            "--no-intercept",
            "--no-standardize",
            "--tol",
            ACCURACY,
            "--threads",
            1,
        )
    print(f"scd       {own:6.2f} s, objective {answer['objective']:.5f}, gap {answer['gap']:.1e}", flush=True)
    for method in "highs-ipm", "highs-ds":
        seconds, objective = highs(x, y, delta, method)
        print(f"{method:9} {seconds:6.2f} s, objective {objective or 'not reached'}: {seconds / own:.1f}x", flush=True)
