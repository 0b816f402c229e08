"""The steps that recheck or search for the designed sets, and write their file."""

from typing import Any

from costas.catalogue.known import Catalogue
from costas.designer import solve
from costas.designer.problem import Problem
from costas.plugins.family import Family
from costas.plugins.registry import Installed
from costas.plugins.types import Generator

from ..config import Config, Designs
from ..engine.results import Result
from .classes import OrderClasses
from .encoding import json_file
from .job import Document, Job


def design_order(job: Job, order: int, block: list[OrderClasses]) -> tuple[int, Result]:
    """Return an order with its designed sets. They are found again only if the order's arrays have changed."""
    found = next(each for each in block if each.order == order)
    registry, settings = job.catalogue.registry, job.config.designs
    whole = order <= job.config.orders.listed_to and not found.unlisted and not registry.withheld_constructions()

    def designed() -> object:
        classes = [entry["permutation"] for entry in found.merged.value["classes"]] if whole else None
        return order_designs(settings, job.catalogue, order, classes)

    plugins: list[Installed[Any]] = [*job.plugins(Family), *(registry.get(Generator, name) for name in found.unlisted)]
    key = [found.arrays, whole, settings.model_dump(), registry.disabled_generators()]
    return order, job.shelf("designs", __name__, order, plugins=plugins).fetch(order, key, designed)


def write_designs(job: Job, designed: list[tuple[int, Result]]) -> None:
    """Write designs.json."""

    def write() -> None:
        document = designs_document(job.config, {order: result.value for order, result in designed})
        job.write("designs.json", json_file("designs", document))

    key = [job.config.model_dump(), [(order, result.digest) for order, result in designed]]
    job.shelf("dataset", __name__).fetch("designs.json", key, write)


def design_orders(config: Config) -> list[int]:
    """Return the orders at which sets are published."""
    return sorted({n for n in config.designs.orders if n <= config.last_order})


def order_designs(settings: Designs, catalogue: Catalogue, order: int, classes: object) -> list[Document]:
    """Return the best set found for each number of users."""
    problems = {users: Problem.of(order, users, False, None, 0) for users in sorted(set(settings.users))}
    found = {users: solve(problem, catalogue, effort=settings.effort * 1e6) for users, problem in problems.items()}
    return [{"order": order, "users": users, **vars(best)} for users, best in found.items() if best]


def designs_document(config: Config, results: dict[int, Any]) -> Document:
    """Return the content of designs.json."""
    return {"designs": [design for designs in results.values() for design in designs]}
