"""The steps of a build, and which waits for which. Of the steps that are ready, those added first run first."""

from collections.abc import Callable, Iterable
from itertools import groupby
from typing import TypeVar

from costas.plugins.claim import Claim
from costas.plugins.family import Family, field_sizes

from . import manual, site
from .dataset import claims, classes, descriptions, design_steps, documents, families, family_rows, orders, package
from .dataset.designs import design_orders
from .dataset.job import Job, block_of
from .engine.steps import Graph, Step
from .pages import drawing

T = TypeVar("T")

CLAIMS_TO_A_STEP = 8


def plan(job: Job) -> Graph:
    """Lay out a whole build."""
    graph = Graph()
    dataset, closing = _plan_dataset(graph, job)
    manual_index = graph.add("manual", manual.build_manual)
    pages = [graph.add("sections", drawing.draw_sections, after=[closing])]
    for group in _grouped(range(1, job.config.last_order + 1), drawing.group_of):
        pages.append(graph.add("pages", drawing.draw_orders, group, after=[dataset]))
    graph.add("pages", site.write_indexes, manual_index, pages)
    return graph


def _plan_dataset(graph: Graph, job: Job) -> tuple[Step, Step]:
    """Return the step after which every JSON file is there but the manifest, and the step that adds the rest."""
    blocks = _grouped(range(1, job.config.last_order + 1), block_of)
    found = [graph.add("generators", classes.find_classes, block) for block in blocks]
    swept = _plan_families(graph, job)
    written = [graph.add("analyses", orders.write_orders, step) for step in found]
    listed = [step for block, step in zip(blocks, written, strict=True) if block[0] <= job.config.orders.listed_to]
    outlines = graph.add("analyses", orders.gather_outlines, written)

    fields = graph.add("claims", claims.gather_fields, listed, swept)
    checked = [graph.add("claims", claims.check_claims, names, fields) for names in _claim_groups(job)]
    found_in = {block[0]: step for block, step in zip(blocks, found, strict=True)}
    designed = [
        graph.add("designs", design_steps.design_sets, group, found_in[block_of(group[0])])
        for group in _grouped(design_orders(job.config), block_of)
    ]

    files = [
        graph.add("designs", design_steps.write_designs, designed),
        graph.add("dataset", descriptions.write_descriptions, outlines),
        graph.add("dataset", documents.write_overviews, outlines),
        graph.add("claims", claims.write_claims, checked),
    ]
    table = graph.add("dataset", package.write_tables, listed)
    last = graph.add("dataset", documents.write_findings, after=[*swept, *files])
    return last, graph.add("dataset", package.close_package, table, after=[last])


def _plan_families(graph: Graph, job: Job) -> list[Step]:
    settings, files = job.config.families, []
    for family in job.plugins(Family):
        last = min(settings.primes_to, settings.limits.get(family.name, settings.primes_to))
        bands = _grouped(field_sizes(family.plugin, range(last + 1)), family_rows.band_of)
        rows = [graph.add("families", family_rows.sweep_fields, family.name, band) for band in bands]
        files.append(graph.add("families", families.write_family, family.name, rows))
    return files


def _claim_groups(job: Job) -> list[list[str]]:
    """Divide the claims among steps, keeping their sequence. A third party's module stays in one piece."""
    groups = []
    for own in _grouped(job.plugins(Claim), lambda claim: claim.module):
        size = CLAIMS_TO_A_STEP if own[0].built_in else len(own)
        groups += [[claim.name for claim in own[start : start + size]] for start in range(0, len(own), size)]
    return groups


def _grouped(items: Iterable[T], key: Callable[[T], object]) -> list[list[T]]:
    return [list(group) for _, group in groupby(items, key)]
