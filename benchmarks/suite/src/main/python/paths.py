"""Paths and cross-validation beside the peers, at equal accuracy."""
import subprocess
from collections.abc import Iterator

import numpy as np

import peers
import programs
from designs import Array, Design

ACCURACY = 1e-6
SLOWEST = 30


def solutions(design: Design, answer: programs.Answer) -> Iterator[tuple[float, Array]]:
    for fit in answer["path"]:
        beta = np.zeros(design.x.shape[1])
        for name, value in fit["coefficients"].items():
            beta[int(name) - 1] = value
        yield fit["intercept"], beta


class Judge:
    """Measures a path against optima that are certified a thousand times more tightly."""

    def __init__(self, design: Design) -> None:
        self.design = design
        tight = programs.lariat("path", *design.arguments(), "--tol", ACCURACY / 1000)
        self.optima = [design.objective(k, *solution) for k, solution in enumerate(solutions(design, tight))]

    def error(self, path: peers.Solutions) -> float:
        """The worst excess over the optimum, as a share of the null objective."""
        return max(self.design.objective(k, *path[k]) - self.optima[k] for k in path) / self.optima[0]

    def loosest(self, peer: peers.Peer, tolerances: list[float]) -> tuple[float, float] | None:
        """A peer's loosest tolerance that is accurate enough, and its seconds; None if it is too slow."""
        for tolerance in tolerances:
            try:
                seconds, path = peer(self.design, tolerance)
            except subprocess.TimeoutExpired:
                return None
            if self.error(path) <= ACCURACY:
                return tolerance, seconds
            if seconds > SLOWEST:
                return None
        return None


def path(design: Design) -> None:
    """a 100-value path on one thread, against glmnet, scikit-learn and Tribuo"""
    judge = Judge(design)
    answer, own = programs.warm("path", *design.arguments(), "--threads", 1)
    print(
        f"{design}\n  Lariat        {1e3 * own:9.1f} ms   "
        f"off by {judge.error(dict(enumerate(solutions(design, answer)))):.0e}",
        flush=True,
    )
    for name, (peer, tolerances) in peers.installed(design).items():
        found = judge.loosest(peer, tolerances)
        outcome = (
            f"{1e3 * found[1]:9.1f} ms   {found[1] / own:.1f}x, at its tolerance {found[0]:.0e}"
            if found
            else f"not accurate within {SLOWEST} s"
        )
        print(f"  {name:13} {outcome}", flush=True)


def cv(design: Design) -> None:
    """ten-fold cross-validation on one thread, against cv.glmnet"""
    own = programs.warm("cv", *design.arguments(), "--threads", 1)[1]
    found = Judge(design).loosest(*peers.installed(design)["glmnet"]) if peers.has_glmnet() else None
    theirs = peers.time_glmnet(design, found[0], "cv") if found else None
    rival = f"cv.glmnet {theirs:.2f} s: {theirs / own:.1f}x" if theirs else "no glmnet to compare with"
    print(f"{design}: Lariat {own:.2f} s, {rival}", flush=True)


def threads(design: Design) -> None:
    """a path and a cross-validation on two threads, against one"""
    command = [
        *programs.java("org.lariat.benchmarks.ThreadTimes", "--add-modules=jdk.incubator.vector"),
        design.file,
        design.folder / "y.csv",
        design.family,
        *design.lambdas,
    ]
    lines = [
        line.split()
        for line in subprocess.run(
            list(map(str, command)), capture_output=True, text=True, check=True
        ).stdout.splitlines()
    ]
    for job in "path", "cv":
        pairs = np.array([line[1:] for line in lines if line[0] == job], float)
        one, two = pairs[len(pairs) // 2 :].T
        print(
            f"{design}, {job}: {1e3 * np.median(one):.0f} ms on one thread, {1e3 * np.median(two):.0f} ms on two: "
            f"{np.median(one / two):.2f}x",
            flush=True,
        )
