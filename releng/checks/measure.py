#!/usr/bin/env python3
"""Measures Ravine, ojAlgo and HiGHS on a folder of models, prints a table, and draws a performance profile.

    measure.py FOLDER [options] [-- RAVINE_FLAG ...]

Run it on an idle Linux machine. It takes HiGHS through highs.py in ../shared/tools, beside the project, and FOLDER may
also be the name of a set in ../shared/models. peers.py says how each solver is run and timed.

MPS, QPS and LP files are given to the solvers as they are. Ravine first writes any other model as MPS, a .mod with the
.dat of its name, and leaves out one that has no such form.

If the folder has an expected.tsv, that names the models and their answers. Otherwise the right answer is the one that
most solvers give, and a model on which they tie is "disputed" and solved by none. The exit code is 1 if Ravine is wrong.
"""

import argparse
import contextlib
import gzip
import math
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
TOOLS = PROJECT.parent / "shared/tools"
if not (TOOLS / "highs.py").exists():
    sys.exit(f"{TOOLS} must hold highs.py and accept.py")
sys.dont_write_bytecode = True
sys.path.insert(0, str(TOOLS))
import accept  # noqa: E402
import peers  # noqa: E402
import performance_profile  # noqa: E402

MATRIX_FORMATS = (".mps", ".qps", ".lp")
OTHER_FORMATS = (".mod", ".xmi", ".cor")
# The customary shift of a mean of times for integer models, and one that does not hide the quick models.
SHIFTS = (1, 0.01)
# How far two optima of a continuous model may differ.
AGREEMENT = 1e-6


def plain_name(file):
    return Path(file.name.removesuffix(".gz"))


def find_cases(name, only):
    folder = Path(name) if Path(name).is_dir() else accept.MODELS / name
    if not folder.is_dir():
        sys.exit(f"there is no folder {name}")
    if (folder / "expected.tsv").exists():
        cases = accept.load_cases(folder.resolve())
    else:
        files = [file for file in sorted(folder.resolve().iterdir())
                 if file.is_file() and plain_name(file).suffix.lower() in MATRIX_FORMATS + OTHER_FORMATS]
        stems = [plain_name(file).stem for file in files]
        cases = [{"name": stem if stems.count(stem) == 1 else file.name, "path": file} for stem, file in zip(stems, files)]
    if unknown := set(only or ()) - {case["name"] for case in cases}:
        sys.exit(f"{name} has no model {', '.join(sorted(unknown))}")
    return [case for case in cases if not only or case["name"] in only]


def prepared(file, scratch):
    """An unpacked copy that every solver reads, or None."""
    ending = plain_name(file).suffix.lower()
    copy = scratch / ("model.lp" if ending == ".lp" else "model.mps")
    if ending in MATRIX_FORMATS:
        try:
            with (gzip.open if file.suffix == ".gz" else open)(file, "rb") as source, open(copy, "wb") as target:
                shutil.copyfileobj(source, target)
            return copy
        except (OSError, EOFError) as error:
            cause = error
    else:
        data = [path for path in [file.with_name(plain_name(file).stem + ".dat")] if ending == ".mod" and path.exists()]
        done = subprocess.run([PROJECT / "ravine", "convert", file, *data, copy], cwd=scratch, text=True,
                              capture_output=True)
        if done.returncode == 0:
            return copy
        cause = done.stderr.strip()
    print(f"{file.name} is left out: {cause}", file=sys.stderr)
    return None


def agree(one, other, tolerance):
    return one.status == other.status and (one.status != "optimal" or (
        other.objective is not None and accept.close(one.objective, other.objective, tolerance)))


def reference(case, runs):
    """The right answers, of which there is none if the solvers tie, and the tolerance of the optimum."""
    if "status" in case:
        objective = float(case["objective"]) if case.get("objective") else None
        return [peers.Run(status, objective, 0) for status in case["status"].split("|")], float(case["tolerance"] or 0)
    # Each of two searches may stop a gap short of the optimum.
    tolerance = 2 * peers.GAP if any(run.is_search for run in runs) else AGREEMENT
    claims = [run for run in runs if run.status in accept.VERDICTS and not run.has_bad_plan]
    return [run for run in claims
            if 2 * sum(agree(other, run, tolerance) for other in claims) > len(claims)], tolerance


def judge(run, right, tolerance, limit):
    """Says "solved" or "wrong", or why there is no answer. One that comes after the limit counts for nothing."""
    if run.status not in accept.VERDICTS:
        return run.status
    if run.seconds > limit:
        return "limit"
    if not right and not run.has_bad_plan:
        return "disputed"
    fits = any(agree(run, answer, tolerance) or (answer.objective is None and answer.status == run.status)
               for answer in right)
    return "solved" if fits and not run.has_bad_plan else "wrong"


