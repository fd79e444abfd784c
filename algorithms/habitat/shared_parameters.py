"""Parameters that several habitat algorithms declare alike."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from .. import parameters as p


def sightings() -> list[Any]:
    return [
        p.layer("INPUT", tr("Sightings"), tr("One point for each animal or group that was seen."), p.POINTS),
        p.field(
            "COUNT_FIELD",
            tr("Group size field"),
            tr("The number of animals at each point. If empty, each point is one animal."),
            optional=True,
        ),
    ]


def habitat_map() -> list[Any]:
    return [
        p.layer("HABITAT", tr("Habitat polygons"), tr("A vegetation or land-cover map."), p.POLYGONS, optional=True),
        p.field(
            "CLASS_FIELD", tr("Class field"), tr("The name or code of the habitat class."), "HABITAT", optional=True
        ),
        p.raster(
            "HABITAT_RASTER",
            tr("Habitat raster"),
            tr("In place of polygons: a raster whose cells hold class codes."),
            optional=True,
        ),
    ]


def group_field() -> Any:
    help_text = tr("A field of the habitat polygons that gathers their classes into a few broader ones.")
    return p.field("GROUP_FIELD", tr("Broader class field"), help_text, "HABITAT", optional=True)


def searched_area() -> Any:
    help_text = tr("The area that was searched. If empty, the whole habitat map counts as available.")
    return p.layer("STUDY_AREA", tr("Study area"), help_text, p.POLYGONS, optional=True)


def dem() -> Any:
    return p.raster("DEM", tr("Elevation (DEM)"), tr("Heights in metres."), optional=True)


def distance_layers() -> Any:
    help_text = tr("Layers such as towns, water or roads. Each gives the distance to its nearest feature, in metres.")
    return p.layers("DISTANCE_LAYERS", tr("Distance layers"), help_text, p.ANY_GEOMETRY)


def covariate_rasters() -> Any:
    return p.layers("RASTERS", tr("Other rasters"), tr("Each gives the value of the cell under a point."), p.RASTERS)


def spatial_k(default: int) -> Any:
    help_text = tr("How fine a pattern in location the model may follow: 50 is broad, 200 is fine and 0 is none.")
    return p.integer("SPATIAL_K", tr("Spatial smooth size, k"), help_text, default, minimum=0, maximum=1000)


def select_terms(default: bool) -> Any:
    help_text = tr("Leaves out each term that does not improve the model, by GCV or AIC.")
    return p.flag("SELECT_TERMS", tr("Drop terms that do not help"), help_text, default)


def cell_size() -> Any:
    return p.number("CELL_SIZE", tr("Cell size (m)"), tr("If empty, a round size that suits the area."), above=0)


def spacing() -> Any:
    help_text = tr("If empty, a round spacing that gives about 10,000 points.")
    return p.number("SPACING", tr("Spacing of grid points (m)"), help_text, above=0)


def roads(*, optional: bool = False) -> Any:
    help_text = tr("The roads and tracks that harvesters can use, including any just outside the study area.")
    return p.layer("ROADS", tr("Roads"), help_text, p.LINES, optional=optional)


def zone_options() -> list[Any]:
    return [
        p.text(
            "DISTANCES_KM",
            tr("Distances from roads (km)"),
            tr("How far harvesters might go from a road, as a list."),
            "25,50,100,150",
        ),
        *p.advanced(
            p.number(
                "PREFERRED_SHARE",
                tr("Share of the area that counts as preferred"),
                tr("0.25 takes the best quarter of the surface as preferred habitat."),
                0.25,
                above=0,
                maximum=1,
            )
        ),
    ]


def zone_outputs(name: str) -> list[Any]:
    return [
        p.layer_output(name, tr("Harvest zones"), tr("A ring for each distance, and the remainder."), p.POLYGONS),
        p.layer_output("SUMMARY", tr("Reach by distance"), tr("The area and shares within each distance of a road.")),
        p.layer_output(
            "UNREACHED",
            tr("Preferred habitat out of reach"),
            tr("Preferred habitat beyond the greatest distance."),
            p.POLYGONS,
        ),
        p.result("AREA_SHARE", tr("Share of the area within the greatest distance")),
        p.result("SURFACE_SHARE", tr("Share of the surface within the greatest distance")),
    ]


def gam_results() -> list[Any]:
    return [
        p.result("GCV", tr("GCV score")),
        p.result("EDF", tr("Effective degrees of freedom")),
        p.result("DEVIANCE_EXPLAINED", tr("Share of deviance explained")),
        p.result("CV_DEVIANCE_EXPLAINED", tr("Share of deviance explained in areas left out")),
    ]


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
