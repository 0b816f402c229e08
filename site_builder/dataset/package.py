"""Writing the dataset's files, with their schemas, their manifest and the archive of them all."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any

from .archive import ARCHIVE, archive_manifests, archived
from .job import Document
from .manifest import licence_notice, manifest, resource
from .models import MODELS
from .models.common import SCHEMA_VERSION
from .schemas import schema_files


class Package:
    """A Data Package being written. The same content always gives the same bytes."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.resources: list[Document] = []

    def add_json(self, path: str, kind: str, document: Document) -> None:
        self.add(path, _encoded(kind, document), json_schema=f"schemas/{kind}.json")

    def add(self, path: str, content: bytes, **more: Any) -> None:
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_bytes(content)
        self.resources.append(resource(path, content, **more))

    def finish(self, title: str, version: str, credits: list[str]) -> None:
        for path, content in schema_files().items():
            self.add(path, content)
        self.add("LICENSE.txt", licence_notice(title, credits))
        self.add(ARCHIVE, self._archive(manifest(title, version, credits, self.resources)))
        whole = manifest(title, version, credits, self.resources)
        (self.folder / "datapackage.json").write_bytes(_encoded("datapackage", whole))

    def _archive(self, described: Document) -> bytes:
        files = {name: _encoded("datapackage", each) for name, each in archive_manifests(described).items()}
        files |= {archived(each["path"]): (self.folder / each["path"]).read_bytes() for each in self.resources}
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for name, content in files.items():
                entry = zipfile.ZipInfo(name)  # Dated 1980, so that no clock gets in.
                entry.create_system, entry.external_attr = 3, 0o100644 << 16
                archive.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=4)
        return output.getvalue()


def _encoded(kind: str, document: Document) -> bytes:
    versioned = {"schema_version": SCHEMA_VERSION, **document}
    MODELS[kind].model_validate(versioned)
    return json.dumps(versioned, separators=(",", ":"), allow_nan=False).encode() + b"\n"
