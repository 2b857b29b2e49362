#!/usr/bin/env python3
"""Holds the readers and writers of MPS, QPS and LP against their peers, on the models in ../shared.

    formats.py agree [SET ...]   compares each file, number by number, with HiGHS's reading of it, and has HiGHS and
                                 glpsol read what Ravine writes; the sets are formats, qp and tricky unless named
    formats.py speed             races the MPS reader against HiGHS's on the large set, unpacked

Run it from the project's root. The rules are those of ../shared/notes/formats.md.
"""

import contextlib
import gzip
import json
import math
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, "../shared/tools")
import accept  # noqa: E402
import highs  # noqa: E402

BUNDLES = "releng/distribution/target/ravine-bin/ravine/bundles"
INF = math.inf
# Rule 7: HiGHS drops entries up to this size.
TINY = 1e-9

# Why Ravine may refuse a file that HiGHS reads.
REFUSALS = {
    "not supported": "refused by name",
    "is not a number": "refused by rule 6",
    "has a second value": "refused by rule 13",
    "appears again|was already declared": "refused by rule 14",
    "is not declared": "refused by rule 15",
    "lists one triangle": "refused by rule 21",
    "expected Minimize or Maximize": "refused by rule 25",
}
# A warning that Ravine departs from HiGHS, the rule that says so, and the parts of the model that may then differ.
DEPARTURES = {
    "right-hand side of the free row": (10, {"offset"}),
    "the set .* is ignored": (12, {"row limits", "bounds"}),
    "unbounded below, as CPLEX": (17, {"bounds"}),
    "is moved to the other side": (29, {"row limits"}),
}
# Spellings of MPS that this HiGHS misreads, and the same thing as it can read it. It must then agree.
RESPELLINGS = (
    (3, r"(?m)^( +)(NAME|OBJSENSE|RHS|RANGES|BOUNDS)(?= )", r"\1_\2"),
    (3, r"(?m)^(RHS|RANGES|BOUNDS) .*", r"\1"),
    (8, r"(?m)^OBJSENSE +(MAX|MIN).*", r"OBJSENSE\n \1"),
    (21, r"(?s)(?<=\nQUADOBJ\n).*?(?=\nENDATA)", lambda section: other_triangle(section[0])),
)


class Fault(Exception):
    """A difference that no rule explains."""


