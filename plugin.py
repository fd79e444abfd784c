"""What FeralKit adds to QGIS, and takes away again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import FeralKitProvider


class FeralKitPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: FeralKitProvider | None = None

    def initProcessing(self) -> None:
        """Called alone by qgis_process, which has no GUI."""
        if self.provider is None:
            self.provider = FeralKitProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
            self.provider = None
