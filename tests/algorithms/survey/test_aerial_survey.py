import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import LineString, box

from feralkit.core.tables.delimited import format_table
from support.outside import shared, shared_table
from support.processing import load_table, save_layer

FIELDS = {"COUNT_FIELD": "count", "AREA_FIELD": "area_km2"}
NORTH = -2_500_000


def by_place(table, surveys, field):
    return dict(zip(zip(surveys, table.texts("stratum")), table.numbers(field)))


def test_all_48_goose_estimates_and_variances(run, tmp_path):
    results = run(
        "aerialsurvey",
        INPUT=shared("geese_aerial/transects.csv"),
        SURVEY_FIELDS=["year", "observer"],
        STRATA=shared("geese_aerial/usfws_estimates.csv"),
        STRATA_POSSIBLE_FIELD="M",
        OUTPUT=tmp_path / "geese.gpkg",
        **FIELDS,
    )
    ours, agency = load_table(results["OUTPUT"]), shared_table("geese_aerial/usfws_estimates.csv")
    surveys = list(map(" ".join, zip(agency.texts("year"), agency.texts("observer"))))
    assert len(ours) == len(agency) == 48
    for field, theirs in (("estimate", "estimate"), ("variance", "variance"), ("density_km2", "density")):
        assert by_place(ours, ours.texts("survey"), field) == pytest.approx(by_place(agency, surveys, theirs), rel=1e-9)


def test_one_goose_stratum_with_only_the_basic_parameters(run, tmp_path):
    table = shared_table("geese_aerial/transects.csv")
    keys = zip(table.texts("year"), table.texts("observer"), table.texts("stratum"))
    rows = [row for row, key in enumerate(keys) if key == ("2019", "HMW", "West Delta")]
    (tmp_path / "west.csv").write_text(format_table(table.take(rows).columns))
    results = run(
        "aerialsurvey", INPUT=tmp_path / "west.csv", REGION_AREA_KM2=386.874487, POSSIBLE_TRANSECTS=139, **FIELDS
    )
    assert (results["ESTIMATE"], results["SE"] ** 2) == pytest.approx((2128.6094, 115912.987))


@pytest.mark.parametrize(
    ("name", "fields"),
    [
        ("transects", FIELDS),
        ("subunits", {"COUNT_FIELD": "grp.size", "AREA_FIELD": "subunit.area", "TRANSECT_FIELD": "transect"}),
    ],
)
def test_buffalo_estimates(run, tmp_path, name, fields):
    results = run(
        "aerialsurvey",
        INPUT=shared(f"buffalo_aerial/{name}.csv"),
        STRATUM_FIELD="sector",
        STRATA=shared("buffalo_aerial/strata.csv"),
        OUTPUT=tmp_path / "buffalo.csv",
        **fields,
    )
    table = load_table(results["OUTPUT"])
    assert table.texts("stratum") == ["araguari", "nw", "central", "Maraca_sul"]
    assert table.numbers("estimate") == pytest.approx([14_531.2, 643.3, 318.7, 691.73], abs=0.05)
    assert table.numbers("transects").tolist() == [33, 35, 20, 14]


def test_the_example_gives_one_answer_from_its_table_and_its_lines(run, examples, tmp_path):
    folder = examples / "survey"
    common = {"STRATA": folder / "aerial_strata.gpkg", "CORRECTION": 1.54, "REPORT": tmp_path / "report.html"}
    table = run(
        "aerialsurvey",
        INPUT=folder / "aerial_counts.csv",
        SURVEY_FIELDS="year",
        TRANSECT_FIELD="transect",
        CHANGE=tmp_path / "change.csv",
        **FIELDS,
        **common,
    )
    lines = run(
        "aerialsurvey",
        INPUT=folder / "aerial_transects.gpkg",
        SIGHTINGS=folder / "aerial_sightings.gpkg",
        SIZE_FIELD="size",
        STRIP_WIDTH=400,
        SEGMENTS=tmp_path / "segments.gpkg",
        **common,
    )
    assert (lines["ESTIMATE"], lines["SE"]) == pytest.approx((table["ESTIMATE"], table["SE"]))
    assert lines["LOW"] < 200_000 < lines["HIGH"]
    change = load_table(table["CHANGE"])
    assert change.numbers("low")[0] < 1.25 < change.numbers("high")[0]
    surface = run(
        "densitysurface",
        INPUT=lines["SEGMENTS"],
        STUDY_AREA=common["STRATA"],
        CORRECTION=1.54,
        CELL_SIZE=10_000,
        **FIELDS,
    )
    assert surface["LOW"] < 200_000 < surface["HIGH"]


@pytest.fixture
def flight(run, tmp_path):
    """Two lines across a west stratum of 40 km² and an east one of 60 km², running 1 km beyond each side."""
    lines = [LineString([(-1000, NORTH + y), (11_000, NORTH + y)]) for y in (2000, 7000)]
    strata = [box(0, NORTH, 4000, NORTH + 10_000), box(4000, NORTH, 10_000, NORTH + 10_000)]
    xy = np.array([[1000, 2100], [3000, 6800], [5000, 7000], [9000, 7240], [5000, 2400], [10_900, 2000]], float)
    xy[:, 1] += NORTH

    def run_flight(sizes=(2, 4, 6, 12, 100, 1000), **parameters):
        years = [2020, 2020, 2022, 2022, 2022, 2022]
        defaults = {
            "INPUT": save_layer(tmp_path / "lines.gpkg", lines, {"seen": [6, 18]}),
            "SIGHTINGS": save_layer(tmp_path / "seen.gpkg", xy, {"size": list(sizes), "flown": years}),
            "STRATA": save_layer(tmp_path / "strata.gpkg", strata, {"stratum": ["west", "east"]}),
            "SIZE_FIELD": "size",
            "STRIP_WIDTH": 500,
            "OUTPUT": tmp_path / "strata.csv",
        }
        return run("aerialsurvey", **{**defaults, **parameters})

    return run_flight


