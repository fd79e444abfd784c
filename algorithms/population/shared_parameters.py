"""Parameters and results that several demographic algorithms declare alike."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from .. import parameters as p


def with_limits(name: str, label: str) -> list[Any]:
    """The results NAME, NAME_LOW and NAME_HIGH."""
    return [
        p.result(name, label),
        p.result(f"{name}_LOW", tr("{result}: lower limit", result=label)),
        p.result(f"{name}_HIGH", tr("{result}: upper limit", result=label)),
    ]
