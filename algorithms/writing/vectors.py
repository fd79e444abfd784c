"""Columns and geometries as QGIS features, and as files."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...core.progress import Progress
from ...core.tables.delimited import guarded
from ...core.tables.table import Columns
from ...core.threads import cancellably
from ..compat import make_field
from ..reading.crs import Crs
from .staging import cannot_write

# An .xlsx cell is typed as text, so it needs no guard.
_FORMATS_THAT_RUN_FORMULAS = ("CSV", "ODS")
_CELLS_A_CHECK = 20_000
_QUICK_TO_INDEX = 50_000


@dataclass
class VectorContent:
    columns: Columns
    geometries: Sequence[QgsGeometry] | None = None
    crs: Crs = field(default_factory=Crs)
    # Fields copied from an input keep their types.
    known_fields: QgsFields = field(default_factory=QgsFields)

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, cells in self.columns.items():
            known = self.known_fields.indexOf(name)
            fields.append(QgsField(self.known_fields[known]) if known >= 0 else make_field(name, _kind_of(cells)))
        return fields

    def wkb_type(self) -> Any:
        if self.geometries is None:
            return QgsWkbTypes.Type.NoGeometry
        types = list(dict.fromkeys(geometry.wkbType() for geometry in self.geometries if not geometry.isNull()))
        return QgsWkbTypes.multiType(types[0]) if len(types) > 1 else next(iter(types), QgsWkbTypes.Type.Unknown)

    def features(self, progress: Progress, guard: bool = False) -> Iterator[QgsFeature]:
        fields, multipart = self.fields(), QgsWkbTypes.isMultiType(self.wkb_type())
        columns = [cells.tolist() if isinstance(cells, np.ndarray) else cells for cells in self.columns.values()]
        rows_a_check = 1 + _CELLS_A_CHECK // (len(columns) + 10)
        for row, cells in enumerate(zip(*columns)):
            if row % rows_a_check == 0:
                progress(0)
            feature = QgsFeature(fields)
            feature.setAttributes([_attribute(cell, guard) for cell in cells])
            if self.geometries is not None:
                geometry = QgsGeometry(self.geometries[row])
                if multipart:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature


def qgis_geometries(shapes: Sequence[Any] | np.ndarray) -> list[QgsGeometry]:
    """From an (n, 2) array of points, or from Shapely geometries."""
    if isinstance(shapes, np.ndarray):
        return [QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in shapes.tolist()]
    geometries = [QgsGeometry() for _ in shapes]
    for geometry, shape in zip(geometries, shapes):
        if not shape.is_empty:
            geometry.fromWkb(shape.wkb)
    return geometries


def write_vector(
    path: Path, content: VectorContent, context: QgsCoordinateTransformContext, progress: Progress
) -> None:
    """Write in the format that the file's extension names."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.layerName = path.stem
    if options.driverName == "CSV":
        options.layerOptions = ["STRING_QUOTING=IF_NEEDED"]
    elif options.driverName == "GPKG" and not _has_usable_ids(content.columns):
        options.layerOptions = ["FID=feralkit_fid"]
    guard = options.driverName in _FORMATS_THAT_RUN_FORMULAS
    fields = content.fields()
    if guard:
        for position, name in enumerate(fields.names()):
            fields.rename(position, guarded(name))
    writer = QgsVectorFileWriter.create(str(path), fields, content.wkb_type(), content.crs, context, options)
    try:
        failed = writer.hasError() != QgsVectorFileWriter.WriterError.NoError
        if failed or not all(writer.addFeature(feature) for feature in content.features(progress, guard)):
            raise cannot_write(path.name, writer.errorMessage())
    finally:
        # Only deleting the writer closes the file. An older GDAL then takes seconds to index a large one.
        if len(content.geometries or ()) > _QUICK_TO_INDEX:
            cancellably(lambda: sip.delete(writer), progress)
        else:
            sip.delete(writer)


def _has_usable_ids(columns: Columns) -> bool:
    """A GeoPackage takes a field called fid as its key."""
    ids = next((cells for name, cells in columns.items() if name.lower() == "fid"), None)
    return ids is None or (_kind_of(ids) == "int" and len(set(ids)) == len(ids))


def _kind_of(cells: Sequence[Any] | np.ndarray) -> str:
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biuf":
        return {"b": "bool", "f": "float"}.get(cells.dtype.kind, "int")
    kinds = {type(cell.item() if isinstance(cell, np.generic) else cell) for cell in cells if cell is not None}
    if kinds <= {int, float} and kinds != {int}:
        return "float"
    only = kinds.pop() if len(kinds) == 1 else str
    return only.__name__ if only in (bool, int, date, datetime) else "str"


def _attribute(cell: Any, guard: bool) -> Any:
    if isinstance(cell, np.generic):
        cell = cell.item()
    if isinstance(cell, float):
        return cell if math.isfinite(cell) else None
    if isinstance(cell, str):
        return guarded(cell) if guard else cell
    if isinstance(cell, datetime):
        return QDateTime.fromString(cell.isoformat(timespec="milliseconds"), Qt.DateFormat.ISODateWithMs)
    if isinstance(cell, date):
        return QDate(cell.year, cell.month, cell.day)
    return cell.isoformat() if hasattr(cell, "isoformat") else cell
