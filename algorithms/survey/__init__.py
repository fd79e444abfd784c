"""Algorithms of the survey group."""
