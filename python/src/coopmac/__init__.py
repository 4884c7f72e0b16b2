"""Proven optimal schedules and a simulator for energy-harvesting radios, through the `coopmac` command."""

from typing import TYPE_CHECKING

from ._command import CoopmacError, run
from ._plot import plot
from ._score import Score, score
from ._simulator import Simulator, Step

if TYPE_CHECKING:
    from ._env import Env as Env

coopmac = run
"""`run`, for programs that say `from coopmac import coopmac`."""

# Env is left out, so that `import *` does not need Gymnasium.
__all__ = ["CoopmacError", "Score", "Simulator", "Step", "coopmac", "plot", "run", "score"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> type:
        if name != "Env":
            raise AttributeError(f"module 'coopmac' has no attribute {name!r}")
        from ._env import Env

        return Env
