#!/usr/bin/env python3
"""Measures the block solver on the public two-stage models.

    blocks.py race [MODEL]       against HiGHS's faster method on the expanded program (stormg2-1000)
    blocks.py growth [MODEL...]  at 1,000, 10,000 and 100,000 sampled scenarios, in 2 GB of heap (pgp2, baa99, phone)

Run it from the project's root, on an idle machine.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402

LEAD = 3
# Ten times the scenarios may take this many times as long.
GROWTH = 13


def core(name):
    return accept.MODELS / "smps" / name / f"{name}.cor"


def race(name="stormg2-1000"):
    """Ravine starts cold. A HiGHS method is stopped once it has taken as long as the other."""
    answer = accept.run_batch([core(name)], ["--solver", "block", "--threads", "2"])[0]
    ours, best = answer["seconds"]["solve"], 600
    with tempfile.TemporaryDirectory() as scratch:
        expanded = Path(scratch, "expanded.mps")
        subprocess.run([accept.RAVINE, "convert", core(name), expanded], check=True)
        for method in ("simplex", "ipm"):
            found = highs.solve(expanded, method, time_limit=best, threads=2, options={"run_crossover": "choose"})
            print(f"HiGHS {method}: {found['status']} in {found['seconds']:.1f} s")
            if found["status"] == "optimal":
                best = min(best, found["seconds"])
                if not accept.close(answer.get("objective"), found["objective"], 1e-6):
                    sys.exit(f"Ravine has {answer.get('objective')}, and HiGHS {found['objective']}")
    print(f"Ravine: {answer['status']} in {ours:.1f} s, {best / ours:.1f} times as fast")
    return answer["status"] == "optimal" and best >= LEAD * ours


def growth(*names):
    """Each size is solved three times in one JVM, and the fastest counts. The time includes the confidence interval."""
    os.environ["RAVINE_JAVA_OPTS"] = "-Xmx2g"
    passed = True
    for name in names or ("pgp2", "baa99", "phone"):
        seconds = []
        for size in (1_000, 10_000, 100_000):
            answers = accept.run_batch([core(name)] * 3, ["--solver", "block", "--set", f"scenarios={size}"])
            passed &= all("estimate" in answer for answer in answers)
            seconds.append(min(answer["seconds"]["solve"] for answer in answers))
        ratios = [later / earlier for earlier, later in zip(seconds, seconds[1:])]
        passed &= max(ratios) <= GROWTH
        print(f"{name}: " + ", ".join(f"{time:.2f} s" for time in seconds)
              + "; ratios " + " and ".join(f"{ratio:.1f}" for ratio in ratios))
    return passed


if __name__ == "__main__":
    check = {"race": race, "growth": growth}.get(sys.argv[1] if len(sys.argv) > 1 else "")
    sys.exit(__doc__ if check is None else 0 if check(*sys.argv[2:]) else 1)
