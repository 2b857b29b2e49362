#!/usr/bin/env python3
"""Checks the power systems on the public cases, and makes the figures of docs/power.md.

    power.py                       the 9-bus flows against MATPOWER's, some regimes, and Huber against least squares
    power.py regimes [FACTOR...]   the regime search on every case, with its loads times each factor

Run it from the project's root.
"""

import cmath
import json
import math
import random
import re
import statistics
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True
from session import Session  # noqa: E402

CASES = Path("../shared/models/power")
FLOW = ("--set", "matpower.task=flow")
REGIME = ("--solver", "regime")
SEEDS = 20
SIGMAS = {"Vm": 0.004, "injection": 1.0, "flow": 0.8}  # p.u., and MW or MVAr
GROSS_SHARE, GROSS_SIGMAS = 0.05, (10, 50)


def table(text, name):
    body = re.search(rf"\b{name} = \[(.*?)\];", re.sub("%.*", "", text), re.S).group(1)
    return [[float(word) for word in line.split()] for line in body.replace(";", "\n").splitlines() if line.strip()]


def solve(ravine, *words, seconds=60):
    return json.loads(ravine.run("solve", "--json", "--time-limit", seconds, *words).stdout)


def values(answer):
    return ({name: entry["value"] for name, entry in answer["variables"].items()}
            | {name: entry["activity"] for name, entry in answer["constraints"].items()})


def require(condition, message):
    if not condition:
        sys.exit(f"power: {message}")


def stored(path):
    """The numbers of a solved case, under Ravine's names; the duals are marked with a star."""
    parts = dict(part.split("\n", 1) for part in path.read_text().split("# ")[1:])
    rows = {name: [list(map(float, line.split())) for line in text.splitlines()] for name, text in parts.items()}
    wanted = {}
    for bus in rows["bus_soln"]:
        kinds = zip(("Vm", "Va", "*balance_P", "*balance_Q"), bus[7:9] + bus[13:15])
        wanted |= {f"{kind}[{bus[0]:.0f}]": value for kind, value in kinds}
    for generator in rows["gen_soln"]:
        wanted |= {f"{kind}[{generator[0]:.0f}]": value for kind, value in zip(("Pg", "Qg"), generator[1:3])}
    for branch in rows["branch_soln"]:
        label = f"[{branch[0]:.0f},{branch[1]:.0f}]"
        wanted |= {kind + label: value for kind, value in zip(("Pf", "Qf", "Pt", "Qt"), branch[13:17])}
        wanted |= {f"*overload_{end}{label}": -price for end, price in zip(("from", "to"), branch[17:19]) if price}
    return wanted | ({"objective": rows["f_soln"][0][0]} if "f_soln" in rows else {})


def printed(path):
    """The voltages, the prices and the cost in one of MATPOWER's reports."""
    text = path.read_text()
    wanted = {"objective": float(cost) for cost in re.findall(r"Objective Function Value = ([\d.]+)", text)}
    for line in text.split("Bus Data")[1].split("Generator Data")[0].splitlines():
        words = line.split()
        if words and words[0].isdigit():
            kinds = zip(("Vm", "Va", "*balance_P", "*balance_Q"), words[2:])
            wanted |= {f"{kind}[{words[0]}]": float(word) for kind, word in kinds}
    return wanted


def nine_buses(ravine):
    solved = CASES / "solved"
    for case, flags, wanted, tolerance in (
            (solved / "t_case9_pf.m", FLOW, stored(solved / "soln9_pf.txt"), 1e-6),
            (solved / "t_case9_pf.m", FLOW + REGIME, stored(solved / "soln9_pf.txt"), 1e-6),
            (solved / "t_case9_opf.m", (), stored(solved / "soln9_opf.txt"), 1e-4),
            (CASES / "matpower/case9.m", FLOW, printed(solved / "pp_pf_case9.txt"), 1e-3),
            (CASES / "matpower/case9.m", (), printed(solved / "pp_opf_case9.txt"), 5e-3)):
        answer = solve(ravine, case, *flags)
        require(answer["status"] == "locally-optimal", f"{case.name}: {answer['status']}")
        found = values(answer) | {"objective": answer["objective"]}
        found |= {f"*{name}": entry["dual"] for name, entry in answer["constraints"].items()}
        error, name = max((abs(found[name] - value), name) for name, value in wanted.items())
        print(f"{' '.join((case.name, *flags))}: {len(wanted)} numbers, the worst off by {error:.1e}")
        require(len(wanted) >= 18 and error <= tolerance, f"{name} is {found[name]}, not {wanted[name]}")


def overloaded(case, factor, folder):
    """A copy with every load multiplied."""
    text = case.read_text()
    rows = "".join(" ".join(repr(value * factor if k in (2, 3) else value) for k, value in enumerate(bus)) + ";\n"
                   for bus in table(text, "bus"))
    copy = Path(folder, f"{case.stem}_{factor}.m")
    copy.write_text(re.sub(r"\bbus = \[.*?\];", f"bus = [\n{rows}];", re.sub("%.*", "", text), flags=re.S))
    return copy


def outcome(answer):
    message = answer.get("message", "")
    if answer["status"] == "locally-optimal" and answer["feasible"]:
        return "admissible"
    if answer["status"] == "imprecise" and "did not converge" in message:
        return "no power flow"
    return "overloaded" if answer["status"] == "imprecise" and "cannot be met" in message else answer["status"]


