"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import about
from .base import GROUPS, Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """Every algorithm in the groups' folders: adding a file there is all it takes to register one."""
    found = []
    for group in GROUPS:
        package = importlib.import_module(f".{group}", __package__)
        for entry in pkgutil.iter_modules(package.__path__):
            # What algorithms share may need NumPy, and must wait until one of them runs.
            if entry.name.startswith("_"):
                continue
            module = importlib.import_module(f".{entry.name}", package.__name__)
            found += [
                member
                for member in vars(module).values()
                if isinstance(member, type) and issubclass(member, Algorithm) and member.__module__ == module.__name__
            ]
    return found


class FeralKitProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "feralkit"

    def name(self) -> str:
        return "FeralKit"

    def versionInfo(self) -> str:
        return about.version()

    def icon(self) -> QIcon:
        return QIcon(about.ICON)

    def svgIconPath(self) -> str:
        return about.ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
