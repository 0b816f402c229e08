"""The JSON Schemas of the dataset's files.

Pydantic derives each schema from its model, but its releases spell the same schema in different ways. Each is
therefore rewritten in one normal form, so that the dataset's bytes do not depend on the installed release.
"""

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from .models import MODELS

Schema = dict[str, Any]

_HOLDS_ONE_SCHEMA = ("items", "additionalProperties", "propertyNames")
_HOLDS_A_LIST = ("anyOf", "oneOf", "allOf", "prefixItems")
_HOLDS_BY_NAME = ("properties", "patternProperties", "$defs")


class _Generator(GenerateJsonSchema):
    def dataclass_schema(self, schema: Any) -> Schema:
        """Leave out a dataclass's docstring, which only some releases of pydantic give as its description."""
        return {
            keyword: value for keyword, value in super().dataclass_schema(schema).items() if keyword != "description"
        }


def schema_files() -> dict[str, bytes]:
    """Return the content of each schema, by its path in the dataset."""
    files = {}
    for kind, model in MODELS.items():
        heading = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": model.__name__}
        schema = heading | normal_form(model.model_json_schema(schema_generator=_Generator))
        files[f"schemas/{kind}.json"] = json.dumps(schema, indent=1).encode()
    return files


def normal_form(schema: Schema) -> Schema:
    """Return a schema that accepts the same documents, with its keywords sorted and without redundant ones."""
    schema = dict(schema)
    if len(schema.get("allOf", ())) == 1:
        schema = schema.pop("allOf")[0] | schema
    schema.pop("title", None)  # Pydantic makes it from the name under which the schema already stands.
    if "const" in schema:
        schema.pop("enum", None)
    if schema.get("additionalProperties") in (True, {}):
        del schema["additionalProperties"]
    if "$defs" in schema:
        schema["$defs"] = dict(sorted(schema["$defs"].items()))
    return {keyword: _normal_value(keyword, value) for keyword, value in sorted(schema.items())}


def _normal_value(keyword: str, value: Any) -> Any:
    if keyword in _HOLDS_ONE_SCHEMA and isinstance(value, dict):
        return normal_form(value)
    if keyword in _HOLDS_A_LIST:
        return [normal_form(each) for each in value]
    if keyword in _HOLDS_BY_NAME:
        return {name: normal_form(each) for name, each in value.items()}
    return value