@contextlib.contextmanager
def ravine_reader():
    """Gives a function that reads a file, writes it to further ones, and returns the model or the refusal."""
    subprocess.run([accept.RAVINE, "solvers"], capture_output=True, check=True)  # builds it, if need be
    command = ["java", "-cp", f"{BUNDLES}/*", Path(__file__).with_name("ReadModels.java")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as java:
        def read(*files):
            print(json.dumps(list(map(str, files))), file=java.stdin, flush=True)
            answer = json.loads(java.stdout.readline() or sys.exit(f"Ravine failed on {files[0]}"))
            if "model" in answer:
                fields = answer["model"]
                matrices = {key: fields.get(key) and highs.SparseMatrix(**fields[key]) for key in ("matrix", "hessian")}
                answer["model"] = highs.Model(**fields | matrices)
            return answer
        yield read


def other_triangle(section):
    """HiGHS 1.12 wants one triangle of QUADOBJ, with the diagonal first, where later versions take either."""
    entries = sorted(map(str.split, section.splitlines()), key=lambda entry: entry[0] != entry[1])
    return "\n".join(f" {second} {first} {value}" for first, second, value in entries)


def highs_reading(file, free=True):
    try:
        return highs.read_model(file, {"mps_parser_type_free": free})
    except highs.HighsError:
        return None


def glpsol_reading(file, layout, scratch):
    """Has glpsol copy a file into its own plain format, which has a line for each row, column and entry."""
    copy = scratch / "copy.glp"
    if subprocess.run(["glpsol", layout, file, "--check", "--wglp", copy], capture_output=True).returncode:
        return None
    lines = [line.split() for line in copy.read_text().splitlines()]
    _, kind, sense, rows, columns, _ = next(line for line in lines if line[0] == "p")
    # What has no line is an equation with 0, and a nonnegative or binary variable.
    limits = {"i": [(0, 0)] * int(rows), "j": [(0, 1 if kind == "mip" else INF)] * int(columns)}
    integers, entries = [int(kind == "mip")] * int(columns), [{} for _ in range(int(columns) + 1)]
    for tag, index, *rest in (line for line in lines if line[0] in ("i", "j", "a")):
        if tag == "a":
            entries[int(rest[0])][int(index) - 1] = float(rest[1])
            continue
        if tag == "j" and kind == "mip":
            integers[int(index) - 1] = int(rest.pop(0) != "c")
        side, *ends = rest or ("d", 0, 1)
        ends = [end if abs(end) < 1e20 else end * INF for end in map(float, ends)]
        limits[tag][int(index) - 1] = (ends[0] if side in "lds" else -INF, ends[-1] if side in "uds" else INF)
    offset, *cost = (column.pop(-1, 0) for column in entries)
    matrix = highs.SparseMatrix([0], [], [])
    for column in entries[1:]:
        matrix.index += column
        matrix.value += column.values()
        matrix.start.append(len(matrix.index))
    ends = ([pair[side] for pair in limits[tag]] for tag in "ji" for side in (0, 1))
    return highs.Model(sense, offset, [], [], cost, *ends, matrix, integers, None)


def parts(model, split=False):
    """A model in comparable parts. Free rows are left out (rule 9); `split` makes two rows of a range (rule 30)."""
    rows = [[] for _ in model.row_lower]
    for i, j, value in accept.entries(model.matrix):
        if abs(value) > TINY:
            rows[i] += j, value
    kept = []
    for i, (lower, upper) in enumerate(zip(model.row_lower, model.row_upper)):
        if split and lower != upper and math.isfinite(upper - lower):
            kept += (i, lower, INF), (i, -INF, upper)
        elif (lower, upper) != (-INF, INF):
            kept.append((i, lower, upper))
    quadratic = sorted(entry for entry in accept.entries(model.hessian) if abs(entry[2]) > TINY) if model.hessian else []
    return {
        "sense": [model.sense],
        "offset": [model.offset],
        "costs": model.cost,
        "bounds": model.col_lower + model.col_upper,
        "integers": model.integrality,
        "row limits": [limit for _, *limits in kept for limit in limits],
        "matrix": [number for i, _, _ in kept for number in (len(rows[i]), *rows[i])],
        "quadratic": [number for entry in quadratic for number in entry],
        "column names": model.col_names,
        "row names": [model.row_names[i] for i, _, _ in kept if model.row_names],
    }


def differences(ours, theirs, ignored=()):
    """The parts that differ by more than glpsol's 15 digits, or the rounding of a range, can explain."""
    def same(a, b):
        if isinstance(a, str):
            return a == b or b.startswith("HiGHS_R")  # its name for an unnamed row (rule 28)
        return math.isclose(a, b, rel_tol=1e-14)

    return {key for key, mine in ours.items() if key not in ignored and mine != theirs[key]
            and not (len(mine) == len(theirs[key]) and all(map(same, mine, theirs[key])))}


def judge_reading(file, answer, scratch):
    """Says how Ravine's reading of a file stands to HiGHS's."""
    peer = highs_reading(file)
    if "refusal" in answer:
        reason = next((why for text, why in REFUSALS.items() if re.search(text, answer["refusal"])), None)
        if peer and not reason:
            raise Fault(f"HiGHS reads it, but: {answer['refusal']}")
        return reason or "refused, as by HiGHS"
    ours = parts(answer["model"])
    departures = [entry for text, entry in DEPARTURES.items() if any(re.search(text, w) for w in answer["warnings"])]
    differing = peer and differences(ours, parts(peer))
    if peer and not differing:
        return "read as by HiGHS"
    if rule := respelling_that_agrees(file, ours, scratch):
        return f"differs by rule {rule}"
    if not peer:
        if second := glpsol_reading(file, "--lp" if file.suffix == ".lp" else "--mps", scratch):
            require_same("glpsol's reading", ours, parts(second), ("column names", "row names"))
            return "read as by glpsol, where HiGHS fails"
        if not answer["warnings"]:
            raise Fault("both peers refuse it, and Ravine gives no warning")
        return "read with a warning, where both peers fail"
    if differing <= {part for _, allowed in departures for part in allowed}:
        return f"differs by rule {next(rule for rule, allowed in departures if differing & allowed)}"
    # Rule 5: the free parser takes a set that is named like a row for that row.
    if (fixed := highs_reading(file, free=False)) and not differences(ours, parts(fixed)):
        return "read as by HiGHS's fixed parser"
    raise Fault(f"HiGHS's reading differs in {sorted(differing)}")


def respelling_that_agrees(file, ours, scratch):
    copy = scratch / "respelt.mps"
    for rule, pattern, replacement in RESPELLINGS if file.suffix in (".mps", ".qps") else ():
        text, changes = re.subn(pattern, replacement, file.read_text(encoding="latin-1"))
        copy.write_text(text, encoding="latin-1")
        if changes and (peer := highs_reading(copy)) and not differences(ours, parts(peer), ("column names",)):
            return rule
    return None


def require_same(what, ours, theirs, ignored=()):
    if differing := differences(ours, theirs, ignored):
        raise Fault(f"{what} differs in {sorted(differing)}")


def judge_writing(model, read, scratch):
    """Has the peers read the two written files, and the QPS file that is written from the LP one."""
    names = ("column names", "row names")
    whole, split = parts(model), parts(model, split=True)
    again = read(scratch / "out.lp", scratch / "again.qps")
    if "refusal" in again:
        raise Fault(f"Ravine refuses its own file: {again['refusal']}")
    reread = parts(again["model"])
    require_same("Ravine's reading of its LP file", split, reread, names)
    for file, expected, ignored in (("out.qps", whole, names), ("out.lp", reread, ()), ("again.qps", reread, names)):
        peer = highs_reading(scratch / file)
        if not peer:
            raise Fault(f"HiGHS cannot read the written {file}")
        require_same(f"HiGHS's reading of {file}", expected, parts(peer), ignored)
    # glpsol has no quadratic terms, objective constant or OBJSENSE, and wants a row and a column.
    if model.hessian or model.offset or not (model.row_names and model.col_names):
        return
    for file, layout, expected in (("out.lp", "--lp", split), ("out.qps", "--freemps", whole)):
        if layout == "--lp" or model.sense == "min":
            peer = glpsol_reading(scratch / file, layout, scratch)
            if not peer:
                raise Fault(f"glpsol cannot read the written {file}")
            require_same(f"glpsol's reading of {file}", expected, parts(peer), names)


def write_awkward(file, seed):
    """A model with the names, rows and bounds that a writer is most likely to get wrong."""
    draw = random.Random(seed)
    pool = ["x[Seattle,'New_York']", "x(Seattle,'New_York')", "y[a-b]", "inflow", "nano", "e9", "E", "free", "st", "end",
            "bin", "subject", "to", "1st", ".5", "a/2", "a;", "a:b", "a<b", "a*b", "*a", "(a", "\\a", "мука", "соль",
            "RHS", "BND", "RANGES", "Name_", "MAX", "l" * 300, "l" * 301]
    rows, columns = draw.sample(pool, 10), draw.sample(pool, 10)
    lines = ["NAME awkward", "ROWS", " N cost", *(f" {draw.choice('NLGE')} {row}" for row in rows), "COLUMNS"]
    for column in columns:
        lines += [f" {column} cost {draw.choice((0, 1, -2.5))}"]
        lines += [f" {column} {row} {draw.uniform(-9, 9)}" for row in draw.sample(rows[1:], draw.randrange(3))]
    lines += ["RHS", *(f" b {row} {draw.randint(-9, 9)}" for row in rows)]
    lines += ["RANGES", *(f" r {row} {draw.randint(-9, 9)}" for row in rows[::3]), "BOUNDS"]
    for column in columns:
        lines += [f" {kind} d {column} {draw.randint(-9, 9)}"
                  for kind in draw.choice(((), ("LO", "UP"), ("UP",), ("LI",), ("MI", "UI"), ("FX",), ("FR",)))]
    file.write_text("\n".join([*lines, "ENDATA", ""]), encoding="utf-8")
    return file


def check_agreement(scratch, sets):
    files = [file for name in sets or ("formats", "qp", "tricky") for file in sorted((accept.MODELS / name).rglob("*"))
             if re.search(r"\.(mps|qps|lp)(\.gz)?$", file.name)]
    if not files:
        sys.exit("no model selected")
    generated = [write_awkward(scratch / f"awkward-{seed}.mps", seed) for seed in range(20)]
    outcomes = defaultdict(list)
    with ravine_reader() as read:
        for file in files + generated:
            answer = read(file, scratch / "out.lp", scratch / "out.qps")
            try:
                if file in generated and "refusal" in answer:
                    raise Fault(answer["refusal"])
                outcome = "generated, to be written" if file in generated else judge_reading(file, answer, scratch)
                if "model" in answer:
                    judge_writing(answer["model"], read, scratch)
            except Fault as fault:
                outcome = "unexplained"
                print(f"WRONG {file.parent.name}/{file.name}: {fault}")
            outcomes[outcome].append(file.name)
    for outcome, names in sorted(outcomes.items(), key=lambda item: -len(item[1])):
        print(f"{len(names):4} {outcome}" + (f": {', '.join(names)}" if len(names) < 6 else ""))
    return len(outcomes["unexplained"])


def highs_seconds(file):
    """Times the native reader alone, since highs.read_model also copies the file and the model."""
    with contextlib.closing(highs._Instance()) as peer:
        peer.set_option("output_flag", False)
        started = time.perf_counter()
        peer.call("readModel", os.fsencode(file))
        return time.perf_counter() - started


def race_reading(scratch, rounds=3):
    """Each round is a new JVM, so its time includes warming up. This build of HiGHS cannot unpack a file."""
    files = []
    for case in accept.load_cases("large"):
        files.append(scratch / f"{case['name']}.mps")
        with gzip.open(case["path"]) as packed, open(files[-1], "wb") as plain:
            shutil.copyfileobj(packed, plain)
    ours, theirs = [], []
    for _ in range(rounds):
        answers = accept.run_batch(files, ["--time-limit", "0"])
        if unread := [answer["message"] for answer in answers if answer["status"] in ("error", "failed")]:
            sys.exit(unread[0])
        ours.append([answer["seconds"]["read"] for answer in answers])
        theirs.append(list(map(highs_seconds, files)))
    ours, theirs = (list(map(statistics.median, zip(*times))) for times in (ours, theirs))
    for file, mine, peer in zip(files, ours, theirs):
        print(f"{file.stem:28} {mine:6.3f} s, HiGHS {peer:6.3f} s, {mine / peer:5.2f} x")
    total, typical = sum(ours) / sum(theirs), statistics.geometric_mean(a / b for a, b in zip(ours, theirs))
    print(f"{sum(ours):.2f} s against {sum(theirs):.2f} s: {total:.2f} x HiGHS in all, {typical:.2f} x as a geometric mean")
    return int(max(total, typical) > 1)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[1:2] == ["agree"]:
            return check_agreement(Path(scratch), sys.argv[2:])
        if sys.argv[1:] == ["speed"]:
            return race_reading(Path(scratch))
    sys.exit(__doc__)


if __name__ == "__main__":
    sys.exit(min(1, main()))
