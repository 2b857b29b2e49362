#!/usr/bin/env python3
"""Checks conflicts and repairs from outside, on the infeasible models in ../shared.

    contradictions.py conflicts   has HiGHS confirm that each conflict is infeasible and irreducible,
                                  and glpsol settle in exact arithmetic what HiGHS cannot
    contradictions.py repairs     solves each written repair, and compares the cost of the two solves

Run it from the project's root. Further arguments go to Ravine.
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402
from session import Session  # noqa: E402

# HiGHS's own tolerance. The depth of a conflict is the move of all its limits that would resolve it.
TOLERANCE = 1e-7


def write_part(model, members, file):
    """Writes some constraints, each with both its limits, and some bounds."""
    names = {member.get("constraint") for member in members}
    rows = {i for i, name in enumerate(model.row_names) if name in names}
    bounds = {(member.get("variable"), member["side"]): member["limit"] for member in members}
    kinds, entries, sides, ranges, limits = [], [], [], [], []
    for i in sorted(rows):
        lower, upper = model.row_lower[i], model.row_upper[i]
        kinds.append(f" {'E' if lower == upper else 'G' if math.isfinite(lower) else 'L'} r{i}")
        sides.append(f" b r{i} {lower if math.isfinite(lower) else upper!r}")
        if 0 < upper - lower < math.inf:
            ranges.append(f" b r{i} {upper - lower!r}")
    columns = set()
    for i, j, value in accept.entries(model.matrix):
        if i in rows:
            entries.append(f" x{j} r{i} {value!r}")
            columns.add(j)
    for j in sorted(columns):
        lower, upper = (bounds.get((model.col_names[j], side)) for side in ("lower", "upper"))
        limits.append(f" MI d x{j}" if lower is None else f" LO d x{j} {lower!r}")
        limits.append(f" PL d x{j}" if upper is None else f" UP d x{j} {upper!r}")
    file.write_text("\n".join(["NAME part", "ROWS", " N cost", *kinds, "COLUMNS", *entries, "RHS", *sides,
                               "RANGES", *ranges, "BOUNDS", *limits, "ENDATA", ""]))
    return file


def highs_finds(status, file):
    found = (highs.solve(file, method)["status"] for method in ("simplex", "ipm"))
    return status in ("optimal" if word == "empty" else word for word in found)


def exact_finds(status, file):
    """Asks GLPK's simplex in rational arithmetic."""
    log = subprocess.run(["glpsol", "--freemps", "--exact", file], capture_output=True, text=True).stdout
    return {"optimal": "OPTIMAL SOLUTION FOUND", "infeasible": "HAS NO FEASIBLE SOLUTION"}[status] in log


def check_conflicts(ravine, cases, options, scratch):
    verdicts = Counter()
    for case in cases:
        model = highs.read_model(case["path"])
        conflicts = json.loads(ravine.run("explain", "--json", *options, case["path"]).stdout)["conflicts"]
        print(f"{case['name']:10}", *(f"{len(c['constraints'])}+{len(c['bounds'])}" for c in conflicts))
        verdicts["wrong"] += not conflicts
        for conflict in conflicts:
            members = conflict["members"]
            claims = [("infeasible", members)] + [("optimal", members[:k] + members[k + 1:]) for k in range(len(members))]
            doubted = [(status, part) for status, part in claims
                       if not highs_finds(status, write_part(model, part, scratch / "part.mps"))]
            settled = all(exact_finds(status, write_part(model, part, scratch / "part.mps")) for status, part in doubted)
            depth = (conflict["needs"] - conflict["has"]) / sum(member["multiplier"] for member in members)
            verdict = ("confirmed by HiGHS" if not doubted else "confirmed in exact arithmetic" if settled
                       else "within tolerance of feasible" if depth <= TOLERANCE else "wrong")
            verdicts[verdict] += 1
            if doubted:
                print(f"  HiGHS does not confirm {len(doubted)} of {len(claims)} claims; {verdict}; depth {depth:.1e}")
    print(dict(verdicts))
    return verdicts["wrong"]


def check_repairs(ravine, cases, options, scratch):
    repaired = [scratch / f"{case['name']}.mps" for case in cases]
    for case, file in zip(cases, repaired):
        ravine.run("solve", "--json", *options, "--write-repaired", file, case["path"])
    pairs = [path for case, file in zip(cases, repaired) for path in (case["path"], file)]
    passes = accept.run_batch(3 * pairs, options)[len(pairs):]  # the first pass warms the JVM
    seconds = [min(a["seconds"]["solve"], b["seconds"]["solve"]) for a, b in zip(passes, passes[len(pairs):])]
    ratios = [whole / feasible for whole, feasible in zip(seconds[::2], seconds[1::2])]
    verdicts = accept.run_batch(3 * [case["path"] for case in cases], [*options, "--no-repair"])[len(cases):]
    shares = [1 - min(a["seconds"]["solve"], b["seconds"]["solve"]) / whole
              for a, b, whole in zip(verdicts, verdicts[len(cases):], seconds[::2])]
    statuses = [answer["status"] for answer in passes[1:len(pairs):2]]
    for case, status, whole, ratio, share in zip(cases, statuses, seconds[::2], ratios, shares):
        print(f"{case['name']:10} {whole:8.3f} s {ratio:5.1f} x, or {ratio * share:4.1f} x after the verdict; "
              f"the repaired model is {status}")
    print(f"geometric mean {statistics.geometric_mean(ratios):.1f}, median {statistics.median(ratios):.1f}, "
          f"greatest {max(ratios):.1f}")
    return sum(status != "optimal" for status in statuses)


def main():
    checks = {"conflicts": check_conflicts, "repairs": check_repairs}
    if len(sys.argv) < 2 or sys.argv[1] not in checks:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch, Session() as ravine:
        return checks[sys.argv[1]](ravine, accept.load_cases("infeasible"), sys.argv[2:], Path(scratch))


if __name__ == "__main__":
    sys.exit(min(1, main()))
