"""Parameters that several habitat algorithms declare alike."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from .. import parameters as p


def selection_options() -> list[Any]:
    return [
        p.flag(
            "USED_CLASSES_ONLY",
            tr("Count only classes with animals as available"),
            tr("As McLeod and Pople (2008) did. It hides the classes that are avoided most."),
        ),
        p.number(
            "CONFIDENCE",
            tr("Confidence level"),
            tr("The chance that the intervals of all classes hold at once."),
            0.95,
            minimum=0.5,
            below=1,
        ),
    ]


def indices_output(name: str) -> Any:
    return p.layer_output(name, tr("Selection indices"), tr("One row a class, with w, its error and its interval."))


def selection_results() -> list[Any]:
    return [
        p.result("CHI_SQUARE", tr("Likelihood-ratio chi-square for no selection")),
        p.result("P_VALUE", tr("p-value for no selection")),
    ]
