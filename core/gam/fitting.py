"""Fitting a generalised additive model: g(mean) = offset + intercept + a sum of terms."""

from __future__ import annotations

import dataclasses
import itertools
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import ConvexHull

from ..checks import require
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, portion, silent
from .building import build_terms
from .candidate import Candidate, Comparison, best_candidate
from .diagnostics import fit_warnings
from .families import FAMILIES, Binomial, Family, Gaussian
from .model import Gam
from .pygam_engine import require_pygam
from .spec import GamSpec, Observations, Predictors
from .terms import column_slices, design_matrix
from .validation import CrossValidation, blocked_cross_validation


@dataclass(frozen=True)
class GamFit:
    """A model and how well it fits. `used` marks the rows given; other arrays have only those that were used."""

    model: Gam
    # As it was fitted, which may differ from what was asked for.
    spec: GamSpec
    used: np.ndarray
    predictors: Predictors
    data: Observations
    eta: np.ndarray
    term_edf: list[float]
    edf: float
    scale: float
    deviance: float
    null_deviance: float
    comparisons: list[Comparison]
    validation: CrossValidation | None
    warnings: list[str]

    @property
    def gcv(self) -> float:
        return len(self.eta) * self.deviance / (len(self.eta) - self.edf) ** 2

    @property
    def deviance_explained(self) -> float:
        return 1 - self.deviance / self.null_deviance

    @property
    def adjusted_r2(self) -> float:
        count, root = len(self.eta), np.sqrt(self.data.weights)
        residual = root * (self.data.y - self.model.family.mean(self.eta))
        total = root * (self.data.y - np.average(self.data.y, weights=self.data.weights))
        return float(1 - residual.var() * (count - 1) / (total.var() * (count - self.edf)))

    @property
    def residuals(self) -> np.ndarray:
        """Deviance residuals."""
        family, data = self.model.family, self.data
        size = np.sqrt(np.maximum(data.weights * family.deviance(data.y, self.eta), 0))
        return np.asarray(np.sign(data.y - family.mean(self.eta)) * size)

    @property
    def fitted(self) -> np.ndarray:
        """For every row given, the mean or the preference; NaN if the row was not used."""
        fitted = np.full(len(self.used), np.nan)
        is_preference = self.model.preference
        fitted[self.used] = np.exp(self.eta - self.data.offset) if is_preference else self.model.family.mean(self.eta)
        return fitted


def fit_gam(
    spec: GamSpec,
    predictors: Predictors,
    response: np.ndarray,
    *,
    weights: np.ndarray | None = None,
    offset: np.ndarray | None = None,
    folds: int = 5,
    progress: Progress = silent,
) -> GamFit:
    """Rows with a missing value or no weight are left out. `folds` of 0 skips the spatial cross-validation."""
    weights = np.ones(len(response)) if weights is None else np.asarray(weights, float)
    offset = np.zeros(len(response)) if offset is None else np.asarray(offset, float)
    used = predictors.complete(spec.fields) & np.isfinite(response) & np.isfinite(offset) & (weights > 0)
    family = FAMILIES[spec.family]()
    spec, warnings = _feasible(spec, family)
    data = Observations(_powered(np.asarray(response, float)[used], spec, family), weights[used], offset[used])
    if spec.engine == "pyGAM":
        require_pygam(family, len(data.y), bool(np.ptp(data.offset)))
    predictors = predictors.take(used)

    terms, simplified = build_terms(spec, predictors, portion(progress, 0, 0.05))
    design = design_matrix(terms, predictors, portion(progress, 0.05, 0.3))
    centres = design.mean(axis=0)
    # The intercept is left as it is, and classes are measured from the first.
    centres[0] = 0
    for term, columns in zip(terms, column_slices(terms)):
        centres[columns] *= term.kind != "factor"
    design -= centres
    tick = _creeping(portion(progress, 0.3, 0.85), len(design))
    full = Candidate(spec, family, terms, predictors, design, centres, data, tick)
    best, comparisons = best_candidate(full)

    solution = best.solution
    hull = predictors.xy[ConvexHull(predictors.xy).vertices] if spec.spatial_k and predictors.xy is not None else None
    model = Gam(best.terms, solution.family, best.centres, solution.coefficients, solution.covariance, hull, spec.power)
    validation = blocked_cross_validation(best, folds, portion(progress, 0.85, 1))
    return GamFit(
        model,
        spec,
        used,
        predictors,
        data,
        best.eta,
        best.term_edf,
        float(solution.edf.sum()),
        solution.scale,
        best.deviance,
        best.null_deviance,
        comparisons,
        validation,
        warnings + simplified + fit_warnings(best, validation),
    )


