"""One long-lived `coopmac serve`, and the lines that go to and fro."""

import contextlib
import json
import os
import subprocess
import tempfile
import weakref
from collections.abc import Iterable
from typing import IO, Any

from ._command import CoopmacError, Draws, invocation, pass_on_warnings, plain

_VERSION = 1
_encode = json.JSONEncoder(separators=(",", ":"), default=plain).encode


def _end(child: "subprocess.Popen[bytes]", files: list[IO[bytes]], owner: int) -> None:
    if os.getpid() != owner:
        return
    # It holds nothing that needs saving, and may be in the middle of a long solve.
    child.kill()
    for file in files:
        with contextlib.suppress(OSError):
            file.close()
    child.wait()


class Process:
    """It ends when it is closed or collected, or when Python ends in any way, since its input then closes."""

    def __init__(self, draws: Draws, flags: Iterable[object]) -> None:
        words, lines = invocation("serve", draws, flags)
        # A pipe that nobody reads would fill, and stop the process.
        self._said = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as the process
        # In a session of its own, it outlives a Ctrl-C that only interrupts a notebook's cell.
        self._child = child = subprocess.Popen(
            words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._said, start_new_session=True
        )
        assert child.stdin and child.stdout
        self._requests, self._answers = child.stdin, child.stdout
        self._owner = os.getpid()
        self._finalizer = weakref.finalize(self, _end, child, [child.stdin, child.stdout, self._said], self._owner)
        self._ended: str | None = None
        self.pid = child.pid
        self.greeting = self._exchange(lines + "\n" if lines else "", is_first=True)
        if self.greeting.get("version") != _VERSION:
            self.close()
            raise CoopmacError("The coopmac command and this package do not match. Install both from one clone.")
        pass_on_warnings(self._messages(), stacklevel=3)

    def close(self, reason: str = "The simulator has been closed.") -> None:
        self._ended = self._ended or f"{reason} Make a new one."
        self._finalizer()

    def ask(self, request: dict[str, object]) -> dict[str, Any]:
        if self._ended:
            raise CoopmacError(self._ended)
        if os.getpid() != self._owner:
            raise CoopmacError("This simulator belongs to the process that made it. Make one in each worker.")
        answer = self._exchange(_encode(request) + "\n")
        if "error" in answer:
            raise CoopmacError(answer["error"])
        return answer

    def _messages(self) -> str:
        self._said.seek(0)
        return self._said.read().decode(errors="replace").strip()

    def _exchange(self, text: str, is_first: bool = False) -> dict[str, Any]:
        try:
            # Where it has ended, the reading finds that out.
            with contextlib.suppress(OSError):
                self._requests.write(text.encode())
                self._requests.flush()
            line = self._answers.readline()
        except BaseException:
            # The answer that is still to come would be taken for that of the next request.
            self.close("The simulator was interrupted in the middle of a request.")
            raise
        if line.startswith(b"{") and line.endswith(b"\n"):
            answer: dict[str, Any] = json.loads(line.decode())
            return answer
        if line.endswith(b"\n"):
            self.close(f"The coopmac process printed {line[:200]!r}, which is no answer. A plug-in must not print.")
            raise CoopmacError(self._ended)
        status, said = self._child.wait(), self._messages()
        how = f"was ended by signal {-status}" if status < 0 else f"has ended with status {status}"
        self.close(f"The coopmac process {how}, and this simulator with it.")
        raise CoopmacError(said if is_first and said else f"{self._ended}\n{said}".strip())