def test_lines_are_cut_at_strata_and_strays_are_named(flight, tmp_path):
    results = flight(SEGMENTS=tmp_path / "segments.gpkg", SEGMENT_LENGTH=2000)
    assert load_table(results["OUTPUT"]).numbers("estimate") == pytest.approx([60, 180])
    assert "in rows 5, 6" in results.log
    assert "4 km of line (17%)" in results.log
    segments = load_table(results["SEGMENTS"])
    assert segments.numbers("area_km2") == pytest.approx([1] * 10)
    assert segments.numbers("count").tolist() == [2, 0, 0, 0, 0, 0, 4, 6, 0, 12]


def test_sightings_can_be_allowed_further_from_the_line(flight):
    assert flight(MAX_OFFSET=450)["ESTIMATE"] == pytest.approx(1240)


def test_groups_times_their_mean_size(flight):
    results = flight((2, None, 6, 13, 100, 1000), BY_GROUPS=True)
    assert load_table(results["OUTPUT"]).numbers("estimate") == pytest.approx([20 * 7, 20 * 7])
    assert flight(GROUP_SIZE=3)["ESTIMATE"] == pytest.approx(120)


def test_the_same_lines_can_serve_several_surveys(flight):
    results = flight(SIGHTING_SURVEY_FIELDS="flown")
    assert (results["ESTIMATE"], results["CHANGE_RATIO"]) == pytest.approx((180, 3))


def test_lines_with_counts_are_measured(flight):
    results = flight(SIGHTINGS=None, STRATA=None, COUNT_FIELD="seen", REGION_AREA_KM2=120)
    assert results["ESTIMATE"] == pytest.approx(240)


def test_lines_in_degrees_give_the_same_estimate(flight, tmp_path):
    import processing

    first = flight()
    reproject = {"INPUT": str(tmp_path / "lines.gpkg"), "TARGET_CRS": "EPSG:4326", "OUTPUT": str(tmp_path / "deg.gpkg")}
    moved = flight(INPUT=processing.run("native:reprojectlayer", reproject)["OUTPUT"])
    assert (moved["ESTIMATE"], moved["SE"]) == pytest.approx((first["ESTIMATE"], first["SE"]), rel=1e-4)


@pytest.fixture
def tabled(run, tmp_path):
    (tmp_path / "counts.csv").write_text(
        "year,stratum,transect,area_km2,count\n2020,plain,a,2,4\n2020,plain,b,2,8\n2020,hills,c,1,3\n"
        "2023,plain,a,2,5\n2023,plain,b,2,13\n2023,hills,c,1,3\n"
    )

    def run_tabled(strata="plain,100\nhills,50\n", **parameters):
        (tmp_path / "areas.csv").write_text("stratum,area_km2\n" + strata)
        defaults = {"INPUT": tmp_path / "counts.csv", "STRATA": tmp_path / "areas.csv", "SURVEY_FIELDS": "year"}
        return run("aerialsurvey", **{**FIELDS, **defaults, "REPORT": tmp_path / "report.html", **parameters})

    return run_tabled


def test_a_stratum_with_one_transect(tabled):
    results = tabled()
    assert (results["ESTIMATE"], results["SE"], results["LOW"]) == (600, None, None)
    assert "hills (2023)" in results.log
    assert tabled(BORROW_VARIANCE=True)["SE"] > 200


def test_strata_match_in_any_case(tabled):
    assert tabled("PLAIN,100\nHills,50\n")["ESTIMATE"] == 600


def test_each_survey_can_have_its_own_group_size(tabled):
    assert tabled(GROUP_SIZE="2, 3")["CHANGE_RATIO"] == pytest.approx(600 * 3 / (450 * 2))


def test_what_could_mislead_is_stated(tabled):
    log = tabled("plain,100\nhills,50\nswamp,9\n", SURVEY_FIELDS=None).log
    for stated in ("several values of “year”", "repeats names in “transect”", "no transect: swamp"):
        assert stated in log


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"strata": "plain,100\nhill,50\n"}, "“hills .2020.” is not among the strata given: plain, hill"),
        ({"strata": "plain,100\nhills,50\nhills,60\n"}, "row 4 gives “hills” again"),
        ({"STRATA": None}, "exactly one of: Region area"),
        ({"AREA_FIELD": None}, "exactly one of: Area field"),
        ({"POSSIBLE_TRANSECTS": 50}, "STRATA_POSSIBLE_FIELD"),
        ({"GROUP_SIZE": "2, 3, 4"}, "one for each survey"),
        ({"SEGMENTS": "TEMPORARY_OUTPUT"}, "SIGHTINGS. is needed with Segments"),
    ],
)
def test_bad_input_names_the_cause(tabled, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        tabled(**parameters)
