"""The steps of a build, which waits for which, and how many run at once. Those added first run first."""

import gc
from collections.abc import Callable, Iterable
from functools import partial
from itertools import groupby
from typing import NamedTuple, TypeVar

from costas.errors import PluginError
from costas.plugins.claim import Claim
from costas.plugins.family import Family, field_sizes
from costas.plugins.registry import GROUPS, Installed, Registry
from costas.runtime.executor import thread_count

from .config.reading import ConfigFile
from .config.settings import Config, Families
from .dataset import claims, classes, descriptions, design_steps, documents, families, orbit_check, orders, package
from .dataset.designs import design_orders
from .dataset.findings.step import write_findings
from .dataset.job import Job, catalogue_of
from .engine.draft import Draft
from .engine.report import Report
from .engine.steps import Graph, Step, run_planned
from .engine.workers import Worker, start_workers
from .inputs import MANUAL, MATHEMATICS, PAGES, Inputs, Request
from .pages import SECTIONS, drawing, framing, indexes, manual, own_pages
from .pages.sections import reference

T = TypeVar("T")

CLAIMS_TO_A_STEP = 24

SMALL_ORDER = 16
"""A build that ends by this order is over before a second worker would have repaid its start."""

MOST_USEFUL_PROCESSES = 8
"""More would only take memory, unless the families are swept further than by default."""


def run_steps(request: Request, inputs: Inputs, draft: Draft, threads: int | None) -> Report:
    """Fill a draft with the site, and return what had to be done for it."""
    file = ConfigFile(request.config, request.url)
    config = file.config.capped(request.max_order) if request.max_order else file.config
    # The workers then need not import the built-in plugins. A third party's is imported only in a worker.
    catalogue_of(request.folder, tuple(config.plugins.disable)).registry.import_built_ins()
    gc.freeze()  # The collector would otherwise touch, and so make each worker copy, all that is loaded by now.
    worker = Worker(
        request.cache, draft, inputs.code, partial(Job, config, request.folder, draft.folder.parent, inputs)
    )
    try:
        with start_workers(worker, _process_count(config, threads)) as workers:
            return run_planned(workers, MATHEMATICS, _checked_plan, file)
    except PluginError as error:
        advice = "Nothing was replaced. To build without a plugin, list it under plugins.disable in catalogue.yml."
        raise PluginError(f"{error}\n{advice}") from error


def _checked_plan(job: Job, file: ConfigFile) -> Graph:
    registry = job.catalogue.registry
    file.check_plugin_names(registry)
    if faults := [fault for kind in GROUPS for fault in registry.load(kind).faults]:
        raise PluginError("\n".join(map(str, faults)))
    return plan(job.config, registry)


def plan(config: Config, registry: Registry) -> Graph:
    """Lay out a whole build."""
    graph = Graph()
    dataset = _plan_dataset(partial(graph.add, MATHEMATICS), config, registry)
    draw = partial(graph.add, PAGES, "pages")
    frame = draw(framing.make_frame, reads=dataset.json_files)
    sections = partial(draw, drawing.draw_sections, frame)
    pages = [
        graph.add(MANUAL, "manual", manual.build_manual, frame),
        sections("sections", [each.write for each in SECTIONS], reads=dataset.json_files),
        sections("reference", [reference.write], name="reference", reads=dataset.all_files),
        draw(own_pages.draw_own_pages, frame),
    ]
    # Each of these steps runs MkDocs, which takes as long to start as to make some dozens of pages.
    for group in _blocks(range(1, config.last_order + 1), 50, 150):
        pages.append(draw(drawing.draw_orders, frame, group, name=group[0], reads=dataset.orders_and_plugins))
    indexed = draw(indexes.write_indexes, pages)
    draw(own_pages.check_own_links, reads=[*dataset.all_files, frame, *pages, indexed])
    return graph


