"""From the dataset to pages."""

from pathlib import Path

from .reader import Dataset
from .sections import claims, designs, families, front, orders, plugins, reference
from .staging import Stage

SECTIONS = (orders, front, plugins, families, designs, claims, reference)


def write_pages(data: Path, folder: Path) -> None:
    dataset = Dataset(data)
    stage = Stage(dataset, folder)
    for section in SECTIONS:
        section.write(dataset, stage)
