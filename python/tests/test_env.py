import numpy as np
import pytest

import coopmac

checker = pytest.importorskip("gymnasium.utils.env_checker")

packets = [{"name": "one", "payload": 8, "airtime": 0.01, "energy": 0.3, "power": 1, "sensitivity": 1}]
relay = {
    "scheme": "adaptive",
    "users": [
        {"energy": [5, 0, 2], "data": [40, 0, 40], "packets": packets, "receiverGain": 0.5},
        {"energy": [9, 0, 0], "data": [8, 8, 8], "packets": packets, "sleepPower": 0.1},
    ],
}


@pytest.mark.filterwarnings("error", "ignore:.*not having a spec")
@pytest.mark.parametrize("flags", [("--users", 1, "--data", "backlogged"), ("--users", 3, "--slots", 1)])
def test_check_env(flags):
    with coopmac.Env(coopmac.run("generate", None, "--count", 4, "--fading", "rayleigh", *flags)) as env:
        checker.check_env(env)


@pytest.mark.filterwarnings("ignore:The row")
@pytest.mark.parametrize("name", ["paper", "mac-3", "two-hop", "paper-reserve", "relay"])
def test_an_episode_gives_the_bits_of_simulate(name, case):
    draw = relay if name == "relay" else case(name)
    flags = ("--fraction", 0.25, "--keep-back", 0, "--horizon", 1)
    bits = {row["name"]: row["objective"] for row in coopmac.run("compare", draw, *flags)["rows"]}
    with coopmac.Env([draw]) as env:
        env.reset()
        earned, done = 0, False
        while not done:
            seen, reward, done, cut_short, info = env.step(np.full(env.action_space.shape, 0.25))
            assert seen in env.observation_space and not cut_short
            assert ("optimum" in info) == done
            earned += reward
    assert earned == pytest.approx(bits["fixed-fraction"], rel=1e-9)
    assert info["optimum"] == pytest.approx(bits["optimum"], rel=1e-7)


def test_choosing_a_draw_and_faults(link):
    with coopmac.Env([link([joules]) for joules in (1, 3, 7)]) as env:
        assert {env.reset(seed=seed)[1]["draw"] for seed in range(20)} == {0, 1, 2}
        assert env.reset(options={"draw": np.int64(2)})[0][0] == 7
        with pytest.raises(coopmac.CoopmacError, match="no draw 3"):
            env.reset(options={"draw": 3})
        with pytest.raises(coopmac.CoopmacError, match="one option is 'draw'"):
            env.reset(options={"drew": 0})
        for action, cause in [([0.5, 0.5], r"shape \(2,\)"), ([np.nan], "NaN")]:
            with pytest.raises(ValueError, match=cause + r".*the shape \(1,\)"):
                env.step(action)
        _, reward, done, _, info = env.step(np.float32(1))
        assert (reward, done, info) == (
            pytest.approx(3),
            True,
            {"down": False, "alive": True, "optimum": pytest.approx(3)},
        )
        with pytest.raises(coopmac.CoopmacError, match=r"no step left. Call reset\(\)"):
            env.step([1])
