"""FeralKit: a QGIS plugin for managing feral and invasive animals."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The imports wait until now so that `core` works without QGIS."""
    from .translation import install_translation

    # First, because algorithm titles and options are translated as their modules load.
    install_translation()

    from .plugin import FeralKitPlugin

    return FeralKitPlugin(iface)
