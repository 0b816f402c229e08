"""Writing the dataset's files, with their schemas, their manifest and the archive of them all."""

import io
import json
import zipfile
from hashlib import sha256
from pathlib import Path, PurePosixPath

from .job import Document
from .models import MODELS
from .models.common import SCHEMA_VERSION

ARCHIVE = "costas-atlas.zip"
LICENCE = {
    "name": "CC-BY-4.0",
    "title": "Creative Commons Attribution 4.0",
    "path": "https://creativecommons.org/licenses/by/4.0/",
}
_MEDIA_TYPES = {"json": "application/json", "csv": "text/csv", "txt": "text/plain", "zip": "application/zip"}


class Package:
    """A Data Package being written. The same content always gives the same bytes."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.resources: list[Document] = []

    def add_json(self, path: str, kind: str, document: Document) -> None:
        self.add(path, _encoded(kind, document), json_schema=f"schemas/{kind}.json")

    def add(self, path: str, content: bytes, **more: str) -> None:
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_bytes(content)
        suffix = PurePosixPath(path).suffix[1:]
        about = {
            "name": path.lower().replace("/", "-"),
            "path": path,
            "format": suffix,
            "mediatype": _MEDIA_TYPES[suffix],
        }
        self.resources.append(about | {"bytes": len(content), "hash": f"sha256:{sha256(content).hexdigest()}"} | more)

    def finish(self, title: str, version: str, credits: list[str]) -> None:
        for kind, model in MODELS.items():
            schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
            self.add(f"schemas/{kind}.json", json.dumps(schema, indent=1).encode())
        notice = [f"{title}: this dataset is licensed under {LICENCE['title']}.", LICENCE["path"]]
        notice += [f"It includes imported lists, credited to: {credit}" for credit in credits]
        self.add("LICENSE.txt", "\n".join([*notice, ""]).encode())

        def manifest() -> bytes:
            about = {
                "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
                "name": "costas-atlas",
            }
            sources = [{"title": credit} for credit in [f"Costas Atlas {version}", *credits]]
            details = {"title": title, "version": version, "licenses": [LICENCE], "sources": sources}
            return _encoded("datapackage", about | details | {"resources": self.resources})

        self.add(ARCHIVE, self._archive(manifest()))
        (self.folder / "datapackage.json").write_bytes(manifest())

    def _archive(self, manifest: bytes) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for path in ["datapackage.json", *(resource["path"] for resource in self.resources)]:
                entry = zipfile.ZipInfo(f"costas-atlas/{path}")  # Dated 1980, so that no clock gets in.
                entry.create_system, entry.external_attr = 3, 0o100644 << 16
                content = manifest if path == "datapackage.json" else (self.folder / path).read_bytes()
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=4)
        return output.getvalue()


def _encoded(kind: str, document: Document) -> bytes:
    versioned = {"schema_version": SCHEMA_VERSION, **document}
    MODELS[kind].model_validate(versioned)
    return json.dumps(versioned, separators=(",", ":"), allow_nan=False).encode() + b"\n"
