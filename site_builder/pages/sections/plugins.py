"""A page for each generator and analysis."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any
from urllib.parse import urlencode

from costas.runtime.shell import command_line

from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    stage.page("plugins", "plugins", "Constructions and analyses")
    for plugin in dataset.plugins["generators"]:
        stage.page(f"generators/{plugin['name']}", "generator", plugin["title"], about=plugin["summary"], plugin=plugin)
    for plugin in dataset.plugins["analyses"]:
        address, results = f"analyses/{plugin['name']}", _results(dataset, plugin)
        script = "analysis" if results["varying"] else ""
        stage.page(
            address, "analysis", plugin["title"], script=script, about=plugin["summary"], plugin=plugin, **results
        )


def _results(dataset: Dataset, plugin: dict[str, Any]) -> dict[str, Any]:
    """Return what an analysis's page says in words about its results."""
    name, example = plugin["name"], plugin["example"]
    file = dataset.read(f"analyses/{name}.json")
    fields, by_image = file["fields"], file["by_image"]
    varying = [field for field in fields if field not in file["constant"]]

    coverage: dict[str, list[Any]] = {}
    for row in next(iter(fields.values()), []):
        coverage.setdefault(row["source"], []).append(row)

    def value_in(field: str, row: dict[str, Any], end: str) -> Any:
        is_yes_or_no = isinstance(example["values"].get(field), bool) and row[end] is not None
        return bool(row[end]) if is_yes_or_no else row[end]

    def record(field: str, extreme: Callable[..., Any], end: str) -> tuple[Any, int, str | None]:
        row = extreme((each for each in fields[field] if each[end] is not None), key=itemgetter(end))
        return value_in(field, row, end), row["order"], next(iter(row[f"{end}_at"]), None)

    always = [field for field in file["constant"] if len({row["min"] for row in fields[field]}) == 1]
    order = str(len(example["permutation"]))
    partial = [n for n, each in dataset.summaries.items() if each["completeness"] == "partial" and each["class_count"]]
    return {
        "coverage": coverage,
        "varying": varying,
        "extremes": {field: [record(field, min, "min"), record(field, max, "max")] for field in varying},
        "always": {field: value_in(field, fields[field][0], "min") for field in always},
        "by_order": [field for field in file["constant"] if field not in always],
        "by_image": by_image,
        "images_command": by_image
        and command_line(["costas", "list", order, "--images", "--sort", f"{name}.{by_image[0]}", "--limit", "3"]),
        "find_query": "?" + urlencode({"sort": f"{name}.{varying[0]}", "view": "table"}) if varying else "",
        "for_chart": {"name": name, "titles": dataset.titles, "partial": partial},
    }
