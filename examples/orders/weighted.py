"""An order with parameters: score each step by the steps that it enables and prevents, and take the best."""

import json
import sys

weights: dict[str, float] = {"enables": 1, "prevents": -1} | json.loads(input())["parameters"]


def score(index: int) -> float:
    print(json.dumps({"effects": index}), flush=True)
    effects = json.loads(input())
    return sum(weight * len(effects[kind]) for kind, weight in weights.items())


for line in sys.stdin:
    print(max(range(len(json.loads(line)["possible"])), key=score), flush=True)
