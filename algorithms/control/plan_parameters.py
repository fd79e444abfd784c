"""The spatial control plan's many parameters, by topic."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from .. import parameters as p
from . import shared_parameters as shared


def layers() -> list[Any]:
    return [
        p.layer(
            "BASES",
            tr("Helicopter bases"),
            tr("Land far from a base costs more to cull. If empty, there is no ferry time."),
            p.POINTS,
            optional=True,
        ),
        p.layer(
            "ASSETS",
            tr("Assets"),
            tr("Waterholes, communities, fences and the like. Animals near them count for more."),
            p.ANY_GEOMETRY,
            optional=True,
        ),
        p.field(
            "ASSET_FIELD",
            tr("Asset weight field"),
            tr("How many ordinary animals one near this asset counts for."),
            "ASSETS",
            optional=True,
        ),
        p.layer("NO_CULL", tr("No-cull areas"), tr("Land where shooting is not allowed."), p.POLYGONS, optional=True),
        p.layer("UNITS", tr("Management units"), tr("Areas to give totals for."), p.POLYGONS, optional=True),
        p.field("UNIT_FIELD", tr("Unit name field"), tr("Units are numbered if empty."), "UNITS", optional=True),
    ]


def movement() -> list[Any]:
    return [
        p.number(
            "MOVING_SHARE",
            tr("Share of animals that move each year"),
            tr("From 0 to 1. Those that move refill culled land."),
            0.25,
            minimum=0,
            maximum=1,
        ),
        p.number(
            "DISPERSAL_KM",
            tr("Mean distance moved (km)"),
            tr("In a straight line, from one year to the next, by those that move."),
            10,
            minimum=0,
            maximum=5000,
        ),
        p.choice(
            "EDGE",
            tr("The edge of the area is"),
            tr("Closed for an island or a fence. Open if the population goes on beyond the raster."),
            [tr("closed"), tr("open")],
        ),
    ]


def harvest() -> list[Any]:
    return [
        p.layer("ROADS", tr("Roads"), tr("For hauling harvested animals."), p.LINES, optional=True),
        _amount("SALE_PRICE", tr("Sale price per animal"), tr("Above 0, commercial harvest runs wherever it pays."), 0),
    ]


def rare() -> list[Any]:
    return [
        _amount("CAPTURE_COST", tr("Capture cost per animal"), tr("Yarding and loading, whatever the density."), 0),
        p.number(
            "CAPTURE_HOURLY_COST",
            tr("Cost of an hour's mustering"),
            tr("The hours for each animal follow the cost curve, so harvest stops paying as animals get scarce."),
            500,
            above=0,
        ),
        _amount("HAULAGE_COST", tr("Haulage per animal per km"), tr("In a straight line to the nearest road."), 1),
        _amount("HARVEST_LIMIT", tr("Most animals sold a year"), tr("What the market can take. No limit if empty.")),
        p.flag("HARVEST_IN_NO_CULL", tr("Allow harvest in no-cull areas"), tr("For land closed to shooting only.")),
        _amount(
            "OUTSIDE_DENSITY",
            tr("Density outside an open edge (animals per km²)"),
            tr("Held constant. If empty, the outside starts like the edge of the area and grows unculled."),
        ),
        p.number("FERRY_SPEED_KMH", tr("Ferry speed (km/h)"), tr("Between the base and the shoot."), 150, above=0),
        p.number(
            "SORTIE_HOURS",
            tr("Length of a sortie (hours)"),
            tr("Flying time from leaving the base to being back, with any refuelling in the field."),
            6,
            above=0,
        ),
        _amount("ASSET_WEIGHT", tr("Asset weight"), tr("For every asset, if there is no weight field."), 10),
        _amount("ASSET_RADIUS_KM", tr("Asset radius (km)"), tr("How far round an asset its weight holds."), 10),
        _amount("OTHER_WEIGHT", tr("Weight of other land"), tr("0 makes the plan protect the assets alone."), 1),
        _amount(
            "LOWEST_DENSITY",
            tr("Lowest density to cull to (animals per km²)"),
            tr("The optimised plan may cull below the target where that helps in later years, but not below this."),
            0,
        ),
        shared.variation(
            "DENSITY_CV", tr("Uncertainty of the total (CV)"), tr("The survey's coefficient of variation.")
        ),
        *shared.uncertainty(),
        p.integer("DRAWS", tr("Draws"), tr("Runs behind the intervals; 0 for none."), 100, minimum=0, maximum=5000),
        p.integer(
            "BLOCKS",
            tr("Blocks"),
            tr("Cells are merged into about this many for the budget curve and the intervals. More is slower."),
            3000,
            minimum=100,
            maximum=100_000,
        ),
        p.seed(),
    ]


def outputs() -> list[Any]:
    return [
        p.raster_output("OUTPUT", tr("Final density"), tr("Animals per km² after the last year's removals.")),
        p.raster_output("EFFORT", tr("Effort by year"), tr("Helicopter hours per km², with ferry. A band a year.")),
        p.raster_output("YEARLY_DENSITY", tr("Density by year"), tr("Animals per km² after removals. A band a year.")),
        p.raster_output("TOTAL_EFFORT", tr("Total effort"), tr("Helicopter hours per km² in all."), by_default=False),
        p.raster_output("HARVEST", tr("Harvest"), tr("Animals per km² taken for sale in all."), by_default=False),
        p.layer_output("SUMMARY", tr("Totals by year"), tr("A row for each strategy and year. Year 0 is the start.")),
        p.layer_output(
            "UNIT_SUMMARY", tr("Totals by unit"), tr("A row for each unit, strategy and year."), by_default=False
        ),
        p.layer_output("BUDGET_CURVE", tr("Results by budget"), tr("A row for each strategy and budget.")),
        p.report(),
        p.result("FINAL_ANIMALS", tr("Animals left")),
        p.result("FINAL_ANIMALS_LOW", tr("Animals left, lower limit")),
        p.result("FINAL_ANIMALS_HIGH", tr("Animals left, upper limit")),
        p.result("UNMANAGED_ANIMALS", tr("Animals left with no culling or harvest")),
        p.result("AREA_ABOVE_TARGET_KM2", tr("Area left above the target (km²)")),
        p.result("TOTAL_COST", tr("Total cost")),
        p.result("EXCESS_ANIMAL_YEARS", tr("Weighted animal-years above the target")),
        p.result("CHANCE_OF_TARGET", tr("Chance of reaching the target")),
        p.result("LEAST_BUDGET", tr("Least budget that reaches the target (a year)")),
        p.result("LEAST_BUDGET_LOW", tr("Least budget, lower limit")),
        p.result("LEAST_BUDGET_HIGH", tr("Least budget, upper limit")),
    ]


def _amount(name: str, label: str, help_text: str, default: float | None = None) -> Any:
    return p.number(name, label, help_text, default, minimum=0, maximum=1e15)
