import json

import pytest
from qgis.core import QgsProject

from support.dock import answer, enter, marks, paste, pick, press, settle


def workspaces(dock):
    return {model: tab.workspace() for model, tab in dock.tabs.items()}


def work(dock):
    tab = paste(dock.show_tab("stagemodel"), "MATRIX", "stage\tcría\tadult\ncría\t0\t1\nadult\t0,5\t0,8")
    press(tab.pin)
    return enter(tab, CULLED="0.2e")


def test_scenarios_come_back_from_a_file(dock, choose, tmp_path):
    tab = work(dock)
    saved = workspaces(dock)
    choose(tmp_path / "plans.json")
    pick(tab.scenario, "Save")
    QgsProject.instance().clear()
    assert workspaces(dock) != saved
    pick(tab.scenario, "Open")
    assert workspaces(dock) == saved
    assert list(marks(settle(tab))) == ["CULLED"]


def test_scenarios_are_kept_in_the_project(dock, tmp_path):
    project, presets = QgsProject.instance(), workspaces(dock)
    settle(dock.show_tab("lifetable"))
    assert not project.isDirty()
    work(dock)
    saved = workspaces(dock)
    assert project.isDirty()
    assert project.write(str(tmp_path / "a.qgz"))
    project.clear()
    assert workspaces(dock) == presets
    assert project.read(str(tmp_path / "a.qgz"))
    assert workspaces(dock) == saved
    assert not project.isDirty()


@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (lambda text: text[: len(text) // 2], "is damaged"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 2'), "later FeralKit"),
        (lambda text: text.replace('"FORM": 0', '"FORM": 99'), "“FORM” is missing or wrong"),
        (lambda text: text.replace('"DAMAGE"', '"DAMAGES"'), "“DAMAGES”"),
        (lambda text: json.dumps({"type": "FeatureCollection"}), "Choose the right file"),
    ],
)
def test_a_damaged_or_later_file_changes_nothing(dock, choose, tmp_path, damage, reason):
    path = choose(tmp_path / "plans.json")
    tab = dock.show_tab("harvestequilibria")
    pick(tab.scenario, "Save")
    path.write_text(damage(path.read_text()))
    enter(tab, R="0.3")
    before = workspaces(dock), answer(tab), QgsProject.instance().readEntry("feralkit", "scenarios")
    pick(tab.scenario, "Open")
    assert reason in dock.notice.label.text()
    assert dock.notice.isVisible()
    assert (workspaces(dock), answer(settle(tab)), QgsProject.instance().readEntry("feralkit", "scenarios")) == before


def test_a_later_projects_scenarios_are_not_destroyed(dock, tmp_path):
    project, later = QgsProject.instance(), '{"format": "feralkit-scenarios", "format_version": 7}'
    project.writeEntry("feralkit", "scenarios", later)
    project.write(str(tmp_path / "a.qgs"))
    project.read(str(tmp_path / "a.qgs"))
    assert "later FeralKit" in dock.notice.label.text()
    assert project.readEntry("feralkit", "scenarios")[0] == later
    enter(dock.show_tab("harvestequilibria"), R="0.3")
    assert project.readEntry("feralkit", "unread_scenarios")[0] == later
