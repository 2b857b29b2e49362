#!/usr/bin/env python3
"""Solves the `large` set in a heap of 2 GB, and then under time limits that fall into each phase of a solve.

Run it from the project's root, on an idle machine.
"""

import os
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402

LIMITS = (0.01, 0.05, 0.15, 0.4, 1.0)
OVERTIME = 0.5


def main():
    os.environ["RAVINE_JAVA_OPTS"] = "-Xmx2g"
    cases = accept.load_cases("large")
    paths = [case["path"] for case in cases]
    right = sum(accept.fault(case, answer) is None for case, answer in zip(cases, accept.run_batch(paths, [])))
    print(f"{right} of {len(cases)} right in 2 GB")
    worst = 0.0
    for limit in LIMITS:
        late, name = max((answer["seconds"]["solve"] - limit, case["name"])
                         for case, answer in zip(cases, accept.run_batch(paths, ["--time-limit", str(limit)])))
        print(f"limit {limit} s: at most {late:.2f} s over, in {name}")
        worst = max(worst, late)
    return 0 if right == len(cases) and worst <= OVERTIME else 1


if __name__ == "__main__":
    sys.exit(main())
