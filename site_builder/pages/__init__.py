"""From the dataset to pages. Each section's `write(dataset, stage)` draws its pages."""

from .sections import claims, designs, families, find, findings, front, near_misses, orders, plugins

SECTIONS = (orders, find, near_misses, front, plugins, families, designs, claims, findings)
