"""Rendering Jinja templates into a folder of Markdown files for MkDocs."""

import operator
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from costas.runtime.resources import resource_folder

from . import filters
from .reader import Dataset

UNINDEXED = "<!-- unindexed -->"
"""What a template writes after this mark goes in the front matter, which keeps it out of the search index."""


class Stage:
    def __init__(self, dataset: Dataset, folder: Path) -> None:
        self._folder = folder
        templates = resource_folder("templates")
        self._environment = Environment(
            loader=FileSystemLoader(templates / "pages"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._environment.filters.update(filters.FILTERS)
        self._environment.tests["holding"] = operator.contains
        glossary = yaml.safe_load((templates / "glossary.yml").read_text(encoding="utf-8"))
        self._environment.globals.update(dataset=dataset, site=dataset.index, glossary=glossary)

    def page(
        self, address: str, template: str, title: str, *, script: str = "", about: str = "", **values: Any
    ) -> None:
        """Write the page at an address such as `orders/16`. `script` names its module under js/pages."""
        root = "../" * (address.count("/") + 1) if address else "./"
        html = self._environment.get_template(f"{template}.html").render(root=root, title=title, **values)
        indexed, _, body = html.partition(UNINDEXED)
        meta = {
            "title": title,
            "description": about,
            "script": script,
            "section": address.partition("/")[0],
            "body": body,
        }
        path = self._folder / address / "index.md"
        path.parent.mkdir(parents=True, exist_ok=True)
        front = yaml.dump(meta, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), default_style='"', width=1 << 30)
        path.write_text(f'---\n{front}---\n<div class="lead">\n{indexed.strip()}\n</div>\n', encoding="utf-8")
