"""How long Cancel can go unanswered: the longest wait between checks in each command of the manual."""

from __future__ import annotations

import os
import sys
import tempfile
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback

from feralkit.algorithms.provider import FeralKitProvider
from harness import ROOT, print_table

sys.path.append(str(ROOT / "tests"))

from support.manual import PAGES, commands
from support.processing import run_algorithm


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.checks = [time.perf_counter()]

    def isCanceled(self) -> bool:
        self.checks.append(time.perf_counter())
        return False


def longest_wait(algorithm: str, parameters: dict[str, object]) -> float:
    watch = Stopwatch()
    run_algorithm(algorithm, feedback=watch, **parameters)
    watch.isCanceled()
    return max(later - earlier for earlier, later in zip(watch.checks, watch.checks[1:]))


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    provider = FeralKitProvider()
    application.processingRegistry().addProvider(provider)
    waits: dict[str, float] = {}
    with tempfile.TemporaryDirectory() as folder:
        run_algorithm("exampledata", OUTPUT_FOLDER=Path(folder))
        os.chdir(folder)
        for name, given in (command for page in PAGES for command in commands(page)):
            waits[name] = max(waits.get(name, 0), longest_wait(name, given))
    slowest = sorted(waits, key=waits.__getitem__, reverse=True)[:5]
    print_table("Cancel", ["Slowest to answer", "Seconds"], [[name, f"{waits[name]:.1f}"] for name in slowest])
