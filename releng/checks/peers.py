"""Runs each solver on the same terms: the same threads, one relative gap, its own defaults, and no time for reading.

HiGHS and Cbc tell the time of the solve. GLPK tells only tenths, so it is charged the time of its process, less that of
one which only reads. Ravine is charged from the model in memory to the checked result, and ojAlgo for its `minimise`.
Ravine's plans are also checked from outside, and the others are taken at their word.

On a linear program, HiGHS's "best" is the faster of its interior point method and its simplex method. The former runs
crossover only where it needs to.

Ravine and ojAlgo each keep a JVM, which is told that it has as many processors as there are threads. That binds ojAlgo's
pools and the collector, though the JIT compiler still works in the background. A JVM is warm: it has seen the earlier
models, and has worked on this one for a second, or for five if the JVM is new. Cold, each model gets a new one.

ojAlgo gets its model from the code of Ravine's `ojalgo` solver, which has no quadratic terms and keeps an integer search
on one thread. Its default gap is the same 1e-4, and so is Ravine's.
"""

import contextlib
import dataclasses
import functools
import json
import math
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Optional

import accept
import highs
from session import Session

PLATFORM = Path(__file__).resolve().parents[2] / "target-platform/pom.xml"
NAMES = ["Ravine", "HiGHS", "Cbc", "GLPK", "ojAlgo"]
HIGHS_METHODS = {"best": ("ipm", "simplex"), **{method: (method,) for method in highs.METHODS}}
GAP = 1e-4
WARM_UP_SECONDS = 1
FIRST_WARM_UP_SECONDS = 5


@dataclasses.dataclass
class Terms:
    limit: float
    threads: int
    is_cold: bool
    highs_method: str
    ravine_flags: list


@dataclasses.dataclass
class Run:
    """What a solver claims, in Ravine's words for a status."""

    status: str
    objective: Optional[float]
    seconds: float
    has_bad_plan: bool = False
    is_search: bool = False

    def __str__(self):
        value = "" if self.objective is None else f" {self.objective:.10g}"
        return f"{self.status}{value} in {self.seconds:.4f} s" + ", but its plan fails the check" * self.has_bad_plan


def patience(limit):
    """The seconds after which a solver is killed, which leave it time to start and to read."""
    return 1.1 * limit + 10


def timed(command, timeout, folder):
    """The output of a process, or None if it had to be killed, and its seconds."""
    started = time.perf_counter()
    try:
        log = subprocess.run(list(map(str, command)), cwd=folder, timeout=timeout, stdin=subprocess.DEVNULL,
                             capture_output=True, text=True, errors="replace").stdout
    except subprocess.TimeoutExpired:
        log = None
    return log, time.perf_counter() - started


def glpsol(words, timeout, folder):
    """The status "continuous" says that the model has no integer variable."""
    file = folder / "glpsol.sol"
    file.unlink(missing_ok=True)
    log, seconds = timed(["glpsol", *words, "-w", file], timeout, folder)
    if log is None or not file.exists():
        return Run("killed" if log is None else "failed", None, seconds)
    _, kind, _, _, state, *_, objective = re.search(r"(?m)^s .*", file.read_text())[0].split()
    status = ("continuous" if kind != "mip"
              else "optimal" if state == "o" or "MIP GAP TOLERANCE REACHED" in log
              else "infeasible" if state == "n" or "HAS NO PRIMAL FEASIBLE" in log
              else "unbounded" if re.search("HAS UNBOUNDED|HAS NO DUAL FEASIBLE", log)
              else "limit" if "TIME LIMIT EXCEEDED" in log else "failed")
    return Run(status, float(objective) if state in "of" else None, seconds)


def run_glpk(case, limit):
    file = case["path"]
    model = ["--lp" if file.suffix == ".lp" else "--freemps", file]
    _, reading = timed(["glpsol", *model, "--check"], patience(limit), file.parent)
    run = glpsol([*model, "--mipgap", GAP, "--tmlim", math.ceil(limit)], patience(limit), file.parent)
    return dataclasses.replace(run, seconds=max(0, run.seconds - reading))


def run_cbc(case, limit):
    file = case["path"].with_name("cbc.sol")
    file.unlink(missing_ok=True)
    log, seconds = timed(["cbc", case["path"], "-threads", 0, "-ratioGap", GAP, "-timeMode", "elapsed",
                          "-seconds", limit, "-solve", "-solution", file], patience(limit), file.parent)
    if log is None or not file.exists():
        return Run("killed" if log is None else "failed", None, seconds)
    verdict, _, objective = file.read_text().partition("\n")[0].partition(" - objective value ")
    words = {"Optimal": "optimal", "nfeasible": "infeasible", "Unbounded": "unbounded", "Stopped on time": "limit"}
    status = next((ours for theirs, ours in words.items() if theirs in verdict), "failed")
    told = re.search(r"Time \(Wallclock seconds\): +(\S+)", log)
    has_plan = status in ("optimal", "limit") and "no integer solution" not in verdict
    return Run(status, float(objective) if has_plan else None, float(told[1]) if told else seconds)


def highs_once(case, limit, threads, method, crossover):
    log, seconds = timed([sys.executable, Path(highs.__file__).resolve(), case["path"], "--threads", threads,
                          "--time-limit", limit, "--method", method, "--option", f"mip_rel_gap={GAP}",
                          *(["--option", f"run_crossover={crossover}"] if method == "ipm" else [])],
                         patience(limit), None)
    if not log:
        return Run("killed" if log is None else "failed", None, seconds)
    answer = json.loads(log)
    return Run(answer["status"].replace("time_limit", "limit"), answer["objective"], answer["seconds"],
               is_search="nodes" in answer)


