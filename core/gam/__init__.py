"""Generalised additive models, for habitat preference and for density surfaces."""
