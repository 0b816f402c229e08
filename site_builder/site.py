"""Running MkDocs over the staged pages."""

import logging
import shutil
from importlib.resources import files
from pathlib import Path

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from costas.errors import CostasError
from costas.runtime.progress import say
from costas.runtime.resources import resource_folder

from .config import Site


def build_site(pages: Path, site: Path, settings: Site) -> None:
    say("site: running MkDocs")
    shutil.copytree(resource_folder("docs"), pages / "manual", copy_function=shutil.copyfile)
    (pages / "assets").mkdir()
    (pages / "assets" / "plotly.min.js").write_bytes((files("plotly") / "package_data" / "plotly.min.js").read_bytes())
    logger, warnings = logging.getLogger("mkdocs"), logging.StreamHandler()
    warnings.setLevel(logging.WARNING)
    logger.addHandler(warnings)
    try:
        config = load_config(
            str(resource_folder("defaults") / "mkdocs.yml"),
            site_name=settings.title,
            site_url=settings.url or None,
            docs_dir=str(pages),
            site_dir=str(site),
            theme={
                "name": None,
                "custom_dir": str(resource_folder("templates") / "theme"),
                "static_templates": ["404.html"],
            },
        )
        build(config)
    except MkDocsException as error:
        raise CostasError(f"MkDocs stopped: {error.message}") from None
    finally:
        logger.removeHandler(warnings)
