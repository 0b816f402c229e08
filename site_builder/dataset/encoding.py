"""Turning a document into a JSON file of the dataset."""

import json
from typing import Any

from .models import MODELS
from .models.common import SCHEMA_VERSION


def json_file(kind: str, document: dict[str, Any]) -> bytes:
    """Return a file's bytes, after checking the document against the model of its kind, which is a key of MODELS."""
    versioned = {"schema_version": SCHEMA_VERSION, **document}
    MODELS[kind].model_validate(versioned)
    return json.dumps(versioned, separators=(",", ":"), allow_nan=False, check_circular=False).encode() + b"\n"


def with_field(file: bytes, name: str, value: bytes) -> bytes:
    """Add a field to what `json_file` returned. Its value is JSON already, and has been checked."""
    return b'%s,"%s":%s}\n' % (file.removesuffix(b"}\n"), name.encode(), value)
