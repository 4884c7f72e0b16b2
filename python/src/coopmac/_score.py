"""A Python function as a policy, over a file of draws."""

import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import CoopmacError, Draws
from ._simulator import Floats, Simulator, shares_of

_METRICS = ("bits", "delay", "lost", "joules", "efficiency", "downtime")
_SIDE_BY_SIDE = 256


@dataclass(frozen=True)
class Score:
    """A policy's figure over the draws, as in a row of `coopmac sweep`."""

    mean: float
    """Over the draws that have a value, or NaN without one."""
    low: float
    """The lower end of Student's 95% interval of the mean, or NaN with fewer than two draws."""
    high: float
    """The upper end of that interval."""
    values: Floats
    """The figure of each draw. It is NaN where there is none, as for the delay where nothing was delivered."""
    alive: NDArray[np.bool_]
    """Whether each run stayed above its reserve, and met its final charge."""


def _reader(metric: str, users: int) -> Callable[[dict[str, Any]], float | None]:
    match = re.fullmatch(r"(?:users\[(\d+)\]\.)?(\w+)", metric)
    if not match or match[2] not in _METRICS or int(match[1] or 0) >= users:
        own = f"users[k].bits with k from 0 to {users - 1}"
        raise CoopmacError(f"There is no metric {metric!r}. Give {', '.join(_METRICS)}, or {own}.")
    user, name = match.groups()
    return lambda result: (result if user is None else result["users"][int(user)])[name]


def score(
    policy: Callable[[Floats], ArrayLike], draws: Draws, *flags: object, metric: str = "bits", many: bool = False
) -> Score:
    """Runs a function from an observation to an action on every draw, one after another.

    With `many`, it gets a row for each of many draws and returns a row for each, which is far faster. `metric` is one
    of those of `coopmac sweep`.
    """
    results: list[dict[str, Any]] = []
    with Simulator(draws, *flags) as simulator:
        read = _reader(metric, simulator.users)
        width = _SIDE_BY_SIDE if many else 1
        for first in range(0, simulator.draws, width):
            seen = simulator.reset(range(first, min(first + width, simulator.draws)), metrics=True)
            done = np.zeros(len(seen), dtype=np.bool_)
            while not done.all():
                # A draw that has ended shows only zeros, which the policy should not have to expect.
                live = seen[~done]
                actions = np.zeros((len(seen), simulator.users))
                shape = (len(live), simulator.users) if many else (simulator.users,)
                actions[~done] = shares_of(policy(live if many else live[0]), shape)
                seen, _, done, _ = simulator.step(actions)
            results += simulator.results()
        values = np.array([read(result) for result in results], dtype=np.float64)
        summary = simulator._process.ask({"mean": values[~np.isnan(values)]})
    alive = np.array([result["alive"] for result in results])
    if not alive.all():
        failed = f"{np.count_nonzero(~alive)} of {len(alive)} runs"
        warnings.warn(f"{failed} do not stay alive. They are in the mean, and `alive` marks them.", stacklevel=2)
    mean, low, high = (np.nan if summary[name] is None else float(summary[name]) for name in ("mean", "low", "high"))
    return Score(mean, low, high, values, alive)
