"""The README's table and chart: whole jobs against the fastest peer, on the first run and once warm."""
import multiprocessing
import statistics
from typing import NamedTuple

import designs
import paths
import peers
import programs

CHART = programs.TARGET / "speed.svg"


class Job(NamedTuple):
    label: str
    data: str
    family: str = "gaussian"
    alpha: float = 1
    command: str = "path"


class Row(NamedTuple):
    label: str
    shape: tuple[int, int]
    peer: str
    theirs: float
    first: float
    warm: float


JOBS = [
    Job("Lasso, few rows", "genes"),
    Job("Lasso, wide", "wide"),
    Job("Lasso, tall", "tall"),
    Job("Lasso, sparse text", "text"),
    Job("Lasso, digits", "digits"),
    Job("elastic net, wide", "wide", alpha=0.5),
    Job("ridge, few rows", "genes", alpha=0),
    Job("logistic, sparse text", "text", "binomial"),
    Job("logistic, breast cancer", "cancer", "binomial"),
    Job("ten-fold cv, tall", "tall", command="cv"),
]


def scikit_learn_within(seconds: float, judge: paths.Judge) -> float | None:
    """It can take minutes where it loses, so it runs in a process that is given up on."""
    with multiprocessing.get_context("fork").Pool(1) as pool:
        search = pool.apply_async(judge.loosest, peers.installed(judge.design)["scikit-learn"])
        try:
            found = search.get(seconds)
        except multiprocessing.TimeoutError:
            return None
    return found[1] if found else None


def fastest_peer(job: Job, judge: paths.Judge) -> tuple[float, str]:
    rivals = peers.installed(judge.design)
    found = judge.loosest(*rivals["glmnet"])
    if not found:
        raise SystemExit(f"glmnet was not accurate enough on {judge.design}")
    tolerance, seconds = found
    if job.command == "cv":
        return peers.time_glmnet(judge.design, tolerance, "cv"), "glmnet"
    other = scikit_learn_within(8 + 4 * seconds, judge) if "scikit-learn" in rivals else None
    return (other, "scikit-learn") if other and other < seconds else (seconds, "glmnet")


def measure(job: Job) -> Row:
    with designs.prepared(job.data, job.family, job.alpha) as design:
        judge = paths.Judge(design)
        theirs, peer = fastest_peer(job, judge)
        arguments = job.command, *design.arguments(), "--threads", 1
        answer, warm = programs.warm(*arguments)
        if job.command == "path" and judge.error(dict(enumerate(paths.solutions(design, answer)))) > paths.ACCURACY:
            raise SystemExit(f"Lariat was not accurate enough on {design}")
        return Row(job.label, design.x.shape, peer, theirs, programs.first(*arguments), warm)


def draw(rows: list[Row]) -> None:
    import matplotlib
    from matplotlib.figure import Figure

    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "lariat"})
    figure = Figure(figsize=(7.5, 3.8), layout="constrained")
    axes = figure.subplots()
    labels = [row.label for row in rows]
    first, warm = [row.theirs / row.first for row in rows], [row.theirs / row.warm for row in rows]
    axes.hlines(labels, first, warm, color="lightgray", zorder=1)
    axes.scatter(first, labels, label="first run", marker="s", color="#e69f00")
    axes.scatter(warm, labels, label="warm", color="#0072b2")
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set(xscale="log", xlabel="times as fast as the fastest peer, at equal accuracy")
    axes.xaxis.set_major_formatter("{x:g}×")
    axes.invert_yaxis()
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
    figure.savefig(CHART, metadata={"Date": None, "Creator": None})


def run() -> None:
    """the README's table and chart: ten jobs against glmnet and scikit-learn, first run and warm"""
    if not peers.has_glmnet():
        raise SystemExit("This needs Debian's r-cran-glmnet, python3-sklearn and python3-matplotlib.")
    print("| job | rows × features | fastest peer | its ms | first run, ms | warm, ms | first | warm |")
    print("|---" * 8 + "|")
    rows = []
    for row in map(measure, JOBS):
        rows.append(row)
        times = " | ".join(f"{1e3 * seconds:,.0f}" for seconds in (row.theirs, row.first, row.warm))
        ratios = f"{row.theirs / row.first:.2f}× | {row.theirs / row.warm:.1f}×"
        print(f"| {row.label} | {row.shape[0]:,} × {row.shape[1]:,} | {row.peer} | {times} | {ratios} |", flush=True)
    first = statistics.geometric_mean(row.theirs / row.first for row in rows)
    warm = statistics.geometric_mean(row.theirs / row.warm for row in rows)
    print(f"| geometric mean | | | | | | {first:.2f}× | {warm:.1f}× |")
    draw(rows)
    print(f"\nThe chart is in {CHART.relative_to(programs.ROOT)}.")
