#!/usr/bin/env python3
"""Counts the models of Hock and Schittkowski that end at a verified KKT point, and lists those with another value than
the published one. Options go to Ravine, as in `nonlinear.py --set starts=50`. Run it from the project's root."""

import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[3] / "shared/tools"))
import accept  # noqa: E402

NEED = 85


def main():
    cases = accept.load_cases("hock-schittkowski")
    answers = accept.run_batch([case["path"] for case in cases], sys.argv[1:])
    faults = [(case["name"], accept.fault(case, answer)) for case, answer in zip(cases, answers)]
    for name, fault in faults:
        if fault:
            print(f"{name}: {fault}")
    convex = sum(answer["status"] == "optimal" for answer in answers)
    verified = convex + sum(answer["status"] == "locally-optimal" for answer in answers)
    print(f"hock-schittkowski: {verified} of {len(cases)} at a verified KKT point (need {NEED}), {convex} proven global,",
          f"{sum(fault is None for _, fault in faults)} with the published value,",
          f"{sum(answer['iterations'] for answer in answers)} iterations")
    return 0 if verified >= NEED else 1


if __name__ == "__main__":
    sys.exit(main())
