"""Generators that read stored lists. They supply arrays, and explain none."""