def fit_used_against_available(
    spec: GamSpec,
    used: Predictors,
    available: Predictors,
    *,
    counts: np.ndarray | None = None,
    folds: int = 5,
    progress: Progress = silent,
) -> GamFit:
    """Logistic regression of sightings against places spread evenly over the area. The sightings' rows come first.

    It predicts preference: the density of animals over its mean, if search effort was even. Groups weigh by their
    `counts`, but all together only as much as the independent records that they are worth (Kish's count).
    """
    counts = np.nan_to_num(np.ones(used.count) if counts is None else counts) * used.complete(spec.fields)
    background = available.complete(spec.fields).sum()
    if not counts.any() or not background:
        raise InputError(tr("No sighting, or no available place, has a value for every term. Check their overlap."))
    group_weights = counts * counts.sum() / (counts @ counts)
    rows = used.count + available.count
    fit = fit_gam(
        dataclasses.replace(spec, family=Binomial.name),
        used.followed_by(available),
        (np.arange(rows) < used.count).astype(float),
        weights=np.concatenate([group_weights, np.ones(available.count)]),
        offset=np.full(rows, math.log(group_weights.sum() / background)),
        folds=folds,
        progress=progress,
    )
    return dataclasses.replace(fit, model=dataclasses.replace(fit.model, preference=True))


def _feasible(spec: GamSpec, family: Family) -> tuple[GamSpec, list[str]]:
    if spec.shapes and spec.engine != "pyGAM":
        raise InputError(tr("Only the pyGAM engine can hold a smooth to a shape. Choose it, or clear the shapes."))
    for name, shapes in spec.shapes.items():
        if name not in spec.smooths:
            raise InputError(tr("“{field}” is given a shape, so it must be among the smooth fields.", field=name))
        if {"increasing", "decreasing"} <= set(shapes) or {"convex", "concave"} <= set(shapes):
            raise InputError(tr("“{field}” is given opposite shapes. Choose one of them.", field=name))
    if spec.engine == "pyGAM" and spec.method == "REML":
        return dataclasses.replace(spec, method="GCV"), [tr("pyGAM has no REML, so GCV chose the smoothing.")]
    if family.shape_bounds:
        # GCV cannot estimate the extra parameter; mgcv makes the same switch.
        return dataclasses.replace(spec, method="REML"), []
    return spec, []


def _powered(response: np.ndarray, spec: GamSpec, family: Family) -> np.ndarray:
    require(tr("The power"), spec.power, above=0)
    if spec.power != 1 and not isinstance(family, Gaussian):
        raise InputError(tr("Only a gaussian response can be raised to a power. Set the power to 1."))
    if not len(response):
        raise InputError(tr("No row has a value in the response and in every term. Check the fields."))
    limits = family.response_limits if spec.power == 1 else {"minimum": 0}
    for extreme in (response.min(), response.max()):
        require(tr("The response"), extreme, **limits)
    if response.min() == response.max():
        raise InputError(tr("The response has one value throughout, so there is nothing to model. Check the field."))
    return np.asarray(response**spec.power)


def _creeping(progress: Progress, rows: int) -> Callable[[float], None]:
    """The number of steps is not known beforehand, so the bar slows as it goes."""
    ticks, typical = itertools.count(), 200 + rows / 100
    return lambda _share: progress(1 - math.exp(-next(ticks) / typical))
