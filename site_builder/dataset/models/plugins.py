"""The shape of plugins.json and references.json."""

from typing import Any

from pydantic import BaseModel, Field

from .common import File, Parameters, Permutation


class Example(BaseModel):
    permutation: Permutation
    parameters: Parameters | None = None
    values: dict[str, Any] | None = None
    command: str


class Plugin(BaseModel):
    name: str
    title: str
    summary: str
    description: str
    formula: str
    mathml: str
    references: list[str]
    distribution: str
    version: str
    authors: str = Field("", description="As a third party's package names them in its metadata.")
    home_page: str = Field("", description="The same package's home page.")
    kind: str | None = None
    conditions: str | None = None
    costas: bool | None = None
    fields: dict[str, str] | None = None
    example: Example | None = None


class Plugins(File):
    generators: list[Plugin]
    analyses: list[Plugin]
    families: list[Plugin]


class Reference(BaseModel):
    short: str
    citation: str
    version: str | None = None
    url: str | None = None


class References(File):
    references: dict[str, Reference]
