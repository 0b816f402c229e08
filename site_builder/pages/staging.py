"""Rendering Jinja templates into Markdown pages for MkDocs."""

import operator
from functools import cache
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from costas.runtime.resources import resource_folder

from . import filters
from .citation import latex


class Stage:
    """Collects the pages that the sections draw. The keywords are variables that each of their templates gets."""

    def __init__(self, **shared: Any) -> None:
        self.pages: dict[str, str] = {}
        """The Markdown of each page drawn so far, by address."""
        self.shared = shared

    def page(
        self, address: str, template: str, title: str, *, script: str = "", about: str = "", **values: Any
    ) -> None:
        """Draw one page.

        Args:
            address: Where the page goes, such as `orders/16`. The home page's address is empty.
            template: The name of a file under templates/pages, without `.html`.
            title: The page's title.
            script: The name of the page's module under js/pages, if it has one.
            about: A sentence that describes the page to search engines.
            **values: The template's variables.
        """
        root = "../" * (address.count("/") + 1) if address else "./"
        html = _environment().get_template(f"{template}.html").render(self.shared, root=root, title=title, **values)
        meta = {
            "title": title,
            "description": about,
            "script": script,
            "section": address.partition("/")[0],
            "body": html,  # MkDocs would read it as Markdown if it stood below the front matter.
        }
        front = yaml.dump(meta, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), default_style='"', width=1 << 30)
        self.pages[address] = f"---\n{front}---\n"


@cache
def _environment() -> Environment:
    """Return the templates, which a process compiles only once."""
    folder = resource_folder("templates")
    environment = Environment(
        loader=FileSystemLoader(folder / "pages"),
        auto_reload=False,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(filters.FILTERS, latex=latex)
    environment.tests["holding"] = operator.contains
    environment.globals["glossary"] = yaml.safe_load((folder / "glossary.yml").read_text(encoding="utf-8"))
    return environment
