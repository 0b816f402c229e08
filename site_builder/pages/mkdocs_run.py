"""Running MkDocs over a folder of pages."""

import logging
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from costas.errors import CostasError
from costas.runtime.resources import resource_folder

from .framing import Frame


def run_mkdocs(pages: Path, out: Path, frame: Frame, **options: Any) -> None:
    """Build pages with the project's theme.

    Args:
        pages: The folder of Markdown files.
        out: The folder to write to.
        frame: What stands around each page.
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
            site_name=frame.title,
            site_url=frame.url or None,
            docs_dir=str(pages),
            site_dir=str(out),
            theme=theme,
            extra={"frame": frame},
            **options,
        )
        build(config)
    except MkDocsException as error:
        raise CostasError(f"MkDocs stopped: {error.message}") from None
    finally:
        logger.removeHandler(warnings)
