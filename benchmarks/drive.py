"""How fast a run is driven from Python: take and undo, and the totals of many states."""

import itertools
import random
import time

import whittle

STATES = 1000
FAMILIES: dict[str, dict[str, float]] = {
    "model-b": {"values": 5, "density": 0.15, "tightness": 0.3},
    "list-colouring": {"colours": 6, "list": 3, "density": 0.2},
    "distance": {"values": 5, "density": 0.25, "k": 1},
}


def pairs_a_second(family: str) -> float:
    """The 100 variables have as many neighbours each as the 20 of the other benchmark."""
    parameters = FAMILIES[family] | {"variables": 100, "density": FAMILIES[family]["density"] / 5}
    run = whittle.generate(family, seed=1, **parameters).start("scss")
    pairs = 50_000
    start = time.perf_counter()
    for step in itertools.islice(itertools.cycle(run.possible()), pairs):
        run.take(step)
        run.undo()
    return pairs / (time.perf_counter() - start)


def label(family: str) -> tuple[float, int, int]:
    """Labels the states along random runs. Returns the seconds, the steps, and how many of those stayed open."""
    optimal: list[bool] = []
    states = 0
    start = time.perf_counter()
    for seed in itertools.count():
        run = whittle.generate(family, seed=seed, **FAMILIES[family], variables=20).start("scss")
        chance = random.Random(seed)
        while states < STATES and (totals := run.totals()):
            states += 1
            optimal += [total.optimal for total in totals.values()]
            run.take(chance.choice(list(totals)))
        if states == STATES:
            break
    return time.perf_counter() - start, len(optimal), optimal.count(False)


print("| Family | take and undo, pairs a second | totals of 1,000 states, s | steps labelled | not proven |")
print("|---|---|---|---|---|")
for name in FAMILIES:
    seconds, steps, unproven = label(name)
    print(f"| {name} | {pairs_a_second(name):.0f} | {seconds:.1f} | {steps} | {unproven} |", flush=True)
