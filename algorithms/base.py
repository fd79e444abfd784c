"""The base of every algorithm.

Algorithm modules load when QGIS starts, so they import `core`'s models inside `compute`, never at the top.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from .. import about
from ..core.errors import Cancelled, FeralKitError
from ..core.i18n import tr
from ..core.packages import missing_package_message
from .log import RunLog
from .validation import parameter_problem

if TYPE_CHECKING:
    from ..core.progress import Progress
    from .reading.inputs import Inputs
    from .writing.outputs import Outputs

GROUPS = {
    "general": tr("Getting started"),
    "habitat": tr("Habitat and harvest zones"),
    "survey": tr("Surveys and density"),
    "population": tr("Demography"),
    "control": tr("Control and cost"),
    "incursion": tr("Incursion and eradication"),
}
_REQUIRED_PACKAGES = ("numpy", "scipy", "shapely", "matplotlib")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets these three, and writes `declare` and `compute`. Its folder is its group."""

    ID: str
    TITLE: str
    # Plain text; each line is a paragraph, and the first is the summary in the toolbox.
    HELP: str

    def declare(self) -> list[Any]:
        """The parameters and headline results, made with `parameters`. The first layer sets the working CRS."""
        raise NotImplementedError

    def compute(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return GROUPS[self.groupId()]

    def shortDescription(self) -> str:
        return self.HELP.split("\n")[0]

    def shortHelpString(self) -> str:
        return self.HELP

    def icon(self) -> QIcon:
        return QIcon(about.ICON)

    def svgIconPath(self) -> str:
        return about.ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, _configuration: dict[str, Any] | None = None) -> None:
        for declared in self.declare():
            if isinstance(declared, QgsProcessingOutputDefinition):
                self.addOutput(declared)
            else:
                self.addParameter(declared)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        for definition in self.parameterDefinitions():
            problem = parameter_problem(definition, parameters.get(definition.name()), context)
            if problem:
                return False, problem
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self._process(parameters, context, RunLog(feedback or QgsProcessingFeedback()))
        except Cancelled:
            message = tr("Cancelled. No output was written.")
        except FeralKitError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory for this run. Use larger cells, a smaller area or fewer draws.")
        except ModuleNotFoundError as error:
            if error.name not in _REQUIRED_PACKAGES:
                raise
            message = missing_package_message(error.name, "FeralKit")
        raise QgsProcessingException(message)

    def _process(self, parameters: dict[str, Any], context: QgsProcessingContext, log: RunLog) -> dict[str, Any]:
        from .reading.inputs import Inputs
        from .writing.outputs import Outputs

        # Models and scripts can reach here without the check.
        acceptable, problem = self.checkParameterValues(parameters, context)
        if not acceptable:
            raise FeralKitError(problem)
        inputs = Inputs(self, parameters, context, log)
        with Outputs(inputs) as outputs:
            self.compute(inputs, outputs, log.progress)
            return outputs.commit()
