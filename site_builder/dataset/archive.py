"""The layout of costas-atlas.zip.

The dataset lies in one folder, with its manifest. Tools look for a manifest at the root of an archive, so a second
one stands there, whose paths lead into the folder:

    datapackage.json
    costas-atlas/datapackage.json
    costas-atlas/orders/1.json
    ...
"""

from typing import Any

ARCHIVE = "costas-atlas.zip"
_PATH_PROPERTIES = ("path", "json_schema")


def archived(path: str) -> str:
    """Return the name in the archive of the dataset's file at `path`."""
    return f"costas-atlas/{path}"


def archive_manifests(manifest: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Return the archive's two manifests, by their names in the archive.

    Args:
        manifest: The dataset's manifest, without an entry for the archive itself.
    """
    moved = [
        entry | {key: archived(entry[key]) for key in _PATH_PROPERTIES if key in entry}
        for entry in manifest["resources"]
    ]
    return {"datapackage.json": manifest | {"resources": moved}, archived("datapackage.json"): manifest}
