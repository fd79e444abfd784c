"""Choosing a CRS in which metres are true on the ground, and moving coordinates into it."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsUnitTypes,
)

from ...core.grid import Bounds

# National equal-area grids pass these; Web Mercator and a UTM zone stretched over a state do not.
MAX_DISTANCE_ERROR = 0.03
MAX_AREA_ERROR = 0.01
_UTM_ERROR = 0.0025
_PROBE_METRES = 100.0


def wgs84() -> Crs:
    return Crs("EPSG:4326")


def crs_name(crs: Crs) -> str:
    return str(crs.authid() or crs.toProj().split(" +x_0")[0])


def crs_wkt(crs: Crs) -> str:
    return str(crs.toWkt(Crs.WktVariant.WKT_PREFERRED)) if crs.isValid() else ""


def transformed(xy: np.ndarray, source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> np.ndarray:
    """Points moved between two CRSs; NaN for any that cannot be."""
    if source == target or not (source.isValid() and target.isValid() and len(xy)):
        return xy
    return _moved(np.ascontiguousarray(xy, "<f8"), QgsCoordinateTransform(source, target, context))


def _moved(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    # One line through all the points crosses into C++ once.
    line = QgsGeometry()
    line.fromWkb(struct.pack("<BII", 1, 2, len(xy)) + xy.tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full((1, 2), np.nan)
        return np.concatenate([_moved(half, transform) for half in np.array_split(xy, 2)])
    moved = np.frombuffer(bytes(line.asWkb()), "<f8", offset=9).reshape(-1, 2)
    return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)


def lattice(bounds: Bounds, count: int = 21) -> np.ndarray:
    """Points spread over a box, edges included, to stand for it in another CRS."""
    x, y = np.meshgrid(np.linspace(bounds[0], bounds[2], count), np.linspace(bounds[1], bounds[3], count))
    return np.column_stack([x.ravel(), y.ravel()])


def working_crs(candidates: Sequence[Crs], lon_lat: np.ndarray, context: QgsCoordinateTransformContext) -> Crs:
    """The first candidate that is true where these points lie, else their UTM zone, else an equal-area view of them."""
    longitude, latitude, probes = _centre_and_edges(lon_lat)
    for crs in candidates:
        if _is_metric(crs):
            distance_error, area_error = distortion(crs, probes, context)
            if distance_error <= MAX_DISTANCE_ERROR and area_error <= MAX_AREA_ERROR:
                return crs
    utm = Crs(f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60}")
    if distortion(utm, probes, context)[1] <= _UTM_ERROR:
        return utm
    return Crs.fromProj(f"+proj=laea +lat_0={latitude:.1f} +lon_0={longitude:.1f} +datum=WGS84 +units=m +no_defs")


def distortion(crs: Crs, lon_lat: np.ndarray, context: QgsCoordinateTransformContext) -> tuple[float, float]:
    """The worst relative errors of distance and of area at these places."""
    ellipsoid = QgsDistanceArea()
    ellipsoid.setEllipsoid("WGS84")
    origin = transformed(lon_lat, wgs84(), crs, context)
    steps = []
    for azimuth in (np.pi / 2, 0.0):
        ends = [ellipsoid.computeSpheroidProject(QgsPointXY(*place), _PROBE_METRES, azimuth) for place in lon_lat]
        moved = transformed(np.array([[end.x(), end.y()] for end in ends]), wgs84(), crs, context)
        steps.append((moved - origin) / _PROBE_METRES)
    jacobians = np.stack(steps, axis=2)
    if not np.isfinite(jacobians).all():
        return np.inf, np.inf
    scales = np.linalg.svd(jacobians, compute_uv=False)
    return float(np.abs(scales - 1).max()), float(np.abs(scales.prod(axis=1) - 1).max())


def _is_metric(crs: Crs) -> bool:
    in_metres = crs.isValid() and crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters
    return bool(in_metres and crs.authid() != "EPSG:3857")


def _centre_and_edges(lon_lat: np.ndarray) -> tuple[float, float, np.ndarray]:
    """The middle of some places and their outermost ones, right across the antimeridian too."""
    meridian = np.degrees(np.angle(np.exp(1j * np.radians(lon_lat[:, 0])).mean()))
    places = np.column_stack([(lon_lat[:, 0] - meridian + 180) % 360 - 180 + meridian, lon_lat[:, 1]])
    # A stray record, such as one at 0, 0, must not drag the projection away from the rest.
    spread = np.hypot(*(places - np.median(places, axis=0)).T)
    places = places[spread <= max(5 * np.quantile(spread, 0.75), 10)]
    longitude, latitude = (places.min(axis=0) + places.max(axis=0)) / 2
    edges = places[np.concatenate([places.argmin(axis=0), places.argmax(axis=0)])]
    probes = np.vstack([edges, [longitude, latitude]])
    probes[:, 0] = (probes[:, 0] + 180) % 360 - 180
    return float(probes[-1, 0]), float(latitude), probes
