#!/usr/bin/env python3
"""Holds the integer solver against its peers.

    integer.py mathprog [--skip a,b]
        Each integer model in ../shared/models/mathprog that glpsol finishes in 10 s must get glpsol's verdict and
        optimum. A data file whose name begins with a model's is a further case. --skip saves the 10 s of the named
        cases; a run without it tells which ones glpsol does not finish.

    integer.py peers FOLDER [--time-limit S] [--only a,b] [--solvers a,b] [--cold]
        Is measure.py with branch and cut, and with Cbc and GLPK too.

Run it from the project's root, and `peers` on an idle machine.
"""

import argparse
import json
import math
import re
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import measure  # noqa: E402
import peers  # noqa: E402
from mathprog import writable_copy  # noqa: E402
from session import Session  # noqa: E402

GLPSOL_SECONDS = 10
OUR_SECONDS = 60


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


def main():
    if sys.argv[1:2] == ["peers"]:
        return measure.main(["--solvers", ",".join(peers.NAMES), *sys.argv[2:]], ["--solver", "integer:branch-and-cut"])
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=("mathprog", "peers"))
    parser.add_argument("--skip", type=lambda text: text.split(","), default=[])
    with tempfile.TemporaryDirectory() as scratch:
        return check_mathprog(parser.parse_args(), Path(scratch))


if __name__ == "__main__":
    sys.exit(1 if main() else 0)
