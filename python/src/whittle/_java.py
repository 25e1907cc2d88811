"""Starts Java in this process, and calls it: with Python's exceptions, and so that Ctrl-C can stop a call."""

import functools
import math
import os
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, ParamSpec, TypeVar

import jpype

from whittle import _installation
from whittle._errors import CheckError, InputError, Notice, SetupError, TimeLimitError, WhittleError

Java = Any
"""An object or a class of Java."""

File = str | os.PathLike[str]

_P = ParamSpec("_P")
_T = TypeVar("_T")

_ERRORS: dict[str, type[Exception]] = {
    "org.whittle.core.InputException": InputError,
    "org.whittle.core.CheckFailure": CheckError,
    "org.whittle.core.DeadlineException": TimeLimitError,
    "java.lang.OutOfMemoryError": MemoryError,
}
_SECONDS_BETWEEN_LOOKS = 0.05
_starting = threading.Lock()


def _start() -> None:
    with _starting:
        if jpype.isJVMStarted():
            for entry in _installation.class_path():
                jpype.addClassPath(entry)
            return
        library = _installation.java_library()
        options = f"{os.environ.get('JAVA_OPTS', '')} {os.environ.get('WHITTLE_OPTS', '')}".split()
        # With -Xrs, Java leaves Ctrl-C and the other signals to Python.
        options += ["-Xrs", "--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"]
        class_path = _installation.class_path()
        if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
            # Debian keeps JPype's own jar where JPype does not look for it.
            class_path.append("/usr/share/java/org.jpype.jar")
        try:
            jpype.startJVM(library, *options, classpath=class_path, interrupt=False)
        except (OSError, RuntimeError) as refused:
            raise SetupError(f"Java does not start: {refused}") from None


@functools.cache
def _require_whittle() -> None:
    _start()
    try:
        jpype.JClass("org.whittle.core.Run")
    except TypeError:
        raise SetupError(f"{_installation.launcher()} is older than this package") from None


@functools.cache
def whittle_class(name: str) -> Java:
    """A class by its name below `org.whittle`. The first call starts Java."""
    _require_whittle()
    return jpype.JClass(f"org.whittle.{name}")


def java_class(name: str) -> Java:
    _require_whittle()
    return jpype.JClass(f"java.{name}")


def path(file: File) -> Java:
    """Java keeps the working folder that it started in, so a relative path holds only while Python's is the same."""
    started_in = str(java_class("lang.System").getProperty("user.dir"))
    return java_class("io.File")(os.fspath(file) if started_in == os.getcwd() else os.path.abspath(file)).toPath()


def raising(function: Callable[_P, _T]) -> Callable[_P, _T]:
    """Turns the exceptions of Java into those of the package, with the same messages."""

    @functools.wraps(function)
    def translated(*arguments: _P.args, **keywords: _P.kwargs) -> _T:
        try:
            return function(*arguments, **keywords)
        except jpype.JException as thrown:
            for name, error in _ERRORS.items():
                if isinstance(thrown, jpype.JClass(name)):
                    raise error(str(thrown.getMessage())) from None
            raise WhittleError(str(thrown.stacktrace())) from None

    return translated


def stoppable(work: Callable[[Java, Callable[[Java], None]], _T], time_limit: float | None = None) -> _T:
    """Gives some work a deadline and a listener for notices, and waits for it.

    Python hears Ctrl-C only on its main thread, and not during a call to Java. So the work gets a thread of its own.
    An interrupt cancels the deadline, and is raised once the work has ended.
    """
    if time_limit is not None and not time_limit > 0:
        raise InputError("the time limit must be more than 0 seconds")
    deadline = whittle_class("core.Deadline").after(math.inf if time_limit is None else float(time_limit))
    notices: list[str] = []
    result: Future[_T] = Future()
    ended = threading.Event()

    def run() -> None:
        try:
            result.set_result(raising(work)(deadline, lambda notice: notices.append(str(notice))))
        except BaseException as failure:
            result.set_exception(failure)
        finally:
            java_class("lang.Thread").detach()
            ended.set()

    worker = threading.Thread(target=run, name="whittle", daemon=True)
    try:
        worker.start()
        while not ended.wait(_SECONDS_BETWEEN_LOOKS):
            pass
    except BaseException:
        deadline.cancel()
        if worker.is_alive():
            ended.wait()
        raise
    for notice in dict.fromkeys(notices):
        warnings.warn(notice, Notice, stacklevel=4)
    return result.result()


def svg(sequence: Java) -> str | None:
    """A picture of the state after a sequence; None if that would be too large to read."""
    text = java_class("io.StringWriter")()
    try:
        whittle_class("pictures.Picture").of(sequence.instance()).after(sequence).writeSvg(text)
    except whittle_class("core.InputException"):
        return None
    return str(text)
