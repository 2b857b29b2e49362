#!/usr/bin/env python3
"""Holds the integer solver against its peers.

    integer.py mathprog [--skip a,b]
        Each integer model in ../shared/models/mathprog that glpsol finishes in 10 s must get glpsol's verdict and
        optimum. A data file whose name begins with a model's is a further case. --skip saves the 10 s of the named
        cases; a run without it tells which ones glpsol does not finish.

    integer.py peers FOLDER [--time-limit S] [--only a,b] [--solvers a,b] [--cold]
        Runs Ravine, HiGHS, Cbc, GLPK and ojAlgo in turn on each model of a set with an expected.tsv, and prints the
        tables of docs/benchmarks.md. It fails if Ravine is wrong. peers.py says how each solver is run and timed.

Run it from the project's root, and `peers` on an idle machine.
"""

import argparse
import contextlib
import gzip
import json
import math
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import peers  # noqa: E402
from mathprog import writable_copy  # noqa: E402
from session import Session  # noqa: E402

GLPSOL_SECONDS = 10
OUR_SECONDS = 60
# The customary shift of a mean of times for integer models, and one that does not hide the quick models.
SHIFTS = (1, 0.01)


def integer_cases(folder):
    """The name and the files of each case that may have integer variables."""
    for model in sorted(folder.rglob("*.mod")):
        if re.search(r"\b(integer|binary)\b", model.read_text()):
            yield model.stem, [model]
            for data in sorted(model.parent.glob(f"{model.stem}*.dat")):
                yield data.name, [model, data]


def check_mathprog(arguments, scratch):
    agreed, faults, unfinished = 0, 0, []
    with Session() as ravine:
        for name, files in integer_cases(writable_copy(accept.MODELS / "mathprog", scratch)):
            if name in arguments.skip:
                continue
            words = ["-m", files[0], *(word for data in files[1:] for word in ("-d", data))]
            theirs = peers.glpsol(words, GLPSOL_SECONDS, scratch)
            if theirs.status == "continuous":
                continue
            if theirs.status in ("limit", "killed"):
                unfinished.append(name)
                continue
            # glpsol's gap is 0, and ours would let a worse plan pass for the optimum.
            done = ravine.run("solve", "--json", "--no-repair", "--set", "gap=0", "--time-limit", OUR_SECONDS, *files,
                              timeout=peers.patience(OUR_SECONDS))
            ours = peers.from_json(json.loads(done.stdout))
            agrees = ours.status == theirs.status and ours.status in accept.VERDICTS and (
                ours.status != "optimal" or math.isclose(ours.objective, theirs.objective, rel_tol=1e-7, abs_tol=1e-6))
            agreed += agrees
            faults += not agrees
            print(f"{'' if agrees else 'DIFFERS':8}{name:12}{ours}; glpsol: {theirs}", flush=True)
    print(f"mathprog: {agreed} of {agreed + faults} integer models get glpsol's answer"
          + (f"; glpsol does not finish {','.join(unfinished)}" if unfinished else ""))
    return faults or not agreed


def judge(case, run, limit):
    """Says "solved" or "wrong", or why there is no answer. One that comes after the limit counts for nothing."""
    if run.status not in accept.VERDICTS:
        return run.status
    if run.seconds > limit:
        return "limit"
    answer = {"status": run.status, "objective": run.objective}
    return "wrong" if run.has_bad_plan or accept.fault(case | {"check": "", "norm": ""}, answer) else "solved"


def unpacked(file, scratch):
    copy = scratch / file.name.removesuffix(".gz")
    with (gzip.open if file.suffix == ".gz" else open)(file, "rb") as source, open(copy, "wb") as target:
        shutil.copyfileobj(source, target)
    return copy


def shifted_mean(seconds, shift):
    return statistics.geometric_mean(time + shift for time in seconds) - shift


def print_tables(cases, results, limit):
    """The results are a list of (verdict, seconds) for each solver."""
    def row(*cells):
        print("|", " | ".join(map(str, cells)), "|")

    print()
    row("Model", *results)
    row("---", *["---:"] * len(results))
    for case, *runs in zip(cases, *results.values()):
        row(case["name"], *(f"{seconds:.2f}" if verdict == "solved" else verdict for verdict, seconds in runs))
    for word in ("solved", "wrong"):
        row(f"**{word.title()}**", *(sum(verdict == word for verdict, _ in runs) for runs in results.values()))
    for shift in SHIFTS:
        means = {name: shifted_mean([seconds if verdict == "solved" else limit for verdict, seconds in runs], shift)
                 for name, runs in results.items()}
        row(f"**Mean**, shift {shift} s", *(f"{mean:.2f}" for mean in means.values()))
        if "HiGHS" in means:
            row("as a ratio to HiGHS", *(f"{mean / means['HiGHS']:.2f}" for mean in means.values()))
    print(f"\nTimes are seconds. The mean is the shifted geometric one, in which an unsolved model costs {limit:g} s.")


def race(arguments, scratch):
    cases, limit = accept.load_cases(arguments.folder, arguments.only), arguments.time_limit
    if not cases:
        sys.exit("no model selected")
    with contextlib.ExitStack() as stack:
        solvers = {name: peers.solver(name, arguments.cold, stack) for name in arguments.solvers}
        results = {name: [] for name in solvers}
        for case in cases:
            file = unpacked(case["path"], scratch)
            for name, solve in solvers.items():
                run = solve(case | {"path": file}, limit)
                results[name].append((judge(case, run, limit), run.seconds))
                print(f"{case['name']:12}{name:8}{results[name][-1][0]:10}{run}", flush=True)
            file.unlink()
    print_tables(cases, results, limit)
    print(peers.method(solvers, arguments.cold))
    return any(verdict == "wrong" for verdict, _ in results.get("Ravine", ()))


def main():
    def names(text):
        return text.split(",")

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(required=True, dest="command")
    commands.add_parser("mathprog").add_argument("--skip", type=names, default=[])
    racing = commands.add_parser("peers")
    racing.add_argument("folder")
    racing.add_argument("--time-limit", type=float, default=60)
    racing.add_argument("--only", type=names)
    racing.add_argument("--solvers", type=names, default=peers.NAMES)
    racing.add_argument("--cold", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        return {"mathprog": check_mathprog, "peers": race}[arguments.command](arguments, Path(scratch))


if __name__ == "__main__":
    sys.exit(1 if main() else 0)
