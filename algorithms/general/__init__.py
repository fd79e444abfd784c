"""Algorithms of the general group."""
