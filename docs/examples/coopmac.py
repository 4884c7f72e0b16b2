import json, shutil, subprocess, warnings
import numpy as np


def coopmac(command, scenario, *flags):
    """Runs a command on a scenario, which is a dict or a file's name. Series come back as arrays."""
    inline = isinstance(scenario, dict)
    done = subprocess.run(
        [shutil.which("coopmac") or "coopmac", command, "-" if inline else scenario, "--json", *map(str, flags)],
        input=json.dumps(scenario, default=lambda array: array.tolist()) if inline else "",
        capture_output=True,
        encoding="utf-8",
    )
    # Status 1 is an answer too: a check has failed, and the JSON says which.
    if done.returncode not in (0, 1) or not done.stdout:
        raise RuntimeError(done.stderr.strip())
    for line in done.stderr.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line[len("warning: "):], stacklevel=2)
    return json.loads(done.stdout, object_hook=lambda fields: {name: _array(x) for name, x in fields.items()})


def _array(value):
    first = value
    while isinstance(first, list) and first:
        first = first[0]
    return np.array(value, dtype=float) if first is not value and type(first) in (int, float) else value
