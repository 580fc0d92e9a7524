"""The dense kernels under JMH, beside the same products in NumPy's BLAS."""
import json
import subprocess
import tempfile
from functools import partial

import numpy as np

import programs

VECTORS = 12


def jmh(*flags: str) -> dict[tuple[str, str], float]:
    """Milliseconds by (kernel, shape)."""
    with tempfile.NamedTemporaryFile() as report:
        subprocess.run(
            [*programs.java("org.openjdk.jmh.Main", *flags), "-rf", "json", "-rff", report.name],
            capture_output=True,
            check=True,
        )
        return {
            (row["benchmark"].rpartition(".")[2], row["params"]["shape"]): row["primaryMetric"]["score"]
            for row in json.load(open(report.name))
        }


def blas(kernel: str, shape: str) -> float:
    rows, columns = map(int, shape.split("x"))
    random = np.random.default_rng(1)
    x = np.asfortranarray(random.random((rows, columns)))
    other = {"gram": x, "several": x[:, -VECTORS:].copy("F"), "sweep": random.random(rows)}[kernel]
    seconds, _ = programs.median_seconds(partial(np.matmul, x.T, other))
    return 1e3 * seconds


def run() -> None:
    """the Gram and residual kernels, vector and scalar, against one thread of OpenBLAS"""
    vector, scalar = jmh("--add-modules=jdk.incubator.vector"), jmh()
    for key, own in vector.items():
        theirs = blas(*key)
        print(
            f"{key[0]:8}{key[1]:10} scalar {scalar[key]:8.2f} ms, vector {own:7.2f} ms, BLAS {theirs:7.2f} ms: "
            f"{theirs / own:.0%} of its speed"
        )
