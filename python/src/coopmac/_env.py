"""The simulator as a Gymnasium environment."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._command import CoopmacError, Draws
from ._simulator import Floats, Simulator

try:
    import gymnasium
except ModuleNotFoundError as error:
    raise ImportError(
        "coopmac.Env needs Gymnasium: pip install gymnasium. coopmac.Simulator runs the same draws without it."
    ) from error

# Limits that were taken from the draws would tell of their future.
_LARGEST = float(np.finfo(np.float32).max)


def _least(field: str) -> float:
    return -_LARGEST if field.startswith("parameters.") else -1.0 if field.endswith(".queue") else 0.0


class Env(gymnasium.Env[Floats, ArrayLike]):
    """An episode is one draw: a random one, or that of `reset(options={"draw": i})`.

    `draws` and `flags` are those of `Simulator`. An action is the share of each user's battery to spend, an observation
    has the numbers that `fields` names, and the reward is the slot's weighted bits. `info["down"]` says whether a user
    is below its reserve. The last `info` also has `alive`, and the draw's proven `optimum`, which takes one solve for
    each draw unless `optimum` is False.
    """

    def __init__(self, draws: Draws, *flags: object, optimum: bool = True) -> None:
        self._simulator = Simulator(draws, *flags)
        self._gives_optimum = optimum
        self._draw = 0
        self.draws = self._simulator.draws
        """How many draws there are."""
        self.fields = self._simulator.fields
        """The names of an observation's numbers, which are in SI units. A backlogged user's queue is -1."""
        self.action_space = gymnasium.spaces.Box(0.0, 1.0, (self._simulator.users,), np.float64)
        least = np.array([_least(field) for field in self.fields])
        self.observation_space = gymnasium.spaces.Box(least, _LARGEST, least.shape, np.float64)

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Floats, dict[str, Any]]:
        super().reset(seed=seed)
        unknown = [name for name in options or {} if name != "draw"]
        if unknown:
            raise CoopmacError(f"reset has no option {unknown[0]!r}. Its one option is 'draw'.")
        draw: Any = options["draw"] if options else self.np_random.integers(self.draws)
        observation = self._simulator.reset([draw])[0]
        self._draw = int(draw)
        return observation, {"draw": self._draw}

    def step(self, action: ArrayLike) -> tuple[Floats, float, bool, bool, dict[str, Any]]:
        simulator = self._simulator
        *observation, reward, done, down = simulator._advance(action, (simulator.users,))[0].tolist()
        info: dict[str, Any] = {"down": down > 0}
        if done:
            info["alive"] = simulator.results()[0]["alive"]
            if self._gives_optimum:
                info["optimum"] = float(simulator.optimum([self._draw])[0])
        return np.array(observation), reward, done > 0, False, info

    def close(self) -> None:
        self._simulator.close()
