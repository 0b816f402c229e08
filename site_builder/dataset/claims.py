"""The steps that check the claims, and write the ledger's file."""

from functools import cache, partial

from costas.plugins.claim import Claim, Evidence
from costas.plugins.family import Family
from costas.plugins.judging import verdict_of
from costas.plugins.registry import Installed

from ..engine.results import Result
from .job import Document, Job


def check_claims(job: Job, names: list[str]) -> list[Result]:
    """Check some claims of one module. Each result is an entry of the ledger, or null if the build holds no case."""
    claims = [job.catalogue.registry.get(Claim, name) for name in names]
    evidence = cache(partial(_evidence, job, shared=claims[0].built_in))

    def entry(claim: Installed[Claim]) -> Document | None:
        return verdict_of(claim, evidence())

    key = [job.readable, job.config.last_order, job.config.orders.listed_to]
    return [job.answer("claims", [claim], key, partial(entry, claim)) for claim in claims]


def write_claims(job: Job, checked: list[list[Result]]) -> None:
    """Write claims.json."""
    results = [result for step in checked for result in step]
    key = [result.digest for result in results]
    job.write_json("claims", key, lambda: {"claims": [entry for result in results if (entry := result.value)]})


def _evidence(job: Job, shared: bool) -> Evidence:
    """A third party gets a copy of its own, which it is free to change."""
    read = job.shared if shared else job.read
    orders = {n: read(f"orders/{n}.json") for n in range(1, job.config.orders.listed_to + 1)}
    families = {each.name: read(f"families/{each.name}.json")["rows"] for each in job.plugins(Family)}
    return Evidence(max_order=job.config.last_order, orders=orders, families=families)
