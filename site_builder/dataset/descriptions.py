"""The step that writes plugins.json, in which the plugins describe themselves, each with a worked example."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from costas.catalogue.recipes import Recipe
from costas.plugins.family import Family
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed
from costas.plugins.running import generated, measured
from costas.plugins.types import Analysis, Generator
from costas.runtime.shell import command_line

from .credits import credit_for
from .job import Document, Job
from .orders import WrittenOrder

EXAMPLE_ORDER = 10
"""Large enough to look like something, and small enough to follow by hand."""

_ABOUT = ("name", "title", "summary", "description", "formula")


def write_descriptions(job: Job, blocks: list[list[WrittenOrder]]) -> None:
    """Write plugins.json, given the outline of every order."""
    orders = {each.order: each.outline.value for block in blocks for each in block}
    near = [orders[n] for n in sorted(orders, key=lambda n: (n < EXAMPLE_ORDER, abs(n - EXAMPLE_ORDER)))]
    sample = next((order["first"] for order in near if order["first"]), [1])

    def described(describe: Callable[..., Document], installed: Installed[Any], *given: object) -> Document:
        compute = partial(describe, installed, *given)
        return dict(job.answer("descriptions", [installed], given, compute, describe.__name__).value)

    document = {
        "generators": [described(_generator, each, _worth_asking(each, near)) for each in job.plugins(Generator)],
        "analyses": [described(_analysis, each, sample) for each in job.plugins(Analysis)],
        "families": [described(_about, each) for each in job.plugins(Family)],
    }
    job.write_json("plugins", document, lambda: document)


def _worth_asking(installed: Installed[Generator], outlines: list[Document]) -> list[int]:
    """Return the orders at which a generator has arrays. One of other permutations may have them at any."""
    return [
        summary["order"]
        for summary, sources in ((outline["summary"], outline["sources"]) for outline in outlines)
        if (
            installed.name in [*summary["constructions"], *sources]
            if installed.plugin.costas
            else summary["listing"] == "full"
        )
    ]


def _about(installed: Installed[Any]) -> Document:
    plugin = installed.plugin
    return {name: getattr(plugin, name) for name in _ABOUT} | {
        "mathml": mathml(installed, plugin.formula),
        "references": list(plugin.references),
        "distribution": installed.distribution,
        "version": installed.version,
        **credit_for(installed),
    }


def _generator(installed: Installed[Generator], orders: list[int]) -> Document:
    plugin, example = installed.plugin, None
    for order in orders:
        if chunk := next(generated(installed, order), None):
            command = Recipe(plugin.name, chunk.parameters[0], "identity").command(order)
            example = {"permutation": chunk.batch[0].tolist(), "parameters": chunk.parameters[0], "command": command}
            break
    about = {"kind": plugin.kind, "conditions": plugin.conditions, "costas": bool(plugin.costas)}
    return _about(installed) | about | {"example": example}


def _analysis(installed: Installed[Analysis], sample: list[int]) -> Document:
    values = measured(installed, np.array([sample], dtype=np.int64))[0]
    command = command_line(["costas", "analyse", "--only", installed.name, ",".join(map(str, sample))])
    return _about(installed) | {
        "fields": {name: installed.plugin.fields.get(name, "") for name in values},
        "example": {"permutation": sample, "values": values, "command": command},
    }
