import pytest
from qgis.core import QgsProcessingException

from support.outside import shared
from support.processing import load_table

FIELDS = {"CLASS_FIELD": "habitat", "USED_FIELD": "used", "AVAILABLE_FIELD": "available"}


def test_elk_with_sampled_availability(run, tmp_path):
    results = run(
        "selectionfromtable",
        INPUT=shared("manly_tables/elk.csv"),
        AVAILABILITY=1,
        OUTPUT=tmp_path / "indices.gpkg",
        REPORT=tmp_path / "report.html",
        **FIELDS,
    )
    assert load_table(results["OUTPUT"]).numbers("w") == pytest.approx([0.123, 0.908, 1.326, 0.785], abs=5e-4)
    assert results["CHI_SQUARE"] == pytest.approx(21.96, abs=0.005)
    assert "&gt;75%" in (tmp_path / "report.html").read_text()


def test_negative_count_names_its_row_and_field(run, tmp_path):
    (tmp_path / "table.csv").write_text("habitat,used,available\na,3,1\nb,-2,1\n")
    with pytest.raises(QgsProcessingException, match="row 3, field “used”: the value is -2"):
        run("selectionfromtable", INPUT=tmp_path / "table.csv", **FIELDS)
