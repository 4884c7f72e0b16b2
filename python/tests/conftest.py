import json
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
os.environ["COOPMAC"] = str(ROOT / "apps/cli/bin/coopmac.js")


@pytest.fixture
def link():
    """A backlogged link, on which x joules carry log2(1 + x) bits."""
    return lambda energy, **radio: {"bandwidth": 1, "receiverNoise": 1, "users": [{"energy": energy, **radio}]}


@pytest.fixture
def case():
    return lambda name: json.loads(next(ROOT.glob(f"packages/fixtures/*cases/{name}.json")).read_text())
