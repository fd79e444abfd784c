import sys

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from feralkit.gui.dock import Dock


@pytest.fixture(autouse=True)
def no_tracebacks(monkeypatch):
    """Qt hands an exception in a slot to this hook, and QGIS would show it to the user."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _traceback: raised.append(error))
    yield
    if raised:
        raise raised[0]


@pytest.fixture
def dock(qgis_app):
    QgsProject.instance().clear()
    opened = Dock()
    opened.resize(400, 620)
    opened.show()
    opened.activateWindow()
    yield opened
    opened.shut_down()
    opened.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()


@pytest.fixture
def choose(monkeypatch):
    """choose(path) is what the user picks in every file dialog from then on."""

    def chosen(path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path))
        return path

    return chosen
