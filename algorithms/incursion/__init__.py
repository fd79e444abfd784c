"""Algorithms of the incursion group."""
