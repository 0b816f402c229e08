"""Whom a plugin's page credits, according to its package's metadata."""

import re
from email.utils import getaddresses
from importlib.metadata import PackageMetadata, metadata
from typing import Any

from costas.plugins.registry import Installed

_HOME_LABELS = ("homepage", "home", "website", "repository", "source", "sourcecode")
"""The labels of a Project-URL that can stand for the home page, the best first."""


def credit_for(installed: Installed[Any]) -> dict[str, str]:
    """Return a plugin's `authors` and `home_page`, which may be empty. A built-in one cites its papers instead."""
    if installed.built_in:
        return {"authors": "", "home_page": ""}
    about = metadata(installed.distribution)
    return {"authors": _authors(about), "home_page": _home_page(about)}


def _authors(about: PackageMetadata) -> str:
    """An author who gave an email address is named only beside it. The address itself is not published."""
    named = " ".join(", ".join(about.get_all("Author", [])).split())
    others = [name for name, _ in getaddresses(about.get_all("Author-email", [])) if name not in named.split(", ")]
    return ", ".join(filter(None, [named, *others]))


def _home_page(about: PackageMetadata) -> str:
    pairs = (each.partition(",") for each in about.get_all("Project-URL", []))
    labelled = {re.sub(r"[\W_]", "", label).lower(): address.strip() for label, _, address in pairs}
    addresses = [*about.get_all("Home-page", []), *(labelled.get(label, "") for label in _HOME_LABELS)]
    return next((each for each in addresses if re.match(r"https?://", each, re.IGNORECASE)), "")
