"""The papers' species values, kept apart from the models, which know no species."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).resolve().parent.parent / "resources" / "presets"


def preset(name: str) -> dict[str, Any]:
    """The values in `resources/presets/<name>.json`, whose `source` entry credits them."""
    return dict(json.loads((_FOLDER / f"{name}.json").read_text(encoding="utf-8")))
