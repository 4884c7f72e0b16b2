"""Finding the command, and running it once."""

import json
import os
import shlex
import shutil
import subprocess
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

Scenario: TypeAlias = Mapping[str, object]
Draws: TypeAlias = str | os.PathLike[str] | Scenario | Iterable[Scenario] | None
"""A file's name, a scenario or a list of them, or None for the paper's example."""

_PRINT_LINES = ("batch", "generate")


class CoopmacError(RuntimeError):
    """The command refused its input, could not be found, or has ended. The message has the cause and the remedy."""


def _program() -> list[str]:
    """The words that start the command. COOPMAC is a path, or a line such as `npx coopmac`."""
    given = os.environ.get("COOPMAC", "").strip()
    first, *rest = [given] if Path(given).is_file() else shlex.split(given, posix=os.name != "nt") or ["coopmac"]
    if first.endswith(".js") and Path(first).is_file():
        first, rest = "node", [first, *rest]
    found = shutil.which(str(Path(first).resolve()) if first == given and Path(first).is_file() else first)
    if found is None:
        raise CoopmacError(
            f"Cannot find the program {first!r}. Put the coopmac command on the PATH, "
            "or set COOPMAC to apps/cli/bin/coopmac.js of a built clone. It needs Node.js."
        )
    return [found, *rest]


def plain(value: object) -> object:
    """What JSON takes in place of an array, a NumPy number, a path or another kind of mapping."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"A scenario cannot hold a {type(value).__name__}. Give numbers, strings, lists, arrays and dicts.")


def invocation(command: str, draws: Draws, flags: Iterable[object]) -> tuple[list[str], str]:
    """The command's words, and the lines for its standard input."""
    if draws is None or isinstance(draws, str | os.PathLike):
        file, lines = [] if draws is None else [os.fspath(draws)], ""
    else:
        each = [draws] if isinstance(draws, Mapping) else list(draws)
        if not all(isinstance(draw, Mapping) for draw in each):
            raise CoopmacError("A list of draws must hold dicts. For draws in a file, give that one file's name.")
        file, lines = ["-"], "".join(json.dumps(draw, default=plain) + "\n" for draw in each)
    if file == ["-"] and not lines:
        raise CoopmacError("The draws are empty. Give a file's name, or at least one scenario.")
    return [*_program(), command, *file, *map(str, flags)], lines


def pass_on_warnings(said: str, stacklevel: int) -> None:
    """Turns the command's warnings into Python's. `stacklevel` counts from the caller."""
    for line in said.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), stacklevel=stacklevel + 1)


def _arrays(value: object) -> object:
    """A list of numbers, or of equally long such lists, as an array. A null among numbers is NaN."""
    if not isinstance(value, list) or not value:
        return value
    if type(value[0]) in (int, float):
        is_series = all(item is None or type(item) in (int, float) for item in value)
        return np.array(value, dtype=float) if is_series else value
    rows = [_arrays(item) for item in value]
    shapes = {row.shape if isinstance(row, np.ndarray) else None for row in rows}
    return np.array(rows) if len(shapes) == 1 and None not in shapes else rows


def _parsed(text: str) -> object:
    return json.loads(text, object_hook=lambda fields: {name: _arrays(value) for name, value in fields.items()})


def run(command: str, scenario: Draws = None, *flags: object) -> Any:
    """Runs a command, and returns its `--json` in SI units, with each series as an array.

    `scenario` is a file's name, a dict, a list of dicts for a command that takes draws, or None. Each flag and each
    value is an argument of its own. `batch` and `generate` return a list. Bad input raises `CoopmacError`.
    """
    prints_lines = command in _PRINT_LINES
    words, lines = invocation(command, scenario, flags if prints_lines else ("--json", *flags))
    done = subprocess.run(words, input=lines, capture_output=True, encoding="utf-8", check=False)
    # Status 1 is an answer too: a check has failed, and the JSON says which.
    if done.returncode not in (0, 1) or not done.stdout:
        raise CoopmacError(done.stderr.strip() or f"coopmac {command} gave no answer (status {done.returncode}).")
    pass_on_warnings(done.stderr, stacklevel=2)
    try:
        if prints_lines:
            return [_parsed(line) for line in done.stdout.split("\n") if line]
        return _parsed(done.stdout)
    except json.JSONDecodeError as error:
        raise CoopmacError(f"coopmac {command} printed no JSON with these flags:\n{done.stdout[:2000]}") from error
