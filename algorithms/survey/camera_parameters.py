"""Parameters that the camera algorithms share."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ...core.presets import preset
from .. import parameters as p

FOX = preset("fox_cameras")


def data_kind() -> Any:
    return p.choice(
        "DATA",
        tr("Detections are"),
        tr("Whether an occasion scores 1 however often the species appears, or the number of separate visits."),
        [tr("0 or 1 an occasion"), tr("counts")],
    )


def detection_function() -> Any:
    return p.choice(
        "FUNCTION",
        tr("Detection function"),
        tr(
            "How detection falls with distance d from the centre of a home range: exp(−d²/2σ²), exp(−d/σ), or "
            "constant out to σ. The same σ means a different home range in each."
        ),
        [tr("half-normal"), tr("exponential"), tr("uniform")],
    )


def time_limit(seconds: int) -> Any:
    help_text = tr("The run stops here and reports what it has. A run that is cut short cannot be repeated exactly.")
    return p.number("TIME_LIMIT", tr("Time limit (seconds)"), help_text, seconds, above=0)