def shifted_mean(seconds, shift):
    return statistics.geometric_mean(time + shift for time in seconds) - shift


def print_table(names, results, limit):
    """The results are a list of (verdict, seconds) for each solver."""
    def row(*cells):
        print("|", " | ".join(str(cell).replace("|", "\\|") for cell in cells), "|")

    row("Model", *results)
    row("---", *["---:"] * len(results))
    for name, *runs in zip(names, *results.values()):
        row(name, *(f"{seconds:.4f}" if verdict == "solved" else verdict for verdict, seconds in runs))
    for word in ("solved", "wrong"):
        row(f"**{word.title()}**", *(sum(verdict == word for verdict, _ in runs) for runs in results.values()))
    for shift in SHIFTS:
        means = {name: shifted_mean([seconds if verdict == "solved" else limit for verdict, seconds in runs], shift)
                 for name, runs in results.items()}
        row(f"**Mean**, shift {shift} s", *(f"{mean:.4f}" for mean in means.values()))
        if "HiGHS" in means:
            row("as a ratio to HiGHS", *(f"{mean / means['HiGHS']:.2f}" for mean in means.values()))
    print(f"\nTimes are seconds. The mean is the shifted geometric one, in which an unsolved model costs {limit:g} s.")


def race(cases, solver_names, terms):
    """The names of the models that were run, and each solver's (verdict, seconds) on them."""
    names, results = [], {name: [] for name in solver_names}
    with contextlib.ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        solvers = {name: peers.solver(name, terms, stack) for name in solver_names}
        for case in cases:
            if file := prepared(case["path"], scratch):
                runs = {name: solve(case | {"path": file}, terms.limit) for name, solve in solvers.items()}
                right, tolerance = reference(case, runs.values())
                names.append(case["name"])
                for name, run in runs.items():
                    results[name].append((judge(run, right, tolerance, terms.limit), run.seconds))
                    print(f"{case['name']:15} {name:8}{results[name][-1][0]:10} {run}", file=sys.stderr)
    return names, results


def parse(words):
    def names(text):
        return text.split(",")

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", metavar="FOLDER")
    parser.add_argument("--time-limit", type=float, default=60, metavar="S", help="for each solve; default: 60")
    parser.add_argument("--threads", type=int, default=1, metavar="N", help="default: 1")
    parser.add_argument("--only", type=names, metavar="a,b", help="these models alone")
    parser.add_argument("--solvers", type=names, default=["Ravine", "ojAlgo", "HiGHS"], metavar="a,b",
                        help=f"of {','.join(peers.NAMES)}; Cbc and GLPK are for integer models")
    parser.add_argument("--highs", choices=peers.HIGHS_METHODS, default="best",
                        help="its method for a linear program; the default is the faster one, model by model")
    parser.add_argument("--cold", action="store_true", help="a new JVM for each model")
    parser.add_argument("--profile", type=Path, default=Path("profile.svg"), metavar="FILE", help="default: profile.svg")
    arguments = parser.parse_args(words)
    if not 0 < arguments.time_limit < math.inf or arguments.threads < 1:
        parser.error("the time limit and the threads must be above 0")
    if not arguments.profile.parent.is_dir():
        parser.error(f"there is no folder {arguments.profile.parent} for the profile")
    return arguments


def main(words, ravine_flags):
    arguments = parse(words)
    terms = peers.Terms(arguments.time_limit, arguments.threads, arguments.cold, arguments.highs, ravine_flags)
    cases = find_cases(arguments.folder, arguments.only)
    names, results = race(cases, arguments.solvers, terms) if cases else ([], {})
    if not names:
        sys.exit(f"{arguments.folder} has no model to measure")
    print_table(names, results, terms.limit)
    print(method := peers.method(results, terms))
    if "status" not in cases[0]:
        print("No answers were given, so the right one is that of most solvers, or of the only one that has a verdict.")
    times = {name: [seconds if verdict == "solved" else math.inf for verdict, seconds in runs]
             for name, runs in results.items()}
    title = f"{Path(arguments.folder).resolve().name}: {len(names)} models, {terms.limit:g} s each"
    arguments.profile.write_text(performance_profile.svg(times, title, method), encoding="utf-8")
    print(f"The profile is in {arguments.profile}.", file=sys.stderr)
    return any(verdict == "wrong" for verdict, _ in results.get("Ravine", ()))


if __name__ == "__main__":
    sys.exit(1 if main(*accept.split_arguments()) else 0)
