"""Curves of your own, drawn as `coopmac sweep` draws its own."""

import json
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._command import CoopmacError, run


def plot(
    path: str | os.PathLike[str],
    field: str,
    values: ArrayLike,
    curves: Mapping[str, ArrayLike],
    *flags: object,
    unit: str = "",
) -> list[dict[str, Any]]:
    """Draws mean bits against the values of a field, with 95% intervals, as SVG or PDF, and returns the sweep's rows.

    Each curve has a row for each value, with the bits of each draw. `unit` is the values' SI unit, such as "J". `flags`
    are those of a chart, such as `"--x-scale", "log"`.
    """
    places = np.asarray(values, dtype=np.float64).ravel()
    wanted = f"Give each curve {len(places)} rows, one for each value, with the finite bits of the same draws."
    try:
        bits = np.array(list(curves.values()), dtype=np.float64)
    except ValueError as error:
        raise CoopmacError(f"The curves differ in shape. {wanted}") from error
    if bits.ndim != 3 or bits.shape[1] != len(places) or not np.isfinite(bits).all():
        raise CoopmacError(f"The curves do not fit. {wanted}")
    # The one shard of a sweep, in which a draw lists its outcomes by value and then by name.
    sweep = {
        "field": field,
        "unit": unit,
        "values": places.tolist(),
        "names": list(curves),
        "draws": [{"draw": at + 1, "outcomes": draw.ravel().tolist()} for at, draw in enumerate(bits.T)],
        "shard": {"index": 1, "of": 1, "study": "python"},
    }
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "curves.json")
        file.write_text(json.dumps(sweep), encoding="utf-8")
        rows: list[dict[str, Any]] = run("sweep", None, "--merge", file, "--plot", os.fspath(path), *flags)["rows"]
    return rows
