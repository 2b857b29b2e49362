#!/usr/bin/env python3
"""Makes the tables of docs/interior.md.

    interior.py methods    each method on the 30 Netlib models with the fewest nonzeros. It fails on a wrong
                           verdict, or if a method misses afiro or solves fewer than 25.
    interior.py variants   the same for the methods' other rules, which fail only on a wrong verdict
    interior.py linear     the time of each linear solver, over that of Cholesky's

Run it from the project's root.
"""

import json
import random
import statistics
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402
from session import Session  # noqa: E402

METHODS = ["predictor-corrector", "affine-primal", "affine-dual", "central-primal", "central-dual",
           "skewed-primal", "skewed-dual", "combined", "potential-reduction"]
VARIANTS = [
    *(f"affine-primal {rule}" for rule in (
        "gamma=0.95", "step=dikin", "weights=linear", "weights=power weights.power=1.5", "weights=multipliers")),
    "affine-dual weights=multipliers",
    *(f"central-dual {rule}" for rule in (
        "mu=fixed", "mu=best", "norm=2", "norm=inf", "norm=inf cone=wide", "embedding=self-dual")),
    "skewed-dual unskew=false",
    "potential-reduction embedding=self-dual"]


def smallest(count=30):
    cases = accept.load_cases("netlib")
    return sorted(cases, key=lambda case: len(highs.read_model(case["path"]).matrix.value))[:count]


def flags(choice):
    method, *settings = choice.split()
    solver = method if ":" in method else f"interior:{method}"
    return ["--solver", solver, "--time-limit", "10", *(word for setting in settings for word in ("--set", setting))]


def count(choices, need):
    with Session() as ravine:
        return count_with(ravine, choices, need)


def count_with(ravine, choices, need):
    cases = smallest()
    faults = 0
    print("| Method | Solved | Median iterations | On afiro | Missed |\n|---|---|---|---|---|")
    for choice in choices:
        done = ravine.run("batch", "--json", *flags(choice), *(case["path"] for case in cases))
        answers = list(map(json.loads, done.stdout.splitlines()))
        if len(answers) != len(cases):
            sys.exit(f"{len(answers)} answers for {len(cases)} models: {done.stderr[-300:]}")
        right = {case["name"]: answer["iterations"]
                 for case, answer in zip(cases, answers) if accept.fault(case, answer) is None}
        missed = [case["name"] + (" (WRONG)" if accept.is_binding(case, answer) else "")
                  for case, answer in zip(cases, answers) if case["name"] not in right]
        print(f"| `{choice}` | {len(right)} | {statistics.median(right.values()):.0f} | {right.get('afiro', '')} "
              f"| {', '.join(missed)} |", flush=True)
        faults += any("WRONG" in name for name in missed) or len(right) < need or (need and "afiro" not in right)
    return faults


def write_random(file, rows, columns, entries, cost=1):
    """Equalities with so many random entries in each column, around a positive plan, with costs of this size."""
    draw = random.Random(1)
    limits = [0.0] * rows
    with open(file, "w") as out:
        print("NAME random", "ROWS", " N cost", *(f" E r{i}" for i in range(rows)), "COLUMNS", sep="\n", file=out)
        for j in range(columns):
            print(f" x{j} cost {cost * draw.uniform(1, 2):.4f}", file=out)
            for i in draw.sample(range(rows), entries):
                entry = round(draw.gauss(0, 1), 4)
                limits[i] += entry
                print(f" x{j} r{i} {entry}", file=out)
        print("RHS", *(f" b r{i} {limit:.4f}" for i, limit in enumerate(limits)), "ENDATA", sep="\n", file=out)
    return [file]


def time_linear_solvers():
    solvers = ["cholesky", "gauss", "cg", "updating"]
    print("| Models | Method | Cholesky, seconds | " + " | ".join(solvers[1:]) + " |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        netlib = [case["path"] for case in smallest()]
        dense = write_random(Path(scratch, "dense.mps"), 200, 400, 200)
        filling = write_random(Path(scratch, "filling.mps"), 2000, 20000, 4)
        system = write_random(Path(scratch, "system.mps"), 6000, 60000, 4, cost=0)
        for name, paths, method in (
                ("30 of Netlib", netlib, "predictor-corrector"), ("30 of Netlib", netlib, "affine-primal"),
                ("dense, 200 by 400", dense, "predictor-corrector"),
                ("dense, 200 by 400", dense, "central-dual"),
                ("random sparse, 2000 by 20000", filling, "predictor-corrector"),
                ("random sparse, 6000 by 60000, no costs", system, "inequalities:interval")):
            cells = []
            for solver in solvers:
                # A first pass over a small model would not warm the JVM up, so each is solved twice.
                answers = accept.run_batch(paths * 2, flags(f"{method} linear={solver}"))[len(paths):]
                seconds = sum(answer["seconds"]["solve"] for answer in answers)
                base = seconds if solver == "cholesky" else base
                misses = sum(answer["status"] != "optimal" for answer in answers)
                cells.append((f"{seconds:.2f}" if solver == "cholesky" else f"{seconds / base:.2g}")
                             + (f" ({misses} unsolved)" if misses else ""))
            print(f"| {name} | `{method}` | " + " | ".join(cells) + " |", flush=True)
    return 0


def main():
    checks = {"methods": lambda: count(METHODS, 25), "variants": lambda: count(VARIANTS, 0),
              "linear": time_linear_solvers}
    if len(sys.argv) != 2 or sys.argv[1] not in checks:
        sys.exit(__doc__)
    return checks[sys.argv[1]]()


if __name__ == "__main__":
    sys.exit(min(1, main()))