def run_highs(terms, case, limit):
    """A later method gets only the time in which an earlier one reached its verdict."""
    best = None
    for method in HIGHS_METHODS[terms.highs_method]:
        has_verdict = best is not None and best.status in accept.VERDICTS
        allowed = min(limit, best.seconds) if has_verdict else limit
        run = highs_once(case, allowed, terms.threads, method, "choose")
        if run.status == "unknown" and method == "ipm":
            run = highs_once(case, allowed, terms.threads, method, "on")
        if run.is_search:  # which has one method
            return run
        if not has_verdict or (run.status in accept.VERDICTS and run.seconds < best.seconds):
            best = run
    return best


def from_json(answer):
    if answer["status"] in ("error", "failed"):
        print(answer["message"], file=sys.stderr)
    return Run(answer["status"], answer.get("objective"), answer.get("seconds", {}).get("solve", 0),
               is_search="bound" in answer)


class Jvm:
    """A solver that answers in a session."""

    def __init__(self, session, terms):
        self.session, self.terms = session, terms

    def __call__(self, case, limit):
        started = time.perf_counter()
        try:
            if not self.terms.is_cold:
                self.warm_up(case)
            started = time.perf_counter()
            return self.claim(case, self.ask(case, limit))
        except subprocess.SubprocessError as e:
            status = "killed" if isinstance(e, subprocess.TimeoutExpired) else "failed"
            return Run(status, None, time.perf_counter() - started)
        finally:
            if self.terms.is_cold:
                self.session.end()
            self.settle()

    def ask(self, case, limit):
        done = self.session.run(*self.words(case["path"], limit), timeout=patience(limit))
        return json.loads(done.stdout) if done.stdout else sys.exit(done.stderr)

    def warm_up(self, case):
        """A quick model is solved again and again."""
        end = time.perf_counter() + (WARM_UP_SECONDS if self.session.java else FIRST_WARM_UP_SECONDS)
        with contextlib.suppress(subprocess.SubprocessError):  # the timed run still gets its chance, in a new JVM
            while (left := end - time.perf_counter()) > 0:
                self.ask(case, round(left, 3))
        self.settle()

    def settle(self):
        """Waits for the compiler to rest. A search that ignored its stop would slow the next run, and ends the JVM."""
        def cpu_seconds():
            fields = Path(f"/proc/{self.session.java.pid}/stat").read_text().rpartition(")")[2].split()
            return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

        for _ in range(50 if self.session.java else 0):
            before = cpu_seconds()
            time.sleep(0.2)
            if cpu_seconds() - before < 0.025:
                return
        self.session.end()


class Ravine(Jvm):
    def words(self, file, limit):
        return ["solve", "--json", "--no-repair", "--threads", self.terms.threads, "--time-limit", limit,
                *self.terms.ravine_flags, file]

    @staticmethod
    def claim(case, answer):
        run = from_json(answer)
        if run.status == "optimal":
            # A model that HiGHS cannot read, or reads with other names, has only Ravine's own check.
            with contextlib.suppress(highs.HighsError, KeyError):
                run.has_bad_plan = bool(accept.plan_fault(highs.read_model(case["path"]), answer, "integer"))
        return run


class OjAlgo(Jvm):
    @staticmethod
    def words(file, limit):
        return [file, limit]

    @staticmethod
    def claim(_, answer):
        """The verdict of a search that ended by itself comes as `imprecise`, with the word in its message."""
        run = from_json(answer)
        if said := re.search(r"integer search said (\w+)", answer.get("message", "")):
            run.status, run.is_search = said[1], True
        return run


def solver(name, terms, stack):
    """A function from a case and a time limit to a run."""
    processors = f"-XX:ActiveProcessorCount={terms.threads}"
    if name == "Ravine":
        return Ravine(stack.enter_context(Session(processors)), terms)
    if name == "ojAlgo":
        session = Session(processors, main="org.ravine.solver.ojalgo.OjAlgoSession", folders=("bundles",))
        return OjAlgo(stack.enter_context(session), terms)
    if name not in NAMES:
        sys.exit(f"there is no solver '{name}'; there are {', '.join(NAMES)}")
    if name == "HiGHS":
        highs.library_path()  # fetches it, if need be
        return functools.partial(run_highs, terms)
    program, run = ("cbc", run_cbc) if name == "Cbc" else ("glpsol", run_glpk)
    return run if shutil.which(program) else sys.exit(f"{program} is not installed")


def method(names, terms):
    """The versions of the peers, and the terms of the run."""
    def version(*command):
        return re.search(r"\d+(\.\d+)+", timed(command, 10, None)[0])[0]

    def ojalgo():
        return re.search(r"ojalgo</artifactId>\s*<version>(.*?)<", PLATFORM.read_text())[1]

    versions = {"ojAlgo": ojalgo, "HiGHS": lambda: f"{highs.version()} ({terms.highs_method})",
                "Cbc": lambda: version("cbc", "-quit"), "GLPK": lambda: version("glpsol", "-v")}
    return ("".join(f"{name} {ask()}; " for name, ask in versions.items() if name in names)
            + (f"Ravine with {' '.join(terms.ravine_flags)}; " if terms.ravine_flags else "")
            + f"{terms.threads} thread{'s' * (terms.threads > 1)}, a relative gap of {GAP}, no time for reading, "
            + f"and {'cold' if terms.is_cold else 'warm'} JVMs.")
