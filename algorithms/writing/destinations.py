"""Where each output goes, checked before any work is done."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ..reading.values import Values


def destination_files(inputs: Values) -> dict[str, Path | None]:
    """Each wanted output's file, or None for one that goes to memory or a database."""
    files = {
        definition.name(): _file_of(inputs, definition)
        for definition in inputs.algorithm.destinationParameterDefinitions()
        if definition.name() in inputs.parameters
    }
    taken = {os.path.normcase(path.resolve()): name for name, path in _input_files(inputs)}
    for name, path in files.items():
        if path is None or inputs.algorithm.parameterDefinition(name).type() == "folderDestination":
            continue
        other = taken.setdefault(os.path.normcase(path.resolve()), name)
        if other != name:
            problem = tr("it is also the file of {other}", other=inputs.label(other))
        else:
            problem = _problem_with(path, inputs.algorithm.parameterDefinition(name).type())
        if problem:
            raise InputError(
                tr(
                    "{label} cannot go to “{path}”: {problem}. Choose another file.",
                    label=inputs.label(name),
                    path=path,
                    problem=problem,
                )
            )
    return files


def _file_of(inputs: Values, definition: Any) -> Path | None:
    arguments = inputs.parameters, definition.name(), inputs.context
    if definition.type() in ("fileDestination", "folderDestination"):
        return Path(inputs.algorithm.parameterAsFileOutput(*arguments)).absolute()
    value = inputs.parameters[definition.name()]
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    target = str(
        value.valueAsString(inputs.context.expressionContext())[0] if hasattr(value, "valueAsString") else value
    )
    if target == QgsProcessing.TEMPORARY_OUTPUT:
        return None if definition.type() == "sink" else Path(definition.generateTemporaryDestination())
    # memory:, ogr:, postgres: and the like; a Windows drive has one letter.
    if definition.type() == "sink" and re.match(r"\w{2,}:", target):
        return None
    path = Path(target).absolute()
    return path if path.suffix else path.with_suffix(".gpkg" if definition.type() == "sink" else ".tif")


def _input_files(inputs: Values) -> Iterator[tuple[str, Path]]:
    for definition in inputs.algorithm.parameterDefinitions():
        given = inputs.parameters.get(definition.name())
        if given is None or definition.type() not in ("source", "raster", "multilayer", "file"):
            continue
        for value in given if isinstance(given, list) else [given]:
            source = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            layer = source if isinstance(source, QgsMapLayer) else inputs.context.getMapLayer(str(source))
            path = Path((layer.source() if layer is not None else str(source)).split("|")[0])
            if os.path.isfile(path):
                yield definition.name(), path


def _problem_with(path: Path, kind: str) -> str:
    suffix = path.suffix.lower()
    if path.is_dir():
        return tr("it is a folder")
    if kind == "rasterDestination" and suffix not in (".tif", ".tiff"):
        return tr("rasters are written as GeoTIFF, so the name must end in .tif")
    if kind == "sink" and not QgsVectorFileWriter.driverForExtension(suffix):
        return tr("its extension is not that of a vector format, such as .gpkg or .csv")
    if kind == "sink" and suffix in (".gpkg", ".sqlite", ".xlsx", ".ods") and path.is_file() and _layer_count(path) > 1:
        return tr("it holds several layers or sheets, and they would all be lost")
    return ""


def _layer_count(path: Path) -> int:
    try:
        dataset = ogr.Open(str(path))
    except RuntimeError:
        return 0
    return sum(layer.GetName() != "layer_styles" for layer in dataset) if dataset is not None else 0
