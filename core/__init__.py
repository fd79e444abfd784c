"""The science: arrays, dataclasses and plain geometries in and out, with no QGIS and no Qt."""
