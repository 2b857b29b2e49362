#!/usr/bin/env python3
"""Times a whole `ravine solve` in a new JVM against `mvn --version`, both on the Java in JAVA_HOME or on the PATH.

The runs take turns, and the ratio is of medians. It fails if the checkout or the unpacked archive is above the bar.
Run it on an idle machine.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BAR = 3
PATIENCE_SECONDS = 120


def seconds(command, cache):
    start = time.perf_counter()
    subprocess.run(command, env=os.environ | {"RAVINE_CACHE": str(cache)}, stdout=subprocess.DEVNULL,
                   stderr=subprocess.PIPE, check=True)
    return time.perf_counter() - start


def prepare(command, cache):
    """Runs a command once, and waits for the archive of classes that is then made in the background."""
    seconds(command, cache)
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not list(cache.glob("*.stamp")):
        if time.monotonic() > deadline:
            sys.exit(f"no archive of classes appeared in {cache}")
        time.sleep(0.1)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", nargs="?", default=ROOT.parent / "shared/models/netlib/afiro.mps.gz")
    parser.add_argument("--runs", type=int, default=7)
    parser.add_argument("--all", action="store_true", help="also without the archive of classes, and in Felix")
    arguments = parser.parse_args()
    solve = ["solve", arguments.model]
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "empty").mkdir()
        checkout = [ROOT / "ravine", *solve], scratch / "checkout-cache"
        prepare(*checkout)  # builds it, if need be
        subprocess.run(["tar", "xzf", ROOT / "releng/distribution/target/ravine-bin.tar.gz"], cwd=scratch, check=True)
        command, cache = [scratch / "ravine/bin/ravine", *solve], scratch / "cache"
        prepare(command, cache)
        cases = {
            "mvn --version": (["mvn", "--version"], "off"),
            "./ravine": checkout,
            "bin/ravine": (command, cache),
        }
        if arguments.all:
            cases["bin/ravine, no archive of classes"] = command, "off"
            cases["bin/ravine --deploy"] = [*command, "--deploy", scratch / "empty"], cache
        rounds = [[seconds(*case) for case in cases.values()] for _ in range(arguments.runs)]
    medians = dict(zip(cases, map(statistics.median, zip(*rounds))))
    ratios = {name: median / medians["mvn --version"] for name, median in medians.items()}
    for name in cases:
        print(f"{name:36}{medians[name]:6.2f} s{ratios[name]:6.2f}")
    return 0 if max(ratios["./ravine"], ratios["bin/ravine"]) <= BAR else 1


if __name__ == "__main__":
    sys.exit(main())
