"""Labels steps with what they lose, fits the weights of orders/weighted.py, and tries those on other instances."""

import argparse
import random
import subprocess
from pathlib import Path

import numpy as np

import whittle

PROBLEM, SIZE, RULES = "max2sat", 10, "scss"

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("out", type=Path, help="the folder for the suite and the experiment")
parser.add_argument("--instances", type=int, default=20, help="how many to learn from, and how many to test on")
options = parser.parse_args()

# Each row has the steps that a step enables and prevents, and the longest total after it. Only the differences
# between the steps of one state matter, so each state's mean is taken off.
rows: list[list[float]] = []
for seed in range(1, options.instances + 1):
    run, chance = whittle.planted(PROBLEM, SIZE, seed=seed).start(RULES), random.Random(seed)
    while steps := run.possible():
        totals = run.totals(time_limit=10) if len(run.steps) % 5 == 0 else {}
        if totals and all(total.optimal for total in totals.values()):
            effects = {step: run.effects(step) for step in steps}
            state = np.array([[len(effects[s].enables), len(effects[s].prevents), totals[s].eliminated] for s in steps])
            rows += (state - state.mean(axis=0)).tolist()
        run.take(chance.choice(steps))

table = np.array(rows)
enables, prevents = np.linalg.lstsq(table[:, :2], table[:, 2], rcond=None)[0]
order = f"{Path(__file__).parent / 'orders/weighted.py'}:enables={enables:.3f}:prevents={prevents:.3f}"
print(f"{len(table)} labelled steps give {order}", flush=True)

suite, command = options.out / "suite", whittle.launcher()
planting = ["--planted", str(options.instances), "--size", str(SIZE), "--seed", "1000"]
subprocess.run([command, "suite", PROBLEM, *planting, "--out", suite], check=True)
orders = ["--order", "ns-first,random,least-constraining", "--order", order]
subprocess.run(
    [command, "experiment", suite, "--rules", RULES, *orders, "--out", options.out / "experiment"], check=True
)
