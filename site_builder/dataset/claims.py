"""The file of the ledger."""

from costas.plugins.claim import Claim, Evidence
from costas.plugins.findings import finding_of
from costas.runtime.progress import tracked

from .job import Document, Job


def claims_document(job: Job, orders: dict[int, Document], families: dict[str, Document], contents: str) -> Document:
    """Check every claim. `contents` is a hash of the orders' and the families' files."""
    evidence = Evidence(
        max_order=job.config.last_order,
        orders={n: order for n, order in orders.items() if order["listing"] == "full"},
        families={name: family["rows"] for name, family in families.items()},
    )
    claims = []
    for installed in tracked("claims", job.plugins(Claim)):
        key = ["claim", job.fingerprints.of([installed]), evidence.max_order, contents]
        found = job.cache.get(key)
        if found is None:
            finding = finding_of(installed, evidence)
            found = job.cache.put(key, [finding] if finding else [])
        claims += found
    return {"claims": claims}