def some_regimes(ravine, folder):
    for size in ("14_ieee", "57_ieee", "118_ieee", "300_ieee"):
        case = CASES / f"pglib/pglib_opf_case{size}.m"
        require(outcome(solve(ravine, case, *REGIME)) == "admissible", f"{case.name} has an admissible regime")
    # The load is then more than all the generators can give.
    answer = solve(ravine, overloaded(CASES / "pglib/pglib_opf_case14_ieee.m", 1.6, folder), *REGIME)
    require(outcome(answer) == "overloaded" and "alpha = " in answer["message"], f"overloaded: {answer['status']}")
    print("regimes: 4 admissible and 1 overloaded, as expected")


def all_regimes(ravine, folder):
    cases = sorted((*CASES.glob("pglib/*.m"), *CASES.glob("matpower/*.m")), key=lambda path: path.stat().st_size)
    for factor in map(float, sys.argv[2:] or (1, 1.2)):
        counts = Counter()
        for case in cases:
            copy = overloaded(case, factor, folder)
            answer = solve(ravine, copy, *REGIME, seconds=300)
            found = outcome(answer)
            if found != "admissible" and factor < 2 and solve(ravine, copy)["feasible"]:
                found += ", though optimal power flow finds a regime"
            counts[found] += 1
            print(f"{copy.stem}: {found}; {answer['iterations']} iterations, {answer['seconds']['solve']:.1f} s;"
                  f" {answer.get('message', '')[:200]}", flush=True)
        print(f"load times {factor}: {dict(counts)}")


def meters(truth):
    """Type, bus, far bus, circuit, true value and sigma of each voltage, each injection, and each flow at both ends."""
    case = (CASES / "matpower/case118.m").read_text()
    for bus in table(case, "bus"):
        number = f"{bus[0]:.0f}"
        yield "Vm", number, "", "", truth[f"Vm[{number}]"], SIGMAS["Vm"]
        for kind, load in zip("PQ", bus[2:4]):
            yield kind, number, "", "", truth.get(f"{kind}g[{number}]", 0) - load, SIGMAS["injection"]
    for name, value in truth.items():
        if flow := re.fullmatch(r"([PQ])([ft])\[(\d+),(\d+),?(\d*)\]", name):
            kind, end, first, second, circuit = flow.groups()
            yield kind, *((first, second) if end == "f" else (second, first)), circuit or "1", value, SIGMAS["flow"]


def distance(state, truth):
    """The root mean square error of the complex voltages, in p.u."""
    def voltage(of, bus):
        return cmath.rect(of["Vm" + bus], math.radians(of["Va" + bus]))
    buses = [name[2:] for name in truth if name.startswith("Vm[")]
    return math.sqrt(statistics.fmean(abs(voltage(state, bus) - voltage(truth, bus)) ** 2 for bus in buses))


def estimates(ravine, folder):
    case = CASES / "matpower/case118.m"
    truth = values(solve(ravine, case, *FLOW))
    exact = list(meters(truth))
    errors = {"huber": [], "least-squares": []}
    named = Counter()
    for seed in range(SEEDS):
        dice = random.Random(seed)
        gross = set(dice.sample(range(len(exact)), round(GROSS_SHARE * len(exact))))
        lines = ["type,bus,to,circuit,value,sigma"]
        for k, (*place, value, sigma) in enumerate(exact):
            error = dice.gauss(0, 1) + (dice.choice((-1, 1)) * dice.uniform(*GROSS_SIGMAS) if k in gross else 0)
            lines.append(",".join((*place, repr(value + sigma * error), repr(sigma))))
        readings = Path(folder, "readings.csv")
        readings.write_text("\n".join(lines))
        for criterion, found in errors.items():
            answer = solve(ravine, case, readings, "--set", f"matpower.criterion={criterion}")
            require(answer["status"] == "locally-optimal", f"seed {seed}, {criterion}: {answer.get('message')}")
            state = values(answer)
            found.append(distance(state, truth))
            flags = [flag for name, flag in state.items() if name.startswith("suspect[")]
            named.update((criterion, k in gross) for k, flag in enumerate(flags) if flag)
    planted = SEEDS * len(gross)
    for criterion, found in errors.items():
        print(f"{criterion}: mean error {statistics.fmean(found):.5f} p.u.; suspects {named[criterion, True]} of"
              f" {planted} gross errors, and {named[criterion, False]} of {SEEDS * len(exact) - planted} sound readings")
    ratio = statistics.fmean(errors["least-squares"]) / statistics.fmean(errors["huber"])
    ratios = [squares / huber for huber, squares in zip(*errors.values())]
    print(f"Huber's estimate is {ratio:.2f} times closer; by seed, {min(ratios):.2f} to {max(ratios):.2f}")
    require(ratio >= 3, "Huber's estimate must be at least 3 times closer than least squares")


def main():
    require(sys.argv[1:2] in ([], ["regimes"]), __doc__)
    with Session() as ravine, tempfile.TemporaryDirectory() as folder:
        if sys.argv[1:]:
            all_regimes(ravine, folder)
        else:
            nine_buses(ravine)
            some_regimes(ravine, folder)
            estimates(ravine, folder)


if __name__ == "__main__":
    main()
