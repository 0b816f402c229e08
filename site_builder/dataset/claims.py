"""The steps that check the claims, and write the ledger's file."""

from collections.abc import Mapping
from functools import cache, partial

from costas.plugins.claim import Claim, Evidence
from costas.plugins.family import Family
from costas.plugins.judging import verdict_of
from costas.plugins.registry import Installed

from ..engine.results import Result
from .job import Document, Job, Orders
from .orders import WrittenOrder


def check_claims(job: Job, names: list[str], blocks: list[list[WrittenOrder]]) -> list[Result]:
    """Check some claims of one module. Each result is an entry of the ledger, or null if the build holds no case.

    A claim that does without whole orders is given only their essentials, so few changes make it run again. A third
    party gets a copy of its own, which it is free to change.
    """
    claims = [job.catalogue.registry.get(Claim, name) for name in names]
    essentials = {each.order: each.essentials for block in blocks for each in block if each.essentials}
    families = {each.name: f"families/{each.name}.json" for each in job.plugins(Family)}

    @cache
    def evidence(whole: bool) -> Evidence:
        built_in = claims[0].built_in
        read = job.shared if built_in else job.read
        orders: Mapping[int, Document]
        if whole:
            orders = Orders(job, len(essentials)) if built_in else {n: read(f"orders/{n}.json") for n in essentials}
        else:
            orders = {n: _parsed(each) if built_in else each.value for n, each in essentials.items()}
        rows = {name: read(path)["rows"] for name, path in families.items()}
        return Evidence(max_order=job.config.last_order, orders=orders, families=rows)

    def verdict(claim: Installed[Claim], whole: bool) -> Document | None:
        return verdict_of(claim, evidence(whole))

    hashes = [each.digest for each in essentials.values()], list(map(job.hash_of, families.values()))
    results = []
    for claim in claims:
        whole = claim.plugin.whole_orders
        key = [job.config.last_order, hashes, whole and job.readable]
        results.append(job.answer("claims", [claim], key, partial(verdict, claim, whole)))
    return results


def write_claims(job: Job, checked: list[list[Result]]) -> None:
    """Write claims.json."""
    results = [result for step in checked for result in step]
    key = [result.digest for result in results]
    job.write_json("claims", key, lambda: {"claims": [entry for result in results if (entry := result.value)]})


@cache
def _parsed(essentials: Result) -> Document:
    return dict(essentials.value)
