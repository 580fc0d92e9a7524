"""Runs one benchmark. Each prints its contestants side by side, from one run."""
import os

# One thread for every peer, on the kernels that OpenBLAS itself picks. This must precede NumPy.
os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
for forced in "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE":
    os.environ.pop(forced, None)

import argparse
from collections.abc import Callable

import dantzig
import designs
import headline
import kernels
import load
import paths
import resources

ON_DATA: dict[str, Callable[[designs.Design], None]] = {
    "path": paths.path,
    "cv": paths.cv,
    "threads": paths.threads,
    "memory": resources.memory,
}
ALONE: dict[str, Callable[[], None]] = {
    "headline": headline.run,
    "kernels": kernels.run,
    "startup": resources.startup,
    "scaling": resources.scaling,
    "load": load.run,
    "dantzig": dantzig.run,
}

parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
commands = parser.add_subparsers(dest="name", required=True)
for name, benchmark in [*ALONE.items(), *ON_DATA.items()]:
    command = commands.add_parser(name, help=benchmark.__doc__)
    if name in ON_DATA:
        command.add_argument(
            "data",
            nargs="*",
            default=list(designs.GENERATED),
            help=(
                f"{', '.join(designs.GENERATED | designs.SHIPPED)}, or a file: "
                "LIBSVM, or numeric CSV with a column named y"
            ),
        )
        command.add_argument("--family", choices=["gaussian", "binomial"], default="gaussian")
options = parser.parse_args()

if options.name in ALONE:
    ALONE[options.name]()
else:
    for source in options.data:
        with designs.prepared(source, options.family) as design:
            ON_DATA[options.name](design)
