"""Steps a second, for `npm run bench -- python`. Usage: benchmark.py DRAWS_AT_ONCE WARM_UP_SECONDS SECONDS"""

import importlib.util
import json
import sys
import time

import numpy as np

import coopmac

width, warm_up, seconds = int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3])
slots = 100
draws = coopmac.run(
    "generate", None, "--count", 64, "--slots", slots, "--users", 1, "--fading", "rayleigh", "--battery", "20mJ"
)
is_env = width == 1 and importlib.util.find_spec("gymnasium") is not None
stepper = coopmac.Env(draws) if is_env else coopmac.Simulator(draws)
action = np.full((1,) if is_env else (width, 1), 0.5)


def episode():
    """The bits of draw 0. The reset counts, and so does Env's optimum."""
    stepper.reset(options={"draw": 0}) if is_env else stepper.reset(range(width))
    return np.ravel(sum(stepper.step(action)[1] for _ in range(slots)))[0]


for least in (warm_up, seconds):
    start, episodes = time.perf_counter(), 0
    while episodes == 0 or time.perf_counter() < start + least:
        bits, episodes = episode(), episodes + 1
rate = episodes * slots * width / (time.perf_counter() - start)
rows = coopmac.run("compare", draws[0], "--horizon", 1)["rows"]
(expected,) = (row["objective"] for row in rows if row["name"] == "fixed-fraction")
print(json.dumps({"rate": rate, "by": type(stepper).__name__, "isRight": bool(abs(bits / expected - 1) < 1e-9)}))
