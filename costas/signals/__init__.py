"""Permutations as frequency-hopping signals: their samples, their files and their ambiguity functions."""
