"""Starts Lariat's command line, and the Java classes of this module."""
import json
import os
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

Answer = dict[str, Any]
Result = TypeVar("Result")

HERE = Path(__file__).resolve().parent
TARGET = HERE.parents[2] / "target"
ROOT = HERE.parents[4]


def launch(arguments: tuple[object, ...], **environment: str) -> subprocess.CompletedProcess[str]:
    command = [str(ROOT / "lariat"), *map(str, arguments), "--json"]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


def lariat(*arguments: object) -> Answer:
    """The JSON of a converged run."""
    done = launch(arguments)
    if done.returncode:
        raise SystemExit(f"lariat exited with {done.returncode}: {done.stderr}")
    answer: Answer = json.loads(done.stdout)
    return answer


def fits_in(megabytes: int, *arguments: object) -> bool:
    """Whether a run keeps its data in a heap of this size."""
    done = launch(arguments, JAVA_OPTS=f"-Xmx{megabytes}m")
    return not done.returncode and "stream" not in done.stderr


def first(*arguments: object) -> float:
    """The seconds of a new process's only run: the better of two."""
    return float(min(lariat(*arguments)["seconds"][0] for _ in range(2)))


def warm(*arguments: object) -> tuple[Answer, float]:
    """The answer, and the median seconds of the later half of about ten seconds of repeats."""
    once = lariat(*arguments)["seconds"][0]
    answer = lariat(*arguments, "--repeat", min(max(round(12 / once), 4), 60))
    return answer, statistics.median(answer["seconds"][len(answer["seconds"]) // 2 :])


def java(main: str, *flags: str) -> list[str]:
    """The command line that runs a class."""
    classpath = f"{TARGET / 'classes'}{os.pathsep}{(TARGET / 'classpath').read_text()}"
    return [os.environ["LARIAT_JAVA"], *os.environ["LARIAT_JAVA_FLAGS"].split(), *flags, "-cp", classpath, main]


def median_seconds(work: Callable[[], Result], budget: float = 2.0) -> tuple[float, Result]:
    """The median time of up to 15 calls, and the last result."""
    times: list[float] = []
    while len(times) < 15 and sum(times) < budget:
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result
