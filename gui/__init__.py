"""The dock panel. Nothing here is imported until it is first opened."""
