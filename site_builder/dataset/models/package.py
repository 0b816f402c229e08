"""The shape of datapackage.json."""

from pydantic import BaseModel, Field

from .common import Count, File


class Resource(BaseModel):
    name: str
    path: str
    format: str
    mediatype: str
    bytes: Count
    hash: str = Field(pattern="^sha256:[0-9a-f]{64}$")
    json_schema: str | None = None


class DataPackage(File):
    name: str
    title: str
    version: str
    licenses: list[dict[str, str]]
    sources: list[dict[str, str]]
    resources: list[Resource]
