"""Short ways to declare parameters and results. Each takes a name, a label with its unit, and help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.i18n import tr

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
RASTERS = QgsProcessing.SourceType.TypeRaster

_JSON_FILTER = "JSON (*.json)"


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Put rarely needed parameters under Advanced."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def layer(name: str, label: str, help_text: str, kind: Any, *, optional: bool = False) -> Parameter:
    """A vector layer or table; `kind` is TABLE, POINTS, LINES, POLYGONS or ANY_GEOMETRY."""
    return _helped(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)


def layers(name: str, label: str, help_text: str, kind: Any) -> Parameter:
    """Any number of layers of one `kind`, or none."""
    return _helped(QgsProcessingParameterMultipleLayers(name, label, kind, optional=True), help_text)


def raster(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return _helped(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def field(
    name: str,
    label: str,
    help_text: str,
    of: str = "INPUT",
    *,
    default: str | None = None,
    optional: bool = False,
    multiple: bool = False,
) -> Parameter:
    """A field of any type, since a CSV's numbers arrive as text."""
    return _helped(
        QgsProcessingParameterField(name, label, default, of, allowMultiple=multiple, optional=optional), help_text
    )


def number(name: str, label: str, help_text: str, default: float | None = None, **limits: Any) -> Parameter:
    """Limits are `minimum`, `maximum`, `above`, `below` and `whole`. With no default it is optional."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if limits.get("whole") else kinds.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)
    lowest, highest = limits.get("minimum", limits.get("above")), limits.get("maximum", limits.get("below"))
    if lowest is not None:
        parameter.setMinimum(lowest)
    if highest is not None:
        parameter.setMaximum(highest)
    parameter.setMetadata({"limits": limits})
    return _helped(parameter, help_text)


def integer(name: str, label: str, help_text: str, default: int | None = None, **limits: Any) -> Parameter:
    return number(name, label, help_text, default, whole=True, **limits)


def required(parameter: Parameter) -> Parameter:
    """Make a number or text that has no sensible default compulsory."""
    parameter.setFlags(parameter.flags() & ~Parameter.Flag.FlagOptional)
    return parameter


def choice(name: str, label: str, help_text: str, options: Sequence[str], default: int = 0) -> Parameter:
    """Scripts pass the index, so only ever append to `options`."""
    return _helped(QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), help_text)


def flag(name: str, label: str, help_text: str, default: bool = False) -> Parameter:
    return _helped(QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Parameter:
    """With no default it is optional."""
    return _helped(QgsProcessingParameterString(name, label, default, optional=default is None), help_text)


def extent(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterExtent(name, label, optional=True), help_text)


def json_file(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return _helped(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=_JSON_FILTER), help_text)


def confidence() -> Parameter:
    help_text = tr("The chance that an interval holds the true value.")
    return number("CONFIDENCE", tr("Confidence level"), help_text, 0.95, minimum=0.5, below=1)


def seed() -> Parameter:
    help_text = tr("The same seed and inputs give the same result. Change it to see how much is chance.")
    return integer("SEED", tr("Random seed"), help_text, 1, minimum=0, maximum=2**31 - 1)


# Any output can be skipped; `by_default` says whether the dialog starts with it on.


def layer_output(name: str, label: str, help_text: str, kind: Any = TABLE, *, by_default: bool = True) -> Parameter:
    return _helped(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), help_text)


def raster_output(name: str, label: str, help_text: str, *, by_default: bool = True) -> Parameter:
    return _helped(QgsProcessingParameterRasterDestination(name, label, None, True, by_default), help_text)


def json_output(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterFileDestination(name, label, _JSON_FILTER, None, True, True), help_text)


def folder_output(name: str, label: str, help_text: str) -> Parameter:
    return _helped(QgsProcessingParameterFolderDestination(name, label), help_text)


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", None, True, True)
    return _helped(parameter, tr("One HTML file with the answer, its warnings, figures and the settings used."))


def result(name: str, label: str) -> QgsProcessingOutputNumber:
    """A headline number, for models and `qgis_process --json`."""
    return QgsProcessingOutputNumber(name, label)


def text_result(name: str, label: str) -> QgsProcessingOutputString:
    return QgsProcessingOutputString(name, label)


def _helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter
