"""Times Lariat's readers against pandas' read_csv and scikit-learn's load_svmlight_file.

Seeded files are written once, under target/. Each run is a new process, and the readers take turns.
"load" is the call alone, after Python's imports but with all of Java's class loading and
compiling; "process" is start to exit. Both are medians. "2x heap" says whether Lariat also reads
the file with -Xmx at twice the matrix's size.
"""
import math
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

import programs

RUNS = 3
Measurement = tuple[float, float, float, list[float]]

# name: rows, columns, entries in a row, format of a value
FILES = {
    "wide.csv": (1000, 5000, 5000, "%.6f"),
    "wide-17-digits.csv": (1000, 5000, 5000, "%.17g"),
    "tall.csv": (500_000, 20, 20, "%.6f"),
    "tall-17-digits.csv": (200_000, 20, 20, "%.17g"),
    "tall-integers.csv": (300_000, 50, 50, "%d"),
    "wide.libsvm": (1000, 5000, 5000, "%.6f"),
    "tall.libsvm": (500_000, 300, 12, "%.6f"),
    "text.libsvm": (20_000, 500_000, 200, "%.6f"),
}
PEERS = {
    ".csv": ("pandas", "from pandas import read_csv as load", "len(d), d.size - len(d), d.y.sum()"),
    ".libsvm": (
        "scikit-learn",
        "from sklearn.datasets import load_svmlight_file as load",
        "len(d[1]), d[0].count_nonzero(), d[1].sum()",
    ),
}


def write(path: Path) -> None:
    import numpy

    rows, columns, entries, style = FILES[path.name]
    random = numpy.random.default_rng(1)
    draft = path.with_suffix(".part")
    with draft.open("w") as out:
        if path.suffix == ".csv":
            print("y", *(f"x{j + 1}" for j in range(columns)), sep=",", file=out)
        for _ in range(rows):
            values = random.integers(0, 100, entries + 1) if style == "%d" else random.normal(size=entries + 1)
            cells = [style % value for value in values.tolist()]
            if path.suffix == ".csv":
                out.write(",".join(cells) + "\n")
            else:
                indices = numpy.sort(random.choice(columns, entries, replace=False)) + 1
                out.write(" ".join([cells[0], *map("{}:{}".format, indices.tolist(), cells[1:])]) + "\n")
    draft.rename(path)


def measure(command: list[object]) -> Measurement | None:
    """The seconds to load, the seconds in all, the peak resident MB, and what was read."""
    start = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        words = process.stdout.read().split()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        return None
    return float(words[0]), time.perf_counter() - start, usage.ru_maxrss / 1024, [float(w) for w in words[1:]]


def compare(path: Path) -> None:
    peer, imports, summary = PEERS[path.suffix]
    script = (
        f"import sys, time; {imports}; t = time.perf_counter(); d = load(sys.argv[1]); "
        f"print(time.perf_counter() - t, {summary})"
    )
    java = programs.java("org.lariat.benchmarks.LoadOnce")
    commands: dict[str, list[object]] = {"Lariat": [*java, "lariat", path], peer: [sys.executable, "-c", script, path]}
    if path.suffix == ".csv":
        commands["FastCSV"] = [*java, "fastcsv", path]
    results: dict[str, list[Measurement]] = {name: [] for name in commands}
    for _ in range(RUNS):
        for name, command in commands.items():
            results[name].append(measure(command) or sys.exit(f"{name} failed on {path}"))
    facts = results["Lariat"][0][3]
    matrix = ((8 if path.suffix == ".csv" else 12) * facts[1] + 8 * facts[0]) / 2**20
    tight = measure([java[0], f"-Xmx{int(2 * matrix)}m", *commands["Lariat"][1:]])
    print(
        f"{path.name}: file {path.stat().st_size / 2**20:.0f} MB, matrix {matrix:.0f} MB, "
        f"2x heap {'yes' if tight else 'NO'}"
    )
    for name, runs in results.items():
        if not all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(facts, runs[0][3])):
            sys.exit(f"{name} read {runs[0][3]}, and Lariat {facts}")
        load, process, peak = map(statistics.median, zip(*(one[:3] for one in runs)))
        print(f"  {name:13} load {load:5.2f} s   process {process:5.2f} s   peak {peak:4.0f} MB", flush=True)


def run() -> None:
    """reading CSV and LIBSVM files, against pandas and scikit-learn"""
    folder = programs.TARGET / "files"
    folder.mkdir(exist_ok=True)
    for path in (folder / name for name in FILES):
        if not path.exists():
            write(path)
        compare(path)
