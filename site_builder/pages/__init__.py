"""From the dataset to pages. The addresses chosen here are public, and do not change."""

from itertools import groupby
from pathlib import Path
from typing import Any

from costas.commands.progress import tracked

from . import charts
from .reader import Dataset
from .staging import Stage

PORTRAIT_ORDER = 12


def write_pages(data: Path, folder: Path) -> None:
    dataset = Dataset(data)
    stage = Stage(dataset, folder)
    for write in (_orders, _front, _plugins, _families, _claims, _reference):
        write(dataset, stage)


def _orders(dataset: Dataset, stage: Stage) -> None:
    chart = charts.class_counts(dataset.index["orders"], dataset.generators)
    stage.page("orders", "orders", "The map of orders", script="orders", chart=chart)
    for n in tracked("pages", list(dataset.summaries)):
        order = dataset.order(n)
        explorable = order["listing"] == "full" and order["classes"]
        stage.page(
            f"orders/{n}",
            "order",
            f"Order {n}",
            script="order" if explorable else "",
            about=f"The known Costas arrays of order {n}, with their constructions and data.",
            order=order,
            histogram=charts.deficiency_histogram(order, dataset.highlighted),
        )


def _front(dataset: Dataset, stage: Stage) -> None:
    near = sorted(dataset.summaries, key=lambda n: abs(n - PORTRAIT_ORDER))
    samples: list[Any] = next(
        (classes for n in near if (classes := dataset.order(n)["classes"])), [{"permutation": [1]}]
    )
    portraits = [samples[len(samples) * k // 4]["permutation"] for k in (3, 2, 1, 0)]
    about = "The reference catalogue of Costas arrays: every known construction, complete lists, and the data."
    stage.page("", "home", dataset.index["title"], script="home", about=about, portraits=portraits)
    stage.page("array", "array", "An array", script="array", about="Everything about one permutation.")
    stage.page("compare", "compare", "Compare two arrays", script="compare", portraits=portraits)
    stage.page("notable", "notable", "Notable arrays", arrays=dataset.read("notable.json")["arrays"])


def _plugins(dataset: Dataset, stage: Stage) -> None:
    stage.page("plugins", "plugins", "Constructions and analyses")
    for folder, template in (("generators", "generator"), ("analyses", "analysis")):
        for plugin in dataset.plugins[folder]:
            stage.page(
                f"{folder}/{plugin['name']}",
                template,
                plugin["title"],
                about=plugin["summary"],
                plugin=plugin,
            )


def _families(dataset: Dataset, stage: Stage) -> None:
    families = {
        plugin["name"]: dataset.read(f"families/{plugin['name']}.json") for plugin in dataset.plugins["families"]
    }
    stage.page("families", "families", "Families", families=families)
    for plugin in dataset.plugins["families"]:
        family = families[plugin["name"]]
        values = {"plugin": plugin, "family": family, "chart": charts.family_maxima(family)}
        stage.page(f"families/{plugin['name']}", "family", plugin["title"], about=plugin["summary"], **values)
    designs = dataset.read("designs.json")["designs"]
    stage.page("designs", "designs", "Designed sets", designs=designs)
    for n, sets in groupby(designs, key=lambda design: design["order"]):
        stage.page(f"designs/{n}", "design", f"Designed sets of order {n}", sets=list(sets))


def _claims(dataset: Dataset, stage: Stage) -> None:
    stage.page("claims", "claims", "The ledger of claims")
    for claim in dataset.claims:
        paper = dataset.references.get(claim["paper"], {"short": claim["paper"]})["short"]
        stage.page(
            f"claims/{claim['id']}",
            "claim",
            f"{paper}, {claim['number']}",
            about=claim["statement"],
            claim=claim,
        )
    figures = dataset.read("figures.json")
    partial = [n for n, summary in dataset.summaries.items() if summary["completeness"] != "complete"]
    for figure in figures["figures"]:
        hollow = [] if figure["construction"] else [n for n in partial if str(n) in figure["spreads"]]
        figure["partial"] = hollow + [n for n in figure["histograms"] if n in partial]
        figure["ranges"] = charts.deficiency_ranges(figure["spreads"], hollow) if figure["spreads"] else None
        figure["charts"] = {
            n: charts.deficiency_histogram(dataset.order(n), dataset.highlighted) for n in figure["histograms"]
        }
    stage.page("figures", "figures", "Deficiency, redrawn", **figures)


def _reference(dataset: Dataset, stage: Stage) -> None:
    package = dataset.read("datapackage.json")
    files = {resource["path"]: resource for resource in package["resources"]}
    stage.page("downloads", "downloads", "Downloads", package=package, files=files)
    stage.page("glossary", "glossary", "Glossary")
    stage.page("bibliography", "bibliography", "Bibliography")
    stage.page("search", "search", "Search", script="search")
