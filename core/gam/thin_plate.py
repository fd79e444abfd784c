"""Low-rank thin-plate regression splines in one or two dimensions (Wood 2003, JRSS B 65: 95-114)."""

from __future__ import annotations

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ..products import product

MAX_KNOTS = 2000

_ROWS_PER_BLOCK = 256
_POWER_ITERATIONS = 6


def distinct_places(x: np.ndarray) -> np.ndarray:
    """The distinct rows, in order of appearance so that the CRS cannot change which become knots."""
    keys = x[:, 0] if x.shape[1] == 1 else x[:, 0] + 1j * x[:, 1]
    return x[np.sort(np.unique(keys, return_index=True)[1])]


def choose_knots(places: np.ndarray) -> np.ndarray:
    """All the places, or a fixed random choice of them; in order if there is one dimension."""
    if len(places) > MAX_KNOTS:
        places = places[np.random.default_rng(0).permutation(len(places))[:MAX_KNOTS]]
    return np.sort(places, axis=0) if places.shape[1] == 1 else places


def wiggly_weights(knots: np.ndarray, k: int) -> np.ndarray:
    """Weights on the knots' radial functions, a column for each wiggly basis function.

    With the constant and the linear functions there are k. Each has a bending energy of 1, and none interacts
    with another, so the smoothing penalty is the identity.
    """
    values, vectors = _leading_eigenpairs(_radial(knots, knots), k)
    flat = np.column_stack([np.ones(len(knots)), knots / np.abs(knots).max()])
    free = linalg.qr(vectors.T @ flat)[0][:, flat.shape[1] :]
    energies, modes = linalg.eigh(product(free.T * values, free), driver="evd")
    return np.asarray(product(vectors, product(free, modes)) / np.sqrt(np.maximum(energies, 1e-15 * energies.max())))


def evaluate(x: np.ndarray, knots: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The wiggly basis functions at each row of x."""
    if x.shape[1] == 1:
        return _evaluate_cubic(x[:, 0], knots[:, 0], weights)
    basis = np.empty((len(x), weights.shape[1]))
    for first in range(0, len(x), _ROWS_PER_BLOCK):
        rows = slice(first, first + _ROWS_PER_BLOCK)
        basis[rows] = product(_radial(x[rows], knots), weights)
    return basis


def _radial(x: np.ndarray, knots: np.ndarray) -> np.ndarray:
    """r³ on a line and r² log r² on a plane."""
    squared = cdist(x, knots, "sqeuclidean")
    if x.shape[1] == 1:
        return np.asarray(squared * np.sqrt(squared))
    logs = np.maximum(squared, 1e-300)
    squared *= np.log(logs, out=logs)
    return np.asarray(squared)


def _evaluate_cubic(x: np.ndarray, knots: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Σ w|x − knot|³ is one cubic between neighbouring knots, so running sums replace the loop over them."""
    interval = np.searchsorted(knots, x)
    basis = np.zeros((len(x), weights.shape[1]))
    for power, multiple in enumerate((1, -3, 3, -1)):
        below = np.cumsum(np.vstack([np.zeros(weights.shape[1]), weights * knots[:, None] ** power]), axis=0)
        basis = basis * x[:, None] + (multiple * (2 * below - below[-1]))[interval]
    return basis


def _leading_eigenpairs(matrix: np.ndarray, k: int) -> tuple[np.ndarray, np.ndarray]:
    """The k of greatest magnitude."""
    block = 2 * k + 10
    if 4 * block < len(matrix):
        # The spectrum falls so fast that a few rounds of subspace iteration settle its top.
        span = np.random.default_rng(0).standard_normal((len(matrix), block))
        for _ in range(_POWER_ITERATIONS - 1):
            span = linalg.lu(product(matrix, span), permute_l=True, check_finite=False)[0]
        span = linalg.qr(product(matrix, span), mode="economic", check_finite=False)[0]
        values, rotation = linalg.eigh(product(span.T, product(matrix, span)), driver="evd")
        vectors = product(span, rotation)
    else:
        values, vectors = linalg.eigh(matrix, driver="evd")
    leading = np.argsort(-np.abs(values))[:k]
    return values[leading], vectors[:, leading]
