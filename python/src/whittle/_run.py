"""A run that the caller drives."""

from __future__ import annotations

from collections.abc import Callable

from whittle import _java
from whittle._java import File, Java, raising, stoppable, whittle_class
from whittle._steps import Effects, Names, Optimum, Step, Value


class Run:
    """Steps on one instance under one rule set. `Instance.start` makes one, and a notebook shows it as a picture.

    A method that is given a step raises `InputError` if that step is not possible now. Ctrl-C stops a search, and
    leaves the run as it was. A run is for one thread at a time.
    """

    def __init__(self, run: Java, names: Names) -> None:
        self._run = run
        self._names = names

    @property
    def eliminated(self) -> int:
        """The values eliminated so far; all of them once a domain is empty."""
        return int(self._run.eliminated())

    @property
    def steps(self) -> list[Step]:
        """The steps taken so far."""
        return self._names.steps(self._run.steps())

    def domains(self) -> dict[str, list[Value]]:
        """The values that are left, for each variable that is left."""
        return {
            name: [self._names.values(x)[a] for a in self._run.values(x)]
            for x, name in enumerate(self._names.variables)
            if self._run.isActive(x)
        }

    @raising
    def possible(self) -> list[Step]:
        """The steps that are possible now, in the order of the variables and values."""
        return [self._names.step(step, self._run.weakestRule(step)) for step in self._run.possible().toArray()]

    @raising
    def take(self, step: Step) -> None:
        """Takes a step."""
        self._run.take(*self._names.indices(step))

    @raising
    def undo(self) -> Step:
        """Takes back the last step, and returns it."""
        return self._names.step(self._run.undo())

    @raising
    def copy(self) -> Run:
        """A run of its own with the same steps."""
        return Run(self._run.copy(), self._names)

    def __copy__(self) -> Run:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Run:
        return self.copy()

    @raising
    def effects(self, step: Step) -> Effects:
        """The steps that a step would enable and prevent."""
        effects = self._run.effects(*self._names.indices(step))
        return Effects(self._names.steps(effects.enables()), self._names.steps(effects.prevents()))

    @raising
    def finish(self, order: str = "ns-first", *, seed: int = 0, time_limit: float | None = None) -> Run:
        """Takes steps in a built-in order until none is left, and returns this run.

        A time limit or Ctrl-C leaves the steps that were taken by then.
        """
        named = whittle_class("core.StandardOrder").named(order)
        stoppable(lambda deadline, _: self._run.finish(named, seed, deadline), time_limit)
        return self

    @raising
    def longest(self, *, time_limit: float | None = None, engine: str = "auto", seed: int = 0) -> Optimum:
        """The longest sequence that starts with the steps taken so far. The time limit is in seconds."""
        return Optimum(self._search(lambda search: search.run(), time_limit, engine, seed), self._names)

    @raising
    def shortest(self, *, time_limit: float | None = None, engine: str = "auto", seed: int = 0) -> Optimum:
        """Likewise the shortest convergent one. Raises `TimeLimitError` if none converges in time."""
        goal = whittle_class("search.Goal").SHORTEST
        return Optimum(self._search(lambda search: search.goal(goal).run(), time_limit, engine, seed), self._names)

    @raising
    def totals(self, *, time_limit: float | None = None, engine: str = "auto", seed: int = 0) -> dict[Step, Optimum]:
        """For each possible step, the longest sequence that goes on with it. The time limit is for all together."""
        totals = self._search(lambda search: search.totals(), time_limit, engine, seed)
        return {
            self._names.step(entry.getKey(), self._run.weakestRule(entry.getKey())): Optimum(
                entry.getValue(), self._names
            )
            for entry in totals.entrySet().toArray()
        }

    def _search(self, question: Callable[[Java], Java], time_limit: float | None, engine: str, seed: int) -> Java:
        search = whittle_class("search.Optimizer").from_(self._run)
        search.engine(whittle_class("search.Engine").named(engine)).seed(seed)
        return stoppable(lambda deadline, notices: question(search.deadline(deadline).onNotice(notices)), time_limit)

    @raising
    def save(self, file: File) -> None:
        """Writes the steps as a result document, which `whittle check` verifies."""
        whittle_class("formats.ResultFile").write(self._run.sequence(), _java.path(file))

    def __repr__(self) -> str:
        return f"<Run under {self._run.rules()}: {self.eliminated} of {self._run.instance().valueCount()} values gone>"

    @raising
    def _repr_svg_(self) -> str | None:
        return _java.svg(self._run.sequence())
