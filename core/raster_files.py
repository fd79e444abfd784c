"""Raster files through rasterio, for scripts that run outside QGIS."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from .checks import require_size
from .grid import MAX_CELLS, Grid, Raster
from .i18n import tr
from .packages import optional_package


def read_raster(path: str | Path, crs: Any) -> Raster:
    """Band 1 in `crs`, such as "EPSG:3577", which must be in metres. No data becomes NaN."""
    warped_view = optional_package("rasterio.vrt", tr("Reading a raster file")).WarpedVRT
    rasterio = optional_package("rasterio", tr("Reading a raster file"))
    with rasterio.open(path) as file, warped_view(file, crs=crs, dtype="float64", nodata=np.nan) as view:
        require_size(view.width * view.height, MAX_CELLS, tr("cells"), tr("Use larger cells or a smaller area."))
        width, _, west, _, height, north = view.transform[:6]
        return Raster(Grid(west, north, width, -height, view.height, view.width), view.read(1))


def write_raster(path: str | Path, raster: Raster, crs: Any) -> None:
    """A GeoTIFF of one band."""
    rasterio = optional_package("rasterio", tr("Writing a raster file"))
    grid = raster.grid
    transform = rasterio.Affine(grid.cell_width, 0, grid.west, 0, -grid.cell_height, grid.north)
    shape = {"width": grid.columns, "height": grid.rows, "count": 1, "dtype": "float32"}
    with rasterio.open(path, "w", "GTiff", **shape, crs=crs, transform=transform, nodata=np.nan) as file:
        file.write(raster.values.astype("float32"), 1)
