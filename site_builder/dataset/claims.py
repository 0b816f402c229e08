"""The steps that check the claims, and write the ledger's file."""

import gc
from collections.abc import Mapping
from functools import cache, partial
from typing import Any, NamedTuple

from costas.plugins.claim import Claim, Evidence
from costas.plugins.findings import finding_of
from costas.plugins.registry import Installed

from ..engine.cache import digest
from ..engine.results import Result
from ..engine.watched import Watched, part_read
from .encoding import json_file
from .fields import watched_order
from .job import Document, Job

FAMILIES = "families"


class Fields(NamedTuple):
    """What the claims may read."""

    listed: tuple[int, ...]
    hashes: dict[str, dict[str, str]]
    """A hash of each field, by collection. The collection FAMILIES has a hash of each family's rows."""

    def state(self, collection: str, key: Any) -> str:
        """Return the present hash of something that a claim read."""
        return digest(part_read(self.hashes.get(collection, {}), key))


def gather_fields(job: Job, blocks: list[list[Any]], families: list[tuple[str, str]]) -> Fields:
    """Collect the hashes from the steps that wrote the listed orders and the families."""
    listed = [order for block in blocks for order in block if order.fields]
    hashes = {name: fields for order in listed for name, fields in order.fields.value.items()}
    return Fields(tuple(order.order for order in listed), hashes | {FAMILIES: dict(families)})


def check_claims(job: Job, names: list[str], fields: Fields) -> list[Result]:
    """Check some claims of one module, and return lists of their entries in the ledger.

    Each built-in claim is cached by itself. A third party's claims may pass work from one to the next, so that the
    first alone is seen to read it. They are cached together.
    """
    claims = [job.catalogue.registry.get(Claim, name) for name in names]
    shelf = job.shelf("claims", __name__, plugins=claims, facts=fields.state)
    groups = [[claim] for claim in claims] if claims[0].built_in else [claims]
    key = [job.config.last_order, fields.listed]
    return [shelf.fetch(group[0].name, key, partial(_findings, job, group, fields)) for group in groups]


def write_claims(job: Job, checked: list[list[Result]]) -> None:
    """Write claims.json."""
    results = [result for step in checked for result in step]

    def write() -> None:
        claims = [entry for result in results for entry in result.value]
        job.write("claims.json", json_file("claims", {"claims": claims}))

    job.shelf("dataset", __name__).fetch("claims.json", [result.digest for result in results], write)


def _findings(job: Job, claims: list[Installed[Claim]], fields: Fields) -> list[Document]:
    reads, names = job.results.reads, tuple(fields.hashes[FAMILIES])
    if claims[0].built_in:
        orders, families = _shared_evidence(job, fields.listed, names)
    else:  # A third party gets a copy of its own, which it is free to change.
        orders, families = _evidence(job, {n: job.read(f"orders/{n}.json") for n in fields.listed}, names)
    reads.clear()  # The claims depend on the fields that they read, and not on whole files.
    evidence = Evidence(max_order=job.config.last_order, orders=dict(orders), families=families)
    return [finding for claim in claims if (finding := finding_of(claim, evidence))]


@cache
def _shared_evidence(job: Job, listed: tuple[int, ...], names: tuple[str, ...]) -> tuple[dict[int, Document], Watched]:
    evidence = _evidence(job, {n: job.orders[n] for n in listed}, names)
    gc.freeze()  # As for the orders themselves, which the job keeps.
    return evidence


def _evidence(job: Job, orders: Mapping[int, Document], names: tuple[str, ...]) -> tuple[dict[int, Document], Watched]:
    rows = {name: job.read(f"families/{name}.json")["rows"] for name in names}
    reads = job.results.reads
    return {n: watched_order(order, reads) for n, order in orders.items()}, Watched(rows, FAMILIES, reads)
