"""Steps and sequences in the names of the instance's file. Java knows variables and values by their indices."""

from dataclasses import dataclass, field
from functools import cached_property
from numbers import Integral

from whittle._errors import InputError
from whittle._java import Java

Value = int | str
"""A value as its file writes it: an integer, or a symbol."""

_NO_VALUE = -1


@dataclass(frozen=True)
class Step:
    """The elimination of a value. Two steps are equal if their variables and values are.

    Attributes:
        variable: The name of the variable.
        value: The value, or None if the step removes the whole variable.
        rule: The rule of the run's set that allows the step.
        weakest: The first of ac, ns, ss, cns and scss that allows it, of those that the set includes. Only the steps
            of `Run.possible` have this.
    """

    variable: str
    value: Value | None = None
    rule: str | None = field(default=None, compare=False)
    weakest: str | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Effects:
    """How one step changes the steps that are possible.

    Attributes:
        enables: The steps that are possible only after it.
        prevents: The other steps that are possible only before it. A step that empties a domain prevents all.
    """

    enables: list[Step]
    prevents: list[Step]


class Names:
    """Translates between the indices of one instance and its file's names."""

    def __init__(self, instance: Java) -> None:
        self._instance = instance
        self.variables = [str(instance.name(x)) for x in range(instance.variableCount())]
        self._indices = {name: x for x, name in enumerate(self.variables)}
        self._values: dict[int, list[Value]] = {}

    def values(self, x: int) -> list[Value]:
        if x not in self._values:
            domain = self._instance.domain(x)
            labels = [str(domain.label(a)) for a in range(domain.size())]
            self._values[x] = [*labels] if domain.isSymbolic() else [*map(int, labels)]
        return self._values[x]

    def step(self, step: Java, weakest: Java = None) -> Step:
        x, a = step.variable(), step.value()
        value = None if a == _NO_VALUE else self.values(x)[a]
        return Step(self.variables[x], value, str(step.rule()), None if weakest is None else str(weakest))

    def steps(self, steps: Java) -> list[Step]:
        return [self.step(step) for step in steps.toArray()]

    def indices(self, step: Step) -> tuple[int, int]:
        x = self._indices.get(step.variable)
        if x is None:
            raise InputError(f"there is no variable {step.variable!r}")
        if step.value is None:
            return x, _NO_VALUE
        a = self._instance.domain(x).indexOf(str(step.value)) if isinstance(step.value, str | Integral) else _NO_VALUE
        if a == _NO_VALUE:
            raise InputError(f"{step.variable} has no value {step.value!r}")
        return x, a


class Optimum:
    """The best sequence that a search has found. Its steps and counts include those that the run had taken before."""

    def __init__(self, optimum: Java, names: Names) -> None:
        self._optimum = optimum
        self._names = names

    @property
    def eliminated(self) -> int:
        """The values that the sequence eliminates; all of them if it empties a domain."""
        return int(self._optimum.best())

    @property
    def bound(self) -> int:
        """It is proven that no convergent sequence is better than this."""
        return int(self._optimum.bound())

    @property
    def optimal(self) -> bool:
        """False if a limit has left the truth open. It then lies between `eliminated` and `bound`."""
        return bool(self._optimum.isOptimal())

    @cached_property
    def steps(self) -> list[Step]:
        """The sequence, from the start of the run."""
        return self._names.steps(self._optimum.sequence().steps())

    def __repr__(self) -> str:
        return f"Optimum(eliminated={self.eliminated}, bound={self.bound}, optimal={self.optimal})"
