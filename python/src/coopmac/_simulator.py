"""The command's simulator, on many draws side by side."""

import binascii
import math
import warnings
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import CoopmacError, Draws
from ._process import Process

Floats: TypeAlias = NDArray[np.float64]


class ActionError(CoopmacError, ValueError):
    """An action that cannot be carried out. Nothing has changed."""


def shares_of(action: ArrayLike, shape: tuple[int, ...]) -> Floats:
    """An action as an array of this shape, whose last axis is the users'. A single link may leave that axis out."""
    try:
        shares = np.asarray(action, dtype=np.float64)
    except (TypeError, ValueError):
        cause = f"The action {action!r:.80} is not an array of numbers"
    else:
        if shares.shape != shape and (*shares.shape, 1) != shape:
            cause = f"The action has the shape {shares.shape}"
        elif not all(map(math.isfinite, shares.ravel().tolist())):
            cause = "The action has a NaN" if np.isnan(shares).any() else "The action is infinite"
        else:
            return shares.reshape(shape)
    rows = ", in a row for each draw" if len(shape) > 1 else ""
    raise ActionError(f"{cause}. Give the share of each user's battery to spend, from 0 to 1{rows}: the shape {shape}.")


class Step(NamedTuple):
    """What one slot brought, with a row or an entry for each draw."""

    observations: Floats
    """What is known in the next slot, or zeros after the last."""
    rewards: Floats
    """Weighted bits that reached the receiver."""
    done: NDArray[np.bool_]
    """Whether the last slot has been run. Such a draw waits for the longer ones."""
    down: NDArray[np.bool_]
    """Whether a user ended the slot below its reserve."""


class Simulator:
    """Runs draws slot by slot, many in one call, and shows only their present. It needs no Gymnasium.

    `draws` is a list of scenarios or a JSON Lines file, and `flags` are those of `coopmac serve`, such as
    `"--set", "battery=5mJ"`. An action is the share of each user's battery to spend, and is cut to between 0 and 1.
    """

    def __init__(self, draws: Draws, *flags: object) -> None:
        self._process = Process(draws, flags)
        self.draws: int = self._process.greeting["draws"]
        """How many draws there are."""
        self.users: int = self._process.greeting["users"]
        """How many users each has."""
        self.fields: tuple[str, ...] = tuple(self._process.greeting["fields"])
        """The names of an observation's numbers, which are in SI units. A backlogged user's queue is -1."""
        self._running = 0
        self._optima: dict[int, float] = {}

    def _chosen(self, draws: Iterable[int] | None) -> list[int]:
        return list(range(self.draws) if draws is None else draws)

    def reset(self, draws: Iterable[int] | None = None, *, metrics: bool = False) -> Floats:
        """Starts these draws, by default all, and returns an observation of each. A draw may be named many times.

        With `metrics`, the schedules are kept for `results`, which is slower.
        """
        observations = self._process.ask({"reset": self._chosen(draws), "metrics": metrics})["observations"]
        self._running = len(observations)
        return np.array(observations, dtype=np.float64)

    def step(self, actions: ArrayLike) -> Step:
        """Runs one slot of each draw that was started. `actions` has a row for each, with a share for each user."""
        rows = self._advance(actions, (self._running, self.users))
        return Step(rows[:, :-3].copy(), rows[:, -3].copy(), rows[:, -2] > 0, rows[:, -1] > 0)

    def _advance(self, actions: ArrayLike, shape: tuple[int, ...]) -> Floats:
        """A row for each draw: its observation, its reward, and whether it is done and down."""
        if not self._running:
            raise CoopmacError("No draw has begun. Call reset() first.")
        shares = shares_of(actions, shape).reshape(-1, self.users).tolist()
        packed = self._process.ask({"step": shares, "packed": True})["rows"]
        return np.frombuffer(binascii.a2b_base64(packed)).reshape(self._running, -1)

    def results(self) -> list[dict[str, Any]]:
        """For each draw that was started, whether it has stayed `alive`, and its metrics if `reset` asked for them."""
        answer = self._process.ask({"results": True})
        return [
            {"alive": alive, **(kept or {})} for alive, kept in zip(answer["alive"], answer["metrics"], strict=True)
        ]

    def optimum(self, draws: Iterable[int] | None = None) -> Floats:
        """The proven optimum of these draws, by default all, in weighted bits. Without one: NaN and a warning."""
        chosen = self._chosen(draws)
        unknown = [draw for draw in dict.fromkeys(chosen) if draw not in self._optima]
        if unknown:
            answer = self._process.ask({"optimum": unknown})
            self._optima.update(zip(unknown, np.array(answer["optimum"], dtype=np.float64).tolist(), strict=True))
            for warning in answer["warnings"]:
                warnings.warn(warning, stacklevel=2)
        return np.array([self._optima[draw] for draw in chosen], dtype=np.float64)

    def close(self) -> None:
        """Ends the process. That also happens at the end of a `with` block, and when Python exits."""
        self._process.close()

    def __enter__(self) -> "Simulator":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
