"""How fast a population grows: growth curves, stage models and life tables."""
