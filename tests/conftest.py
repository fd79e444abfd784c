import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

# The checkout is the package, whatever its folder is called.
_spec = importlib.util.spec_from_file_location("feralkit", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["feralkit"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["feralkit"])


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from qgis.core import QgsMapLayer
    from qgis.PyQt import sip

    from feralkit.algorithms.provider import FeralKitProvider

    registry = qgis_app.processingRegistry()
    added = FeralKitProvider()
    registry.addProvider(added)
    yield added
    # A layer that is closed after QGIS has exited crashes Python, and sip keeps some alive until then.
    gc.collect()
    for layer in gc.get_objects():
        if issubclass(type(layer), QgsMapLayer) and not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture(scope="session")
def run(provider):
    """run("krige", INPUT=..., ...) gives the results, with the log's text in `.log`."""
    from support.processing import run_algorithm

    return run_algorithm


@pytest.fixture(scope="session")
def examples(run, tmp_path_factory):
    """The folder of example data, with a subfolder for each group."""
    return Path(run("exampledata", OUTPUT_FOLDER=tmp_path_factory.mktemp("examples"))["OUTPUT_FOLDER"])
