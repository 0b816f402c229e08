"""The steps that finish the dataset: the tables of all classes, the schemas, the manifest and the archive."""

import io
import zipfile
from importlib.metadata import version
from typing import NamedTuple

from costas.plugins.family import Family
from costas.plugins.registry import DISTRIBUTION

from .archive import ARCHIVE, archive_manifests, archived
from .encoding import json_file
from .exports import joined_table
from .job import Document, Job
from .manifest import licence_notice, manifest, resource
from .models import MODELS
from .orders import WrittenOrder
from .schemas import schema_files

_NOT_SINGLE_FILES = ("order", "analysis", "family", "datapackage")
"""Every other kind in MODELS is one file, `<kind>.json`, which some step has written."""


class Tables(NamedTuple):
    """The orders that have a text file, and the Table Schema of classes.csv."""

    orders: list[int]
    schema: Document


def write_tables(job: Job, blocks: list[list[WrittenOrder]]) -> Tables:
    """Write classes.txt and classes.csv."""
    parts = {order.order: order.table for block in blocks for order in block if order.table}

    def write() -> Document:
        job.write("classes.txt", b"".join(job.results.read(f"data/text/{n}.txt") for n in parts))
        table, schema = joined_table([part.value for part in parts.values()])
        job.write("classes.csv", table)
        return schema

    key = [(n, part.digest) for n, part in parts.items()]
    return Tables(list(parts), job.cached("dataset", "classes.csv", key, write).value)


def close_package(job: Job, tables: Tables, schemas: list[str]) -> None:
    """Write the licence, the archive and the manifest. The same content always gives the same bytes."""
    kinds = {f"orders/{n}.json": "order" for n in job.orders}
    summaries = (path.removeprefix("data/") for path in job.results.readable if path.startswith("data/analyses/"))
    kinds |= dict.fromkeys(summaries, "analysis")
    kinds |= {f"families/{family.name}.json": "family" for family in job.plugins(Family)}
    kinds |= {f"{kind}.json": kind for kind in MODELS if kind not in _NOT_SINGLE_FILES}
    properties: dict[str, Document] = {path: {"json_schema": f"schemas/{kind}.json"} for path, kind in kinds.items()}
    properties |= {f"text/{n}.txt": {} for n in tables.orders}
    properties |= {"classes.txt": {}, "classes.csv": {"schema": tables.schema}}
    properties |= {path: {} for path in schemas}
    site, about = job.config.site, (version(DISTRIBUTION), [each.source for each in job.catalogue.imports])

    key = [site.title, site.description, site.authors, about, properties, job.readable]
    job.cached("dataset", ARCHIVE, key, lambda: _close(job, properties, *about))


def write_schemas(job: Job) -> list[str]:
    """Write the JSON Schemas, and return their paths."""

    def write() -> list[str]:
        files = schema_files()
        for path, content in files.items():
            job.write(path, content)
        return list(files)

    return list(job.cached("dataset", "schemas", None, write).value)


def _close(job: Job, properties: dict[str, Document], release: str, credits: list[str]) -> None:
    files = {path: job.results.read(f"data/{path}") for path in properties}
    files["LICENSE.txt"] = licence_notice(job.config.site, release, credits)
    job.write("LICENSE.txt", files["LICENSE.txt"])
    resources = [resource(path, content, **properties.get(path, {})) for path, content in files.items()]

    manifests = archive_manifests(manifest(job.config.site, release, credits, resources))
    members = {name: json_file("datapackage", each) for name, each in manifests.items()}
    archive = _zipped(members | {archived(path): content for path, content in files.items()})
    job.write(ARCHIVE, archive)
    whole = manifest(job.config.site, release, credits, [*resources, resource(ARCHIVE, archive)])
    job.write("datapackage.json", json_file("datapackage", whole))


def _zipped(files: dict[str, bytes]) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # It is dated 1980, so that no clock gets in.
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=2)
    return output.getvalue()
