"""From the dataset to pages. Each section's `write(dataset, stage)` draws its pages."""

from .sections import claims, designs, families, findings, front, orders, plugins, reference

SECTIONS = (orders, front, plugins, families, designs, claims, findings, reference)