class _DatasetSteps(NamedTuple):
    """The steps that write ever more of the dataset. A page waits for no more than it needs."""

    orders_and_plugins: list[Step]
    json_files: list[Step]
    all_files: list[Step]


def _plan_dataset(add: Callable[..., Step], config: Config, registry: Registry) -> _DatasetSteps:
    blocks = _blocks(range(1, config.last_order + 1), 10, 30)
    add("generators", orbit_check.check_orbits)
    found = [add("generators", classes.find_classes, block, name=block[0]) for block in blocks]
    swept = [_plan_family(add, config, family) for family in registry.all(Family)]
    written = [
        add("analyses", orders.write_orders, step, name=block[0]) for block, step in zip(blocks, found, strict=True)
    ]
    listed = [step for block, step in zip(blocks, written, strict=True) if block[0] <= config.orders.listed_to]

    checked = [
        add("claims", claims.check_claims, names, listed, name=names[0], reads=[*listed, *swept])
        for names in _claim_groups(registry)
    ]
    with_designs = set(design_orders(config))
    designed = [
        add("designs", design_steps.design_sets, sorted(with_designs & set(block)), step, name=block[0])
        for block, step in zip(blocks, found, strict=True)
        if with_designs & set(block)
    ]
    described = add("dataset", descriptions.write_descriptions, written)
    overviews = add("dataset", documents.write_overviews, written, reads=written)
    results = add("dataset", documents.write_analyses, written)
    first = [*written, described, overviews, results, add("designs", design_steps.write_designs, designed)]
    files = [*first, *swept]
    files.append(add("claims", claims.write_claims, checked))
    files.append(add("dataset", write_findings, written, reads=files))
    tables, schemas = add("dataset", package.write_tables, listed, reads=listed), add("dataset", package.write_schemas)
    closed = add("dataset", package.close_package, tables, schemas, reads=[*files, tables, schemas])
    return _DatasetSteps(first, files, [*files, closed])


def _plan_family(add: Callable[..., Step], config: Config, family: Installed[Family]) -> Step:
    last = min(config.families.primes_to, config.families.limits.get(family.name, config.families.primes_to))
    bands = _grouped(field_sizes(family.plugin, range(last + 1)), families.band_of)
    rows = [add("families", families.sweep_fields, family.name, band, name=(family.name, band[0])) for band in bands]
    if family.built_in:
        stored = family.name, last, config.families.stored_to
        rows.append(add("families", families.recount_stored, *stored, name=family.name))
    return add("families", families.write_family, family.name, rows, name=family.name)


def _claim_groups(registry: Registry) -> list[list[str]]:
    """Divide the claims among steps, keeping their sequence. A third party's module stays in one piece."""
    groups = []
    for own in _grouped(registry.all(Claim), lambda claim: claim.module):
        size = CLAIMS_TO_A_STEP if own[0].built_in else len(own)
        groups += [[claim.name for claim in own[start : start + size]] for start in range(0, len(own), size)]
    return groups


def _blocks(orders: range, small: int, large: int) -> list[list[int]]:
    """Cut orders into blocks, of one size up to 100 and of another past it. Builds of any range share their blocks."""
    return _grouped(orders, lambda n: (n - 101) // (small if n <= 100 else large))


def _grouped(items: Iterable[T], key: Callable[[T], object]) -> list[list[T]]:
    return [list(group) for _, group in groupby(items, key)]


def _process_count(config: Config, threads: int | None) -> int:
    """Only `--threads 1` does without a worker, since a plugin that crashes then takes the build with it."""
    cores = thread_count(None)
    if threads == 1:
        return 0
    if threads is not None:
        return min(thread_count(threads), max(cores, 2))
    if config.last_order <= SMALL_ORDER and config.families.primes_to <= SMALL_ORDER + 1:
        return 1
    return cores if config.families.primes_to > Families().primes_to else min(cores, MOST_USEFUL_PROCESSES)
