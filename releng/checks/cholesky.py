#!/usr/bin/env python3
"""Holds the dense Cholesky factorization of order 3000 against OpenBLAS's dpotrf, on one thread and on two.

It needs SciPy and threadpoolctl. Run it from the project's root, on an idle machine.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ORDER = 3000
LEAST_SHARE = 0.7
LEAST_GAIN = 1.6

# Some machines hold OpenBLAS to an older kernel, which would flatter Ravine.
for setting in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
    os.environ.pop(setting, None)
import numpy  # noqa: E402
import threadpoolctl  # noqa: E402
from scipy.linalg import lapack, toeplitz  # noqa: E402


def ravine_milliseconds():
    """By the number of threads. These include loading the matrix, which OpenBLAS's do not."""
    with tempfile.TemporaryDirectory() as scratch:
        results = Path(scratch, "results.json")
        subprocess.run(["releng/benchmarks/run", "cholesky", "-p", "kernel=vector", "-p", f"size={ORDER}", "-f", "1",
                        "-rf", "json", "-rff", results], check=True, stdout=subprocess.DEVNULL)
        return {int(run["params"]["threads"]): run["primaryMetric"]["score"] for run in json.loads(results.read_text())}


def openblas_milliseconds(threads):
    band = numpy.random.default_rng(1).random(ORDER)
    band[0] = ORDER
    matrix, times = numpy.asfortranarray(toeplitz(band)), []
    with threadpoolctl.threadpool_limits(threads):
        for _ in range(9):
            copy = matrix.copy(order="F")
            started = time.perf_counter()
            lapack.dpotrf(copy, lower=True, clean=False, overwrite_a=True)
            times.append(1000 * (time.perf_counter() - started))
    return statistics.median(times)


def main():
    ours = ravine_milliseconds()
    theirs = {threads: openblas_milliseconds(threads) for threads in ours}
    blas = threadpoolctl.threadpool_info()[-1]
    print(f"{blas['internal_api']} {blas['version']}, kernel {blas['architecture']}")
    for threads in ours:
        print(f"threads {threads}: {ours[threads]:.0f} ms against {theirs[threads]:.0f} ms, "
              f"{theirs[threads] / ours[threads]:.0%} of its speed")
    print(f"two threads are {ours[1] / ours[2]:.2f} times as fast as one")
    return 0 if all(theirs[k] / ours[k] >= LEAST_SHARE for k in ours) and ours[1] / ours[2] >= LEAST_GAIN else 1


if __name__ == "__main__":
    sys.exit(main())
