"""Algorithms of the population group."""
