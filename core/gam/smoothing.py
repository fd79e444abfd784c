"""Choosing one smoothing parameter a term, and the family's shape, by Newton's method on GCV or REML."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import linalg, optimize, special

from .criteria import GcvTrial, RemlTrial, Trial
from .families import Family, Gaussian
from .penalised import Problem, cholesky, fit_penalised

_MOST_STEPS = 80
_LONGEST_STEP = 3.0
# From the first guess, far enough to reach a straight line one way and an unpenalised spline the other.
_REACH = (-18.0, 25.0)
# In units of log-likelihood.
_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Solution:
    """What an engine finds. `edf` has a value for each coefficient; `refit` keeps the smoothing and takes rows."""

    family: Family
    coefficients: np.ndarray
    covariance: np.ndarray
    edf: np.ndarray
    scale: float
    converged: bool
    refit: Callable[[np.ndarray], np.ndarray]


def solve(problem: Problem, family: Family, method: str) -> Solution:
    trial, converged = _best_trial(problem, family, RemlTrial if method == "REML" else GcvTrial)
    family, fit, penalty = trial.family, trial.fit, trial.penalty
    gram, inverse = fit.gram, fit.inverse
    if family.shape_bounds:
        # Errors and degrees of freedom come from the expected information, not the observed.
        gram = problem.gram(problem.expected_weights(family, fit.eta))
        inverse = linalg.cho_solve(cholesky(gram, penalty), np.eye(len(penalty)))

    def refit(rows: np.ndarray) -> np.ndarray:
        return fit_penalised(problem.take(rows), family, penalty, fit.coefficients, gram).coefficients

    edf = 1 - np.diag(inverse) * penalty
    return Solution(family, fit.coefficients, inverse * trial.scale, edf, trial.scale, converged, refit)


def _best_trial(problem: Problem, family: Family, kind: type[Trial]) -> tuple[Trial, bool]:
    start, ridge, smooths = problem.null_coefficients(family), problem.ridge(family), len(problem.penalties)
    weights = problem.expected_weights(family, problem.eta(start))
    gram = problem.prior_gram if isinstance(family, Gaussian) else problem.gram(weights)
    position = np.array([_first_guess(np.diag(gram)[marks > 0]) for marks in problem.penalties])
    lowest, highest = position + _REACH[0], position + _REACH[1]
    if family.shape_bounds:
        position = np.append(position, family.shape)
        lowest, highest = np.append(lowest, family.shape_bounds[0]), np.append(highest, family.shape_bounds[1])

    def attempt(at: np.ndarray, near: Trial | None) -> Trial:
        shaped = dataclasses.replace(family, shape=at[-1]) if family.shape_bounds else family
        penalties = np.exp(at[:smooths, None]) * problem.penalties
        penalty = penalties.sum(axis=0) + ridge
        fit = fit_penalised(
            problem, shaped, penalty, near.fit.coefficients if near else start, near.fit.gram if near else gram
        )
        return kind(problem, shaped, penalties, penalty, fit, near.scale if near else fit.deviance / len(fit.eta) or 1)

    trial = attempt(position, None)
    for _ in range(_MOST_STEPS):
        gradient, hessian = trial.slopes() if len(position) else (position, position)
        pinned = ((position <= lowest) & (gradient > 0)) | ((position >= highest) & (gradient < 0))
        moving = ~pinned & (np.abs(gradient) > _TOLERANCE)
        if not moving.any():
            return trial, True
        step = np.zeros(len(position))
        step[moving] = _newton_step(gradient[moving], hessian[np.ix_(moving, moving)])
        if -step @ gradient < _TOLERANCE / 10:
            return trial, True
        for share in 0.4 ** np.arange(7):
            moved = np.clip(position + share * step, lowest, highest)
            tried = attempt(moved, trial)
            if tried.score < trial.score:
                trial, position = tried, moved
                break
        else:
            # Rounding hides any further gain.
            return trial, bool(np.abs(gradient[moving]).max() < 0.5)
    return trial, False


def _first_guess(information: np.ndarray) -> float:
    """The log λ that leaves a smooth about 70% of its freedom.

    GCV can have several minima. From here the search nearly always finds the one that mgcv does.
    """
    logs = np.log(np.maximum(information, 1e-300))

    def excess(log_lambda: float) -> float:
        return float(special.expit(logs - log_lambda).mean() - 0.7)

    return float(optimize.brentq(excess, logs.min() - 2, logs.max(), xtol=1e-3))


def _newton_step(gradient: np.ndarray, hessian: np.ndarray) -> np.ndarray:
    """Downhill even where the score curves the wrong way, and never very far."""
    curvatures, directions = linalg.eigh(hessian)
    along = directions.T @ gradient
    curvatures = np.maximum(np.abs(curvatures), np.abs(along) / _LONGEST_STEP + 1e-300)
    return np.asarray(-directions @ (along / curvatures))
