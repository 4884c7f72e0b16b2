import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import coopmac


def test_draws_of_unequal_length_side_by_side(link):
    with coopmac.Simulator([link([6, 0]), link([14, 0, 0], receiverGain=[1, 2, 3])]) as simulator:
        names = ["battery", "queue", "harvest", "receiverGain"]
        assert simulator.fields == (*(f"users[0].{name}" for name in names), "slotsLeft")
        assert simulator.reset().tolist() == [[6, -1, 6, 1, 2], [14, -1, 14, 1, 3]]
        step = simulator.step([0.5, 0.5])
        assert step.rewards == pytest.approx([2, 3])
        assert step.observations == pytest.approx(np.array([[3, -1, 0, 1, 1], [7, -1, 0, 2, 2]]))
        # Shares are cut to between 0 and 1.
        step = simulator.step([[5], [-1]])
        assert (step.rewards.tolist(), step.done.tolist()) == (pytest.approx([2, 0]), [True, False])
        assert simulator.step([1, 1]).rewards == pytest.approx([0, np.log2(22)])
        assert simulator.optimum([0]) == pytest.approx([4])


def test_no_observation_tells_of_the_future(link):
    pasts = [link([1, 2, later], data=[1, 1, later], receiverGain=[1, 2, later]) for later in (3, 50)]
    with coopmac.Simulator(pasts) as simulator:
        seen = [simulator.reset(), *(simulator.step([0.3, 0.3]).observations for _ in range(2))]
    assert [np.array_equal(*each) for each in seen] == [True, True, False]


def test_a_faulty_call_changes_nothing(link):
    with coopmac.Simulator(link([3])) as simulator:
        with pytest.raises(coopmac.CoopmacError, match=r"Call reset\(\) first"):
            simulator.step([1])
        simulator.reset()
        faults = [([1, 1], r"shape \(2,\)"), ([np.nan], "a NaN"), ([np.inf], "infinite"), (["all"], "not an array")]
        for action, cause in faults:
            with pytest.raises(ValueError, match=cause + r".*from 0 to 1.*the shape \(1, 1\)"):
                simulator.step(action)
        for draw in (1, -1, 0.5):
            with pytest.raises(coopmac.CoopmacError, match=f"no draw {draw}. Give whole numbers from 0 to 0"):
                simulator.reset([draw])
        assert simulator.step([1]).rewards == pytest.approx([2])
        with pytest.raises(coopmac.CoopmacError, match=r"no step left. Call reset\(\)"):
            simulator.step([1])
    with pytest.raises(coopmac.CoopmacError, match="has been closed"):
        simulator.reset()


def test_bad_draws(link):
    pair = {**link([1]), "partnerNoise": 1, "users": [{"energy": [1]}] * 2}
    for draws, message in [
        ([], "empty"),
        ("-", "empty"),
        (["a.json", "b.json"], "must hold dicts"),
        ("absent.jsonl", "no such file"),
        ([link([1]), link([-1])], r"Line 2: users\[0\].energy\[0\] is -1"),
        ([link([1]), pair], "draws of one shape"),
    ]:
        with pytest.raises(coopmac.CoopmacError, match=message):
            coopmac.Simulator(draws)


def test_a_node_that_cannot_stay_alive(link):
    dying = link([1, 0], battery=5, sleepPower=0.8)
    with coopmac.Simulator(dying) as simulator:
        simulator.reset()
        assert [simulator.step([0]).down[0] for _ in range(2)] == [False, True]
        with pytest.warns(UserWarning, match="Draw 0 has no proven optimum.*slot 2"):
            assert np.isnan(simulator.optimum()[0])
    draws = [dying, link([2, 0], battery=5, sleepPower=0.8), link([2, 2], battery=5, sleepPower=0.8)]
    with pytest.warns(UserWarning, match="2 of 3 runs do not stay alive"):
        found = coopmac.score(lambda _: 1, draws, metric="downtime")
    assert (found.values.tolist(), found.alive.tolist()) == ([0.5, 0.5, 0], [False, False, True])
    flags = ("--vary", "battery=5", "--compare", "spend-at-once", "--keep-back", 0, "--metric", "downtime", "--jobs", 1)
    with pytest.warns(UserWarning):
        assert coopmac.run("sweep", draws, *flags)["rows"][0]["mean"] == found.mean


def test_a_process_that_dies(link):
    simulator = coopmac.Simulator(link([1]))
    os.kill(simulator._process.pid, signal.SIGKILL)
    for _ in range(2):
        with pytest.raises(coopmac.CoopmacError, match=r"was ended by signal 9.*Make a new one"):
            simulator.reset()


def is_running(pid):
    stat = Path(f"/proc/{pid}/stat")
    try:
        return stat.read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except OSError:
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="it looks into /proc")
@pytest.mark.parametrize("ending", ["", "os._exit(0)"])
def test_the_process_ends_with_python(ending):
    script = f"import coopmac, os\nkept = coopmac.Simulator(None)\nprint(kept._process.pid, flush=True)\n{ending}"
    pid = int(subprocess.check_output([sys.executable, "-c", script], cwd=Path(coopmac.__file__).parents[1]))
    deadline = time.monotonic() + 20
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not is_running(pid)


def test_score_is_the_row_of_a_sweep(tmp_path):
    file = tmp_path / "draws.jsonl"
    draws = coopmac.run("generate", None, "--count", 5, "--fading", "rayleigh", "--weights", "1,0.4")
    file.write_text("".join(json.dumps(draw, default=np.ndarray.tolist) + "\n" for draw in draws))
    (row,) = coopmac.run("sweep", file, "--vary", "battery=5mJ", "--compare", "fixed-fraction", "--jobs", 1)["rows"]
    for policy, many in [(lambda _: [0.5, 0.5], False), (lambda seen: np.full((len(seen), 2), 0.5), True)]:
        found = coopmac.score(policy, file, "--set", "battery=5mJ", many=many)
        assert (found.mean, found.low, found.high) == pytest.approx((row["mean"], row["low"], row["high"]), rel=1e-9)
    with pytest.raises(coopmac.CoopmacError, match="Give bits, delay"):
        coopmac.score(policy, file, metric="users[2].bits")
