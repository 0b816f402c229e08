"""Running MkDocs over a folder of pages."""

import logging
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from costas.errors import CostasError
from costas.runtime.resources import resource_folder

from ..config.settings import Site
from .assets import assets_hash


def run_mkdocs(pages: Path, out: Path, settings: Site, **options: Any) -> None:
    """Build pages with the project's theme.

    Args:
        pages: The folder of Markdown files.
        out: The folder to write to.
        settings: The site's title and address.
        **options: MkDocs settings, in place of those in mkdocs.yml.

    Raises:
        CostasError: MkDocs stopped, for example at a broken link in the manual.
    """
    theme = {"name": None, "custom_dir": str(resource_folder("templates") / "theme"), "static_templates": ["404.html"]}
    logger, warnings = logging.getLogger("mkdocs"), logging.StreamHandler()
    warnings.setLevel(logging.WARNING)
    logger.addHandler(warnings)
    try:
        config = load_config(
            str(resource_folder("defaults") / "mkdocs.yml"),
            site_name=settings.title,
            site_url=settings.url or None,
            docs_dir=str(pages),
            site_dir=str(out),
            theme=theme,
            extra={"assets": assets_hash()},
            **options,
        )
        build(config)
    except MkDocsException as error:
        raise CostasError(f"MkDocs stopped: {error.message}") from None
    finally:
        logger.removeHandler(warnings)
