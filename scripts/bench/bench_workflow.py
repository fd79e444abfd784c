"""The habitat workflow through qgis_process: 100,000 sightings, 10,000 polygons and 50,000 road segments."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from pathlib import Path

import geopandas
import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiPoint
from shapely.ops import voronoi_diagram

from feralkit.core.habitat import example
from harness import ROOT, print_table


def write_inputs(folder: Path) -> None:
    generator, country = np.random.default_rng(1), example.landscape(1)
    area = country.study_area

    def save(name: str, shapes: object, **columns: object) -> None:
        geopandas.GeoDataFrame(columns, geometry=shapes, crs=example.EPSG).to_file(folder / f"{name}.gpkg")

    xy, sizes = example.sightings(country, 100_000, generator)
    save("sightings", geopandas.points_from_xy(*xy.T), count=sizes)

    cells = country.preference.grid.centres(np.isfinite(country.preference.values))
    centres = generator.choice(cells, 10_000, replace=False) + generator.uniform(-500, 500, (10_000, 2))
    patches = [cell.intersection(area) for cell in voronoi_diagram(MultiPoint(centres), area).geoms]
    nearest = cKDTree([patch.centroid.coords[0] for patch in country.patches])
    broad = country.patch_classes[nearest.query([patch.centroid.coords[0] for patch in patches])[1]]
    save("habitat", patches, vegetation=broad * 5 + generator.integers(0, 5, len(patches)))

    # 250 winding tracks, stored as separate segments. None starts in the west, so every zone has an edge.
    starts = generator.choice(cells[cells[:, 0] > 100_000], 250)
    headings = generator.uniform(0, 2 * np.pi, (250, 1)) + generator.normal(0, 0.15, (250, 201)).cumsum(axis=1)
    tracks = starts[:, None] + 500 * np.stack([np.cos(headings), np.sin(headings)], axis=2).cumsum(axis=1)
    save("roads", [LineString(track[step : step + 2]) for track in tracks for step in range(200)])


def qgis_process(folder: Path, algorithm: str, **parameters: str) -> tuple[float, float]:
    """The seconds and peak MB of a whole run, QGIS's start included."""
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    command = [str(ROOT / "scripts" / "dev"), "qgis_process", "run", f"feralkit:{algorithm}", "--", *arguments]
    start = time.perf_counter()
    with (folder / "log").open("w") as log:
        _, status, usage = os.wait4(subprocess.Popen(command, cwd=folder, stdout=log, stderr=log).pid, 0)
    if status:
        raise RuntimeError((folder / "log").read_text())
    return time.perf_counter() - start, usage.ru_maxrss / 1024


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        write_inputs(Path(name))
        qgis_process(Path(name), "exampledata", OUTPUT_FOLDER=name)
        seconds, memory = qgis_process(
            Path(name),
            "habitatworkflow",
            INPUT="sightings.gpkg",
            COUNT_FIELD="count",
            HABITAT="habitat.gpkg",
            CLASS_FIELD="vegetation",
            DEM="habitat/elevation.tif",
            ROADS="roads.gpkg",
            STUDY_AREA="habitat/study_area.gpkg",
            OUTPUT="preference.tif",
            INDICES="indices.csv",
            ZONES="zones.gpkg",
            SUMMARY="summary.csv",
            REPORT="report.html",
        )
    print_table("The habitat workflow", ["Seconds", "Peak MB"], [[f"{seconds:.0f}", f"{memory:,.0f}"]])
