#!/usr/bin/env python3
"""Holds the MathProg reader against glpsol.

    mathprog.py same [FOLDER]   expands each .mod with both, and compares the problems entry by entry, and the output
    mathprog.py speed           races `ravine check` against `glpsol --check` on generated models

Run it from the project's root.
"""

import math
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402
from session import Session  # noqa: E402

RAVINE = os.path.abspath(accept.RAVINE)
CHATTER = re.compile(r"(Generating \w+\.\.\.|Checking \(line \d+\)\.\.\.|Reading .*\.\.\.|\d+ lines? were read"
                     r"|\S+:\d+: warning: .*)\n")


def read_glpk(file):
    """The limits of the rows and columns, and the entries by name, from GLPK's own plain format."""
    lines = [line.split(" ", 3) if line[0] == "n" else line.split() for line in file.read_text().splitlines()]
    names = {(line[1], line[2]): line[3] for line in lines if line[0] == "n" and line[1] in "ij"}
    is_mip = next(line[1] for line in lines if line[0] == "p") == "mip"
    limits = {key: (0, 0) if key[0] == "i" else (0, 1 if is_mip else math.inf) for key in names}
    for line in (line for line in lines if line[0] in "ij"):
        kind, *values = line[3:] if is_mip and line[0] == "j" and line[2] != "b" else line[2:]
        values = [float(value) for value in values]
        limits[line[0], line[1]] = {"f": [-math.inf, math.inf], "l": values + [math.inf], "u": [-math.inf] + values,
                                    "d": values, "s": values * 2, "b": [0, 1]}[kind]
    # Objectives are free rows there.
    kept = {key: name for key, name in names.items() if key[0] == "j" or any(map(math.isfinite, limits[key]))}
    facts = {(key[0], name, side): limits[key][side] for key, name in kept.items() for side in (0, 1)}
    for _, row, column, value in (line for line in lines if line[0] == "a" and line[2] != "0"):
        if row == "0" or ("i", row) in kept:
            facts["a", kept.get(("i", row)), names["j", column]] = float(value)
    return facts


def read_ours(file):
    model = highs.read_model(file)
    facts = {("a", model.row_names[i], model.col_names[j]): a for i, j, a in accept.entries(model.matrix)}
    facts |= {("a", None, name): cost for name, cost in zip(model.col_names, model.cost) if cost}
    for kind, names, sides in (("i", model.row_names, (model.row_lower, model.row_upper)),
                               ("j", model.col_names, (model.col_lower, model.col_upper))):
        facts |= {(kind, name, side): sides[side][k] for k, name in enumerate(names) for side in (0, 1)}
    return facts


def difference(model, ravine):
    """How Ravine's reading of a model differs from glpsol's, or None."""
    ours, theirs = model.with_suffix(".ours.mps"), model.with_suffix(".glp")
    peer = subprocess.run(["glpsol", "--check", "-m", model.name, "--wglp", theirs.name],
                          cwd=model.parent, capture_output=True, text=True)
    own = ravine.run("convert", model, ours)
    if peer.returncode or own.returncode:
        return None if peer.returncode and own.returncode else f"only one reads it: {own.stderr[-200:]}"
    printed = CHATTER.sub("", peer.stdout.split("\n", 3)[3].split("Model has been successfully")[0])
    if printed != re.sub(r"warning: .*\n", "", own.stderr) and "gmtime" not in model.read_text():
        return "the output differs"
    expected = {tuple(part.replace(" ", "_") if isinstance(part, str) else part for part in key): value
                for key, value in read_glpk(theirs).items()}
    found = read_ours(ours) if expected else {}
    # glpsol drops a variable whose coefficients are all 0, and Ravine keeps it.
    for key in expected.keys() | {key for key in found if key[0] != "j"}:
        if not math.isclose(expected.get(key, 0), found.get(key, 0), rel_tol=1e-13, abs_tol=1e-9 * (key[0] == "a")):
            return f"{key} is {found.get(key)}, not {expected.get(key)}"
    return None


