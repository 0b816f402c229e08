"""The shape of datapackage.json."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from .common import Count, File


class Resource(BaseModel):
    """One file of the dataset."""

    name: str
    path: str
    format: str
    mediatype: str
    bytes: Count
    hash: str = Field(pattern="^sha256:[0-9a-f]{64}$")
    json_schema: str | None = Field(None, description="For a JSON file, the path of its JSON Schema.")
    type: Literal["table"] | None = None
    encoding: str | None = None
    dialect: dict[str, str] | None = None
    table_schema: dict[str, Any] | None = Field(None, alias="schema", description="For a CSV file, its Table Schema.")


class Contributor(BaseModel):
    """An author of the catalogue."""

    title: str
    roles: list[str]


class DataPackage(File):
    """The manifest, which lists every other file."""

    name: str
    title: str
    description: str | None = None
    contributors: list[Contributor] | None = None
    version: str
    licenses: list[dict[str, str]]
    sources: list[dict[str, str]]
    resources: list[Resource]
