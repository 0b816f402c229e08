"""Turning a document into a JSON file of the dataset."""

import json

from .job import Document
from .models import MODELS
from .models.common import SCHEMA_VERSION


def json_file(kind: str, document: Document) -> bytes:
    """Return a file's bytes, after checking the document against the model of its kind, which is a key of MODELS."""
    versioned = {"schema_version": SCHEMA_VERSION, **document}
    MODELS[kind].model_validate(versioned)
    return json.dumps(versioned, separators=(",", ":"), allow_nan=False, check_circular=False).encode() + b"\n"
