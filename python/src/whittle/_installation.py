"""Finds the checkout or the archive of Whittle, and asks it what Java needs."""

import json
import os
import shutil
import subprocess
from importlib import metadata
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from whittle._errors import SetupError

_LAUNCHERS = ["bin/whittle.cmd"] if os.name == "nt" else ["whittle", "bin/whittle"]


def launcher() -> Path:
    """The command `whittle`, for `subprocess`.

    It is looked for in `WHITTLE_HOME`, then on the `PATH`, and then beside the folder that this package was installed
    from. Raises `SetupError` if there is none.
    """
    if home := os.environ.get("WHITTLE_HOME"):
        if found := _launcher_in(Path(home)):
            return found
        raise SetupError(f"WHITTLE_HOME is {home}, which is neither a checkout of Whittle nor its unpacked archive")
    if command := shutil.which("whittle"):
        return Path(command).absolute()
    if (source := _installed_from()) and (found := _launcher_in(source.parent)):
        return found
    raise SetupError("Whittle was not found; set WHITTLE_HOME to its folder, or put the command whittle on the PATH")


def _launcher_in(home: Path) -> Path | None:
    return next((home.absolute() / name for name in _LAUNCHERS if (home / name).is_file()), None)


def _installed_from() -> Path | None:
    """An installer records the folder that it was given (PEP 610)."""
    try:
        record = metadata.distribution("whittle").read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        return None
    url = urlparse(json.loads(record)["url"] if record else "")
    return Path(url2pathname(url.path)) if url.scheme == "file" else None


def class_path() -> list[str]:
    """In a checkout, this builds Whittle if that is due."""
    command = launcher()
    try:
        answer = subprocess.run([command, "--class-path"], stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except OSError as unstarted:
        raise SetupError(f"{command} cannot be run: {unstarted.strerror}") from None
    if answer.returncode != 0:
        raise SetupError(f"{command} does not start: {os.fsdecode(answer.stderr).strip()}")
    return os.fsdecode(answer.stdout).strip().split(os.pathsep)


def java_library() -> str:
    """The library of the very Java that the launcher uses: that of `JAVA_HOME`, or else the one on the `PATH`."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        raise SetupError("Java 17 or later is needed, on PATH or in JAVA_HOME")
    # The command may be a wrapper, as it is on macOS, so only Java can say where it lies.
    settings = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, check=False)
    for line in os.fsdecode(settings.stderr).splitlines():
        key, _, folder = line.strip().partition(" = ")
        if key == "java.home":
            for name in ["lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"]:
                if Path(folder, name).is_file():
                    return str(Path(folder, name))
    raise SetupError(f"{java} is no working Java; Java 17 or later is needed, on PATH or in JAVA_HOME")