def writable_copy(folder, scratch):
    """Some models write files beside themselves."""
    copy = shutil.copytree(folder, scratch / "models", copy_function=shutil.copyfile)
    for path in (copy, *copy.rglob("*")):
        path.chmod(0o700)
    return copy


def check_same(scratch, folder=accept.MODELS / "mathprog"):
    models = sorted(model for model in writable_copy(folder, scratch).rglob("*.mod") if model.stem != "huge")
    with Session() as ravine:
        faults = [(model, fault) for model in models if (fault := difference(model, ravine))]
    for model, fault in faults:
        print(f"{model.name}: {fault}")
    print(f"mathprog: {len(models) - len(faults)} of {len(models)} models are read as glpsol reads them")
    return not faults


def transport(nonzeros):
    """Dense indexing, with computed data."""
    return f"""param n := {round(math.sqrt(nonzeros / 2))}; set I := 1..n; set J := 1..n;
        param c{{i in I, j in J}} := 1 + (17 * i + 29 * j + i * j) mod 100;
        var x{{I, J}} >= 0;
        minimize cost: sum{{i in I, j in J}} c[i, j] * x[i, j];
        s.t. supply{{i in I}}: sum{{j in J}} x[i, j] <= 20 + i mod 7;
        s.t. demand{{j in J}}: sum{{i in I}} x[i, j] >= 15 + j mod 5;
        end;\n"""


def production(nonzeros):
    """Many short rows, with named members whose values stand in a data section."""
    draw = random.Random(1).randint
    periods, products = 100, nonzeros // 400
    demands = "\n".join(f"p{p} " + " ".join(str(draw(0, 99)) for _ in range(periods)) for p in range(products))
    return f"""set P; set T := 1..{periods}; param demand{{P, T}} >= 0;
        var make{{P, T}} >= 0; var stock{{P, 0..{periods}}} >= 0;
        minimize cost: sum{{p in P, t in T}} (2 * make[p, t] + 0.1 * stock[p, t]);
        s.t. flow{{p in P, t in T}}: stock[p, t - 1] + make[p, t] = demand[p, t] + stock[p, t];
        s.t. plant{{t in T}}: sum{{p in P}} make[p, t] <= 60 * card(P);
        data; set P := {" ".join(f"p{p}" for p in range(products))};
        param demand : {" ".join(str(t + 1) for t in range(periods))} :=\n{demands};
        end;\n"""


def measure(command, runs):
    """The least wall time of a whole process, and its greatest resident memory in MB."""
    seconds, memory = [], []
    for _ in range(runs):
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        if status:
            sys.exit(f"{command} failed")
        seconds.append(time.perf_counter() - start)
        memory.append(usage.ru_maxrss / 1024)
    return min(seconds), max(memory)


def check_speed(scratch):
    subprocess.run([RAVINE, "--version"], stdout=subprocess.DEVNULL, check=True)  # builds it, if need be
    passed = True
    for generator in (transport, production):
        times = []
        for nonzeros, runs in ((10**6, 5), (10**7, 1)):
            file = scratch / "generated.mod"
            file.write_text(generator(nonzeros))
            ours, memory = measure([RAVINE, "check", file], runs)
            theirs, their_memory = measure(["glpsol", "--check", "-m", file], runs)
            print(f"{generator.__name__}, {nonzeros} nonzeros: {ours:.2f} s and {memory:.0f} MB; "
                  f"glpsol {theirs:.2f} s and {their_memory:.0f} MB; time ratio {ours / theirs:.2f}")
            passed &= ours <= theirs and (nonzeros > 10**6 or memory < 1000)
            times.append(ours)
        print(f"{generator.__name__}: ten times the size takes {times[1] / times[0]:.1f} times as long")
        passed &= times[1] <= 12 * times[0]
    return passed


if __name__ == "__main__":
    checks = {"same": check_same, "speed": check_speed}
    if len(sys.argv) < 2 or sys.argv[1] not in checks:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as name:
        sys.exit(0 if checks[sys.argv[1]](Path(name), *sys.argv[2:]) else 1)
