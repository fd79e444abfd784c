"""Rasters as GeoTIFF files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal

from ...core.grid import Raster
from ..reading.crs import Crs
from ..reading.rasters import fill_dataset
from .staging import cannot_write


def write_raster(path: Path, raster: Raster, crs: Crs, band_names: Sequence[str] = (), precise: bool = False) -> None:
    """Write 32-bit floats, or 64-bit ones if `precise`."""
    bands = 1 if raster.values.ndim == 2 else len(raster.values)
    options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]
    kind = gdal.GDT_Float64 if precise else gdal.GDT_Float32
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), raster.grid.columns, raster.grid.rows, bands, kind, options
    )
    if dataset is None:
        raise cannot_write(path.name, gdal.GetLastErrorMsg())
    gdal.ErrorReset()
    fill_dataset(dataset, raster, crs)
    for number, name in enumerate(band_names, 1):
        dataset.GetRasterBand(number).SetDescription(name)
    dataset.FlushCache()
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise cannot_write(path.name, gdal.GetLastErrorMsg())
