"""Draws and intervals for inputs that are known only to a coefficient of variation."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import ndtri


def log_sd(cv: float) -> float:
    """The standard deviation of the log of a log-normal quantity with this coefficient of variation."""
    return math.sqrt(math.log1p(cv**2))


def multipliers(cv: float, order: np.ndarray) -> np.ndarray:
    """Log-normal factors with a median of 1, one from each equally likely slice, arranged by a permutation."""
    return np.asarray(np.exp(log_sd(cv) * ndtri((order + 0.5) / len(order))))


def interval(draws: np.ndarray, axis: int = -1) -> np.ndarray:
    """The lower and upper 95% limits, stacked first. Draws may be infinite."""
    ordered = np.moveaxis(np.sort(draws, axis), axis, 0)
    # Rounding outwards keeps few draws from narrowing the interval.
    tail = max(0, math.floor(0.025 * len(ordered) - 0.5))
    return np.asarray(ordered[[tail, -1 - tail]])
