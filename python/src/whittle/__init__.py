"""Whittle's substitution rules from Python: read an instance, take steps, and ask what each is worth.

    instance = whittle.read("meeting.xml")
    run = instance.start("scss")
    while steps := run.possible():
        totals = run.totals(time_limit=10)
        run.take(max(steps, key=lambda step: totals[step].eliminated))
    run.save("result.json")

Whittle itself is a Java program, which starts inside this process at the first call.
"""

from whittle._errors import CheckError, InputError, Notice, SetupError, TimeLimitError, WhittleError
from whittle._installation import launcher
from whittle._instance import Instance, generate, planted, read, reduce
from whittle._run import Run
from whittle._steps import Effects, Optimum, Step, Value

__all__ = [
    "CheckError",
    "Effects",
    "InputError",
    "Instance",
    "Notice",
    "Optimum",
    "Run",
    "SetupError",
    "Step",
    "TimeLimitError",
    "Value",
    "WhittleError",
    "generate",
    "launcher",
    "planted",
    "read",
    "reduce",
]
