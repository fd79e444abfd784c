"""Algorithms of the habitat group."""
