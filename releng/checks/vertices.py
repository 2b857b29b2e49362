#!/usr/bin/env python3
"""Holds the simplex family against its peers, on seeded models.

    vertices.py ranges      compares the ranges with glpsol's on 30 nondegenerate models
    vertices.py transport   races the method of potentials against HiGHS on a table of 500 by 500

Run it from the project's root.
"""

import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402


def write_generic(file, seed, rows=8, columns=12):
    """Random data make the optimum a nondegenerate vertex. The limits lie around a plan, so there is one."""
    draw = random.Random(seed).uniform
    matrix = [[round(draw(-1, 3), 4) for _ in range(columns)] for _ in range(rows)]
    kinds = ["LLGGE"[i % 5] for i in range(rows)]
    lines = ["NAME generic", "ROWS", " N cost", *(f" {kind} r{i}" for i, kind in enumerate(kinds)), "COLUMNS"]
    for j in range(columns):
        lines += [f" x{j} cost {draw(-5, 5):.4f}", *(f" x{j} r{i} {matrix[i][j]}" for i in range(rows))]
    lines += ["RHS", *(f" b r{i} {sum(matrix[i]) + 'GEL'.index(kind) - 1:.4f}" for i, kind in enumerate(kinds))]
    lines += ["BOUNDS", *(f" UP d x{j} {draw(2, 6):.4f}" for j in range(columns)), "ENDATA", ""]
    file.write_text("\n".join(lines))


def glpsol_ranges(file):
    """For each name, its status and the ranges of its activity and its cost. An entry has two lines in fixed columns."""
    report = file.with_suffix(".txt")
    subprocess.run(["glpsol", "--freemps", file, "--ranges", report], capture_output=True, check=True)
    lines = report.read_text().splitlines()

    def number(line, start):
        return float(line[start:start + 13].strip().replace("Inf", "inf").rstrip(".") or 0)

    return {first[7:19].strip(): (first[20:22], *((number(first, at), number(second, at)) for at in (66, 80)))
            for first, second in zip(lines, lines[1:]) if first[:6].strip().isdigit()}


def check_ranges(scratch):
    files = [scratch / f"{seed}.mps" for seed in range(30)]
    for seed, file in enumerate(files):
        write_generic(file, seed)
    compared = differing = 0
    for file, answer in zip(files, accept.run_batch(files, ["--ranges"])):
        peer = glpsol_ranges(file)
        pairs = [(line["costRange"], peer[name][2]) for name, line in answer["variables"].items()]
        # For a row that does not bind, glpsol gives the range of its activity, and not of its limit.
        pairs += [(line["limitRange"], peer[name][1]) for name, line in answer["constraints"].items()
                  if peer[name][0] != "BS"]
        for ours, theirs in pairs:
            ends = (ours.get("lower", -math.inf), ours.get("upper", math.inf))
            compared += 1
            differing += not all(math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-5) for a, b in zip(ends, theirs))
    print(f"{compared} ranges compared, {differing} differ")
    return differing


def race_transport(scratch, size=500):
    draw = random.Random(1).randint
    file = scratch / "transport.mps"
    with open(file, "w") as out:
        print("NAME transport\nROWS\n N cost", *(f" L s{k}\n G d{k}" for k in range(size)), "COLUMNS", sep="\n", file=out)
        for i in range(size):
            for j in range(size):
                print(f" x{i}_{j} cost {draw(1, 1000)} s{i} 1\n x{i}_{j} d{j} 1", file=out)
        print("RHS", *(f" b s{k} {draw(55, 155)} d{k} {draw(50, 150)}" for k in range(size)), "ENDATA", sep="\n", file=out)
    peer = min((highs.solve(file, method, threads=2) for method in ("simplex", "ipm")), key=lambda run: run["seconds"])
    faults = 0
    for rule in ("minimum-cost", "northwest-corner"):
        cold, warm = accept.run_batch([file, file], ["--solver", "transport", "--set", f"start={rule}"])
        ratios = [answer["seconds"]["solve"] / peer["seconds"] for answer in (cold, warm)]
        print(f"{rule}: {warm['status']} in {warm['iterations']} iterations; "
              f"{ratios[0]:.2f} x HiGHS in a new JVM, and {ratios[1]:.2f} x the second time")
        faults += not accept.close(warm.get("objective"), peer["objective"], 1e-9)
    return faults


def main():
    checks = {"ranges": check_ranges, "transport": race_transport}
    if len(sys.argv) != 2 or sys.argv[1] not in checks:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        return checks[sys.argv[1]](Path(scratch))


if __name__ == "__main__":
    sys.exit(min(1, main()))
