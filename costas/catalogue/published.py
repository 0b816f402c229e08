"""Published figures and references, which results are compared with and never taken from."""

from functools import cache
from typing import Any

import yaml

from ..runtime.resources import data_path


@cache
def published(*parts: str) -> Any:
    """Return the content of a YAML file under data/, given the parts of its path. It is shared, so do not change it."""
    return yaml.safe_load(data_path(*parts).read_text(encoding="utf-8"))


def published_classes(order: int) -> int | None:
    """Return the number of classes that an exhaustive enumeration reported, if there has been one."""
    count: int | None = published("published", "orders.yml")["orders"].get(order, {}).get("classes")
    return count
