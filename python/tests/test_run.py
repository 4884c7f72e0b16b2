import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import coopmac

PACKAGE = Path(__file__).resolve().parents[1]


def test_the_function_of_the_released_manual(tmp_path, monkeypatch):
    from coopmac import coopmac as run

    # One slot at an SNR of 3 carries 1 bit at half a hertz, however small the numbers.
    tiny = {"receiverNoise": 1e-17, "slots": np.int64(1), "users": [{"energy": np.array([3e-17])}]}
    assert run("solve", tiny, "--gap", 1e-9)["objective"] == pytest.approx(1)
    monkeypatch.chdir(tmp_path)
    Path("sun.csv").write_text("J\n30\n0\n")
    file = Path("it's $a; b.json")
    users = [{"energy": {"file": "sun.csv", "column": "J"}}, {"energy": [0, 0]}]
    file.write_text(json.dumps({"receiverNoise": 1, "users": users}))
    assert run("solve", file, "--weights", "3,1")["users"][0]["bits"] * 2 == pytest.approx([4, 4], rel=1e-4)
    with pytest.warns(UserWarning, match="slotDuration is 5 s") as caught:
        run("solve", {**tiny, "durations": [1], "slotDuration": 5})
    assert caught[0].filename == __file__
    with pytest.raises(RuntimeError, match=r"error: users\[0\].energy\[1\] is -1"):
        run("solve", {"receiverNoise": 1, "users": [{"energy": [1, -1]}]})


def test_a_table_is_an_array():
    assert coopmac.run("region", None, "--scheme", "independent")["points"].shape[1] == 2


def test_lists_that_are_no_arrays(case):
    sweep = coopmac.run("sweep", None, "--vary", "battery=1mJ,none")
    assert sweep["values"] == [0.001, "none"]
    assert sweep["rows"][1]["mean"] == pytest.approx(6022715, abs=1)
    assert coopmac._command._arrays([[1, 2], []])[1] == []


def test_draws_go_out_and_come_back():
    draws = coopmac.run("generate", None, "--count", 3, "--users", 1)
    assert draws[2]["users"][0]["energy"].shape == (20,)
    assert [result["status"] for result in coopmac.run("batch", draws, "--jobs", 1)] == ["optimal"] * 3


def test_finding_the_command(link, tmp_path, monkeypatch):
    script = os.environ["COOPMAC"]
    monkeypatch.setenv("COOPMAC", f"node '{script}'")
    assert coopmac.run("solve", link([1]))["objective"] == pytest.approx(1)
    monkeypatch.setenv("COOPMAC", str(tmp_path / "absent"))
    with pytest.raises(coopmac.CoopmacError, match=r"Cannot find .*absent.* set COOPMAC"):
        coopmac.run("solve")
    monkeypatch.delenv("COOPMAC")
    (tmp_path / "coopmac").symlink_to(script)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    assert coopmac.run("solve", link([1]))["objective"] == pytest.approx(1)


def test_it_installs_offline_and_runs_without_gymnasium(tmp_path):
    pytest.importorskip("pip")
    pytest.importorskip("tomllib")
    install = [sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--target", tmp_path, PACKAGE]
    subprocess.run(install, check=True, capture_output=True)
    assert (tmp_path / "coopmac/py.typed").exists()
    script = """
import sys; sys.modules["gymnasium"] = None
from coopmac import *
import coopmac
print(coopmac.__file__, Simulator(None).users)
coopmac.Env"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout == f"{tmp_path / 'coopmac/__init__.py'} 2\n"
    assert "Env needs Gymnasium: pip install gymnasium" in done.stderr


def test_plot(tmp_path):
    curves = {"mine": [[1, 2, 3], [4, 5, 6]], "theirs": np.array([[0, 0, 3], [9, 9, 9]])}
    rows = coopmac.plot(tmp_path / "chart.svg", "battery", [1, 2], curves, unit="J")
    expected = [(1, "mine", 2), (1, "theirs", 1), (2, "mine", 5), (2, "theirs", 9)]
    assert [(row["value"], row["name"], row["mean"]) for row in rows] == expected
    assert "Battery (J)" in (tmp_path / "chart.svg").read_text("utf-8")
    with pytest.raises(coopmac.CoopmacError, match="Give each curve 3 rows"):
        coopmac.plot(tmp_path / "chart.svg", "battery", [1, 2, 3], curves)
