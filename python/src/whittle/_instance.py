"""Instances, and the ways to get one."""

from collections.abc import Callable, Iterable

from whittle import _java
from whittle._java import File, Java, java_class, raising, stoppable, whittle_class
from whittle._run import Run
from whittle._steps import Names, Value


class Instance:
    """A constraint satisfaction problem. It never changes, and a notebook shows it as a picture."""

    def __init__(self, instance: Java) -> None:
        self._instance = instance
        self._names = Names(instance)

    def domains(self) -> dict[str, list[Value]]:
        """The values of each variable, in the order of the file."""
        return {name: list(self._names.values(x)) for x, name in enumerate(self._names.variables)}

    @raising
    def start(self, rules: str = "scss") -> Run:
        """A run that has taken no step, under a rule set such as "ac,ss"."""
        return Run(whittle_class("core.Run").of(self._instance, _rule_set(rules)), self._names)

    @raising
    def save(self, file: File) -> None:
        """Writes the instance as XCSP3, for the commands that check a saved run."""
        xcsp3 = whittle_class("formats.InstanceFormat").XCSP3
        whittle_class("formats.InstanceWriter").write(self._instance, xcsp3, _java.path(file))

    def __repr__(self) -> str:
        return f"<Instance of {self._instance.variableCount()} variables and {self._instance.valueCount()} values>"

    def _repr_svg_(self) -> str | None:
        return self.start("ac")._repr_svg_()


def _rule_set(rules: str) -> Java:
    return whittle_class("core.RuleSet").parse(rules)


def _read_by(reader: Java, reading: Callable[[Java], Java]) -> Java:
    return lambda deadline, notices: reading(reader.deadline(deadline).onNotice(notices))


def _source_reader(problem: str, rules: str | None) -> Java:
    reader = whittle_class("reductions.SourceReader")(whittle_class("reductions.Problem").named(problem))
    return reader if rules is None else reader.rules(_rule_set(rules))


@raising
def read(
    file: File, *, format: str | None = None, colours: int | None = None, ignore_objective: bool = False
) -> Instance:
    """Reads an instance file. The keywords are the options of the command line."""
    reader = whittle_class("formats.InstanceReader")().ignoreObjective(ignore_objective)
    if format is not None:
        reader.format(whittle_class("formats.InstanceFormat").named(format))
    if colours is not None:
        reader.colours(colours)
    return Instance(stoppable(_read_by(reader, lambda ready: ready.read(_java.path(file)))))


@raising
def reduce(
    problem: str,
    file: File,
    *,
    rules: str | None = None,
    weighted: bool = False,
    format: str | None = None,
    skip_lines: int = 0,
    ignore_columns: Iterable[str | int] = (),
    sheet: str | None = None,
) -> Instance:
    """Builds the instance of a source problem, such as "set-cover". The keywords are those of `whittle reduce`."""
    reader = _source_reader(problem, rules).weighted(weighted).skipLines(skip_lines)
    reader.ignoreColumns(java_class("util.ArrayList")([str(column) for column in ignore_columns]))
    if format is not None:
        reader.format(format)
    if sheet is not None:
        reader.sheet(sheet)
    return Instance(stoppable(_read_by(reader, lambda ready: ready.read(_java.path(file)).instance())))


@raising
def planted(problem: str, size: int, *, seed: int = 0, rules: str | None = None) -> Instance:
    """The instance of a random source with a planted optimum, of the kind that `whittle suite --planted` makes."""
    reader, random = _source_reader(problem, rules), java_class("util.SplittableRandom")(seed)
    return Instance(stoppable(_read_by(reader, lambda ready: ready.planted(size, random).instance())))


@raising
def generate(family: str, *, seed: int = 0, **parameters: float) -> Instance:
    """A random instance, as from `whittle generate`. In the name of a parameter, an underscore stands for a hyphen."""
    generator = whittle_class("experiments.Generator").of(family)
    for name, value in parameters.items():
        generator = generator.with_(name.replace("_", "-"), str(value))
    return Instance(generator.instance(seed))
