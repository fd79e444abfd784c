"""Algorithms of the control group."""
