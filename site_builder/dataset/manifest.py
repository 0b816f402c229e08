"""The dataset's manifest, datapackage.json, which follows version 2 of the Data Package standard."""

import re
from collections.abc import Sequence
from hashlib import sha256
from pathlib import PurePosixPath
from typing import Any

from ..config.settings import Site, is_own_catalogue

LICENCE = {
    "name": "CC-BY-4.0",
    "title": "Creative Commons Attribution 4.0",
    "path": "https://creativecommons.org/licenses/by/4.0/",
}
_MEDIA_TYPES = {"json": "application/json", "csv": "text/csv", "txt": "text/plain", "zip": "application/zip"}

_LIKE_A_DESCRIPTOR = re.compile(
    r"^analyses/|(catalog|checklist|dialect|inquiry|package|pipeline|report|resource|schema)\.json$"
)
"""Frictionless reads such a file with the format `json` as a descriptor of its own, and rejects it.

schemas/datapackage.json has such a name, and an analysis's file has the key `fields`, as a Table Schema does. They get
the format `json-document`.
Frictionless would also accept `"type": "json"`, but the standard allows no type other than `table`.
"""


def resource(path: str, content: bytes, **more: Any) -> dict[str, Any]:
    """Describe one file of the dataset.

    Args:
        path: The file's path within the dataset, with forward slashes.
        content: The file's bytes.
        **more: Further properties. A JSON file has `json_schema`, the path of its schema. A CSV file has `schema`,
            its Table Schema.

    Returns:
        The file's entry in the manifest's `resources`.
    """
    suffix = PurePosixPath(path).suffix[1:]
    entry = {
        "name": path.lower().replace("/", "-"),
        "path": path,
        "format": "json-document" if _LIKE_A_DESCRIPTOR.search(path) else suffix,
        "mediatype": _MEDIA_TYPES[suffix],
        "bytes": len(content),
        "hash": f"sha256:{sha256(content).hexdigest()}",
    }
    if suffix == "csv":  # A reader that has to guess these can be misled by a plugin's text.
        entry |= {"type": "table", "encoding": "utf-8", "dialect": {"delimiter": ",", "lineTerminator": "\n"}}
    return entry | more


def manifest(site: Site, version: str, credits: Sequence[str], resources: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Describe the whole dataset.

    Args:
        site: The catalogue's title, description and authors.
        version: The release of Costas Atlas.
        credits: The source of each imported list.
        resources: What `resource` returned for each file.

    Returns:
        The content of datapackage.json, except for the `schema_version` that every JSON file gets when it is written.
    """
    return {
        "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
        "name": "costas-atlas",
        "title": site.title,
        **({"description": site.description} if site.description else {}),
        **({"contributors": [{"title": name, "roles": ["creator"]} for name in site.authors]} if site.authors else {}),
        "version": version,
        "licenses": [LICENCE],
        "sources": [{"title": credit} for credit in [f"Costas Atlas {version}", *credits]],
        "resources": list(resources),
    }


def licence_notice(site: Site, version: str, credits: Sequence[str]) -> bytes:
    """Return the content of LICENSE.txt, given the release of Costas Atlas and the source of each imported list."""
    lines = [f"{site.title}: this dataset is licensed under {LICENCE['title']}.", LICENCE["path"]]
    if site.authors:
        lines.append(f"It is by: {', '.join(site.authors)}")
    if is_own_catalogue(site.title, site.authors):
        lines.append(f"It is built on Costas Atlas {version}.")
    lines += [f"It includes imported lists, credited to: {credit}" for credit in credits]
    return "".join(f"{line}\n" for line in lines).encode()
